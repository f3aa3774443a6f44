#pragma once

#include <cstddef>
#include <functional>

namespace pensio {

/// Calls `work` for each index below `count`, on all cores; in WebAssembly, in turn. Rethrows the first
/// exception once every thread has stopped.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace pensio
