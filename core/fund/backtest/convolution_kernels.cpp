#include "fund/backtest/convolution_kernels.hpp"

#include "numerics/lanes.hpp"

namespace pensio::backtest {

template <Isa isa>
void ConvolutionKernels<isa>::convolve(const double* a, std::ptrdiff_t aCount, const double* b,
                                       std::ptrdiff_t bCount, double* out) {
  // Four sums stay in registers. A wider block only adds more zeros, so every width gives the same bits.
  constexpr std::ptrdiff_t width = laneCount<double>, block = 4 * width;
  static_assert(block <= convolutionMargin);
  for (std::ptrdiff_t k = 0; k < aCount + bCount - 1; k += block) {
    Lanes<double> first{}, second{}, third{}, fourth{};
    const std::ptrdiff_t end = k + block < aCount ? k + block : aCount;
    for (std::ptrdiff_t i = k < bCount ? 0 : k - bCount + 1; i < end; ++i) {
      const double* from = b + (k - i);
      first += a[i] * load(from);
      second += a[i] * load(from + width);
      third += a[i] * load(from + 2 * width);
      fourth += a[i] * load(from + 3 * width);
    }
    store(out + k, first);
    store(out + k + width, second);
    store(out + k + 2 * width, third);
    store(out + k + 3 * width, fourth);
  }
}

template struct ConvolutionKernels<compiledIsa>;

}  // namespace pensio::backtest
