#include "numerics/parallel.hpp"

#ifndef __EMSCRIPTEN__
#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>
#endif

namespace pensio {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
#ifdef __EMSCRIPTEN__
  for (std::size_t index = 0; index < count; ++index) work(index);
#else
  std::atomic<std::size_t> next = 0;
  const auto take = [&] {
    for (std::size_t index = next++; index < count; index = next++) work(index);
  };
  // Each future waits for its thread when it is destroyed, also on the way out of an exception.
  std::vector<std::future<void> > others;
  while (others.size() + 1 < std::min<std::size_t>(std::thread::hardware_concurrency(), count)) {
    others.push_back(std::async(std::launch::async | std::launch::deferred, take));
  }
  take();
  for (std::future<void>& other : others) other.get();
#endif
}

}  // namespace pensio
