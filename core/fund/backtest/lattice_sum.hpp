// The distribution of K, the sum of whole numbers k, each of which counts with its own chance q.
//
// With r = q / (1 - q), the logarithm of K's generating function is a constant plus the sum over lives of
// r z^k - r^2 z^2k / 2 + r^3 z^3k / 3 - ... (De Pril, 1986). One FFT gives that at the roots of unity, and a
// second one turns its exponential into probabilities, so the time is that of two FFTs plus a few terms a
// life. Above one half, survivals are counted in place of deaths. Near one half the series is slow, and the
// factors 1 - q + q z^k are multiplied in directly, until the product is negligible.
#pragma once

#include <cstdint>
#include <vector>

#include "numerics/progress.hpp"

namespace pensio::backtest {

struct LatticeTerm {
  std::int64_t steps = 0;
  double q = 0;
};

/// P(K <= first + index) for each index below `cells`, a power of two. It never falls, and lies from 0 to 1.
/// Whatever chance K has outside that window is folded into it. `progress` is only asked whether to go on.
std::vector<double> cumulativeOnLattice(std::vector<LatticeTerm> terms, std::int64_t first, std::size_t cells,
                                        Progress& progress);

}  // namespace pensio::backtest
