#pragma once

#include <cstddef>

#include "numerics/isa.hpp"

namespace pensio::backtest {

/// The most entries that one pass of the kernel writes.
inline constexpr std::size_t convolutionMargin = 32;

template <Isa>
struct ConvolutionKernels {
  /// out[k] = sum of a[i] b[k - i], in the order of i. `b` has `convolutionMargin` zeros before and after it,
  /// and `out` has room for that many more entries.
  static void convolve(const double* a, std::ptrdiff_t aCount, const double* b, std::ptrdiff_t bCount,
                       double* out);
};

}  // namespace pensio::backtest
