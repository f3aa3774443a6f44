#pragma once

#include <cstddef>
#include <cstdint>

#include "numerics/portable_math.hpp"
#include "numerics/random_key.hpp"

namespace pensio {

/// One number at a time, the same on every platform, which the distributions of <random> are not.
class RandomStream {
 public:
  explicit RandomStream(std::uint64_t seed) : state_(splitMix(seed)) {}

  /// In (0, 1).
  double uniform() {
    state_ += 0x9e3779b97f4a7c15;
    return (static_cast<double>(splitMix(state_) >> 12) + 0.5) * 0x1p-52;
  }

  double normal() { return portable::normalQuantile(uniform()); }

  std::size_t below(std::size_t count) {
    return static_cast<std::size_t>(uniform() * static_cast<double>(count));
  }

 private:
  std::uint64_t state_;
};

}  // namespace pensio
