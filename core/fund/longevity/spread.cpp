#include "fund/longevity/spread.hpp"

#include <cmath>

#include "numerics/quantiles.hpp"

namespace pensio::longevity {

template <class Real>
Spread spreadOf(std::span<const Real> values, double offset) {
  Spread spread;
  QuantileFinder().find(values, spreadLevels, spread.quantiles);
  // Sums about the median lose nothing to rounding, and are exact if all values are alike.
  const double median = spread.quantiles[spreadLevels.size() / 2];
  double sum = 0, squares = 0;
  for (const Real value : values) {
    sum += value - median;
    squares += (value - median) * (value - median);
  }
  const auto count = static_cast<double>(values.size());
  spread.mean = offset + (median + sum / count);
  if (count > 1) spread.sd = std::sqrt(std::abs(squares - sum * sum / count) / (count - 1));
  for (double& quantile : spread.quantiles) quantile += offset;
  return spread;
}

template Spread spreadOf(std::span<const float>, double);
template Spread spreadOf(std::span<const double>, double);

}  // namespace pensio::longevity
