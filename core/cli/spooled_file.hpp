#pragma once

#include <memory>
#include <string>

#include "pensio/engine.hpp"

namespace pensio::cli {

/// An output that appears whole or not at all. Until it is committed it lives in a nameless temporary file,
/// so even a killed run leaves nothing behind. An empty `path` stands for standard output.
std::unique_ptr<OutputFile> spooledFile(const std::string& path);

/// Reads and writes files relative to the request at `path`, and refuses to write over it or over one that
/// was read. An output without a name goes into the result.
RunOptions filesBeside(const std::string& path);

}  // namespace pensio::cli
