#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace pensio {

/// Exact quantiles, linearly interpolated between order statistics (Hyndman and Fan's type 7). A histogram
/// finds the few values near each quantile, and only those are ordered. It keeps its buffers between calls.
class QuantileFinder {
 public:
  /// `values` is not empty and `levels` ascend. If a value is not finite, neither is any quantile.
  /// Returns the mean, to single precision, as it is had for nothing.
  template <class Real>
  double find(std::span<const Real> values, std::span<const double> levels, std::span<double> quantiles);

 private:
  std::vector<float> floats_;
  std::vector<std::uint32_t> buckets_;
  std::vector<double> candidates_;
};

}  // namespace pensio
