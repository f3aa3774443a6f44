#pragma once

#include <cstdio>

#include "pensio/engine.hpp"

namespace pensio {

/// Does not close `file`.
FileReader readerOf(std::FILE* file);

}  // namespace pensio
