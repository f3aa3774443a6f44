#include "numerics/summary.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/blocks.hpp"
#include "numerics/portable_math.hpp"

namespace pensio {
namespace {

using BatchTotals = std::array<double, batchCount>;

/// Several running sums in a fixed order: vectorisable, and the same on every platform.
template <class Real, class Term>
double sumOf(std::span<const Real> values, const Term& term) {
  constexpr std::size_t ways = 8;
  std::array<double, ways> sums{};
  std::size_t i = 0;
  for (; i + ways <= values.size(); i += ways) {
    for (std::size_t way = 0; way < ways; ++way) sums[way] += term(values[i + way]);
  }
  double sum = 0;
  for (; i < values.size(); ++i) sum += term(values[i]);
  for (const double part : sums) sum += part;
  return sum;
}

template <class BlockTotal>
BatchTotals totalByBatch(std::span<const double> values, const BlockTotal& total) {
  BatchTotals totals{};
  for (std::size_t start = 0; start < values.size(); start += blockSize) {
    totals[start / blockSize % batchCount] +=
        total(values.subspan(start, std::min<std::size_t>(blockSize, values.size() - start)));
  }
  return totals;
}

BatchTotals sumByBatch(std::span<const double> values) {
  return totalByBatch(values, [](auto block) { return sumOf(block, [](double value) { return value; }); });
}

BatchTotals sizeByBatch(std::span<const double> values) {
  return totalByBatch(values, [](auto block) { return static_cast<double>(block.size()); });
}

/// A ratio estimator over independent batches, with Student's interval.
Estimate ratioOf(const BatchTotals& values, const BatchTotals& weights) {
  static_assert(batchCount == 10);
  constexpr double studentNineDegrees = 2.2621571628;
  double value = 0;
  double weight = 0;
  for (int batch = 0; batch < batchCount; ++batch) {
    value += values[batch];
    weight += weights[batch];
  }
  if (weight == 0) return {0, 0};
  double squares = 0;
  for (int batch = 0; batch < batchCount; ++batch) {
    const double residual = values[batch] - value / weight * weights[batch];
    squares += residual * residual;
  }
  return {value / weight, studentNineDegrees * std::sqrt(squares * batchCount / (batchCount - 1)) / weight};
}

bool hasMargin(std::span<const double> values) { return values.size() >= fewestScenariosForMargin; }

}  // namespace

template <class Real>
double meanOf(std::span<const Real> values) {
  // Measuring from the first value makes the mean of a constant exact.
  const double first = values[0];
  return first +
         sumOf(values, [first](Real value) { return value - first; }) / static_cast<double>(values.size());
}

template double meanOf(std::span<const float>);
template double meanOf(std::span<const double>);

template <class Real>
Summary summarise(std::span<const Real> values, QuantileFinder& finder) {
  Summary summary;
  summary.mean = finder.find(values, percentileLevels, summary.percentiles);
  if constexpr (std::is_same_v<Real, double>) summary.mean = meanOf(values);
  return summary;
}

template Summary summarise(std::span<const float>, QuantileFinder&);
template Summary summarise(std::span<const double>, QuantileFinder&);

double variance(std::span<const double> values) {
  if (values.size() < 2) return 0;
  const double mean = meanOf(values);
  return sumOf(values, [mean](double value) { return (value - mean) * (value - mean); }) /
         static_cast<double>(values.size() - 1);
}

Distribution describe(std::span<const double> values) {
  // Woodruff's method: the error of the share of values below a percentile, times the slope of the
  // quantile function there, which is read off the levels on either side.
  const double reach =
      std::min(0.02, 0.06 * portable::exp(-0.2 * portable::log(static_cast<double>(values.size()))));
  std::array<double, 3 * percentileLevels.size()> levels{};
  std::array<double, levels.size()> quantiles{};
  for (std::size_t i = 0; i < levels.size(); ++i) {
    levels[i] = percentileLevels[i / 3] + reach * (static_cast<double>(i % 3) - 1);
  }
  QuantileFinder().find(values, levels, quantiles);

  Distribution distribution;
  distribution.mean = meanOf(values);
  distribution.sd = std::sqrt(variance(values));
  for (std::size_t i = 0; i < percentileLevels.size(); ++i)
    distribution.percentiles[i] = quantiles[3 * i + 1];
  if (!hasMargin(values)) return distribution;

  const BatchTotals sizes = sizeByBatch(values);
  Summary margin{.mean = distribution.sd == 0 ? 0 : *ratioOf(sumByBatch(values), sizes).margin};
  for (std::size_t i = 0; i < percentileLevels.size(); ++i) {
    const double percentile = distribution.percentiles[i];
    const BatchTotals below = totalByBatch(values, [percentile](auto block) {
      return sumOf(block, [percentile](double value) { return value <= percentile ? 1.0 : 0.0; });
    });
    margin.percentiles[i] =
        *ratioOf(below, sizes).margin * (quantiles[3 * i + 2] - quantiles[3 * i]) / (2 * reach);
  }
  distribution.margin = margin;
  return distribution;
}

Estimate estimateMean(std::span<const double> values) {
  const Estimate mean = ratioOf(sumByBatch(values), sizeByBatch(values));
  return hasMargin(values) ? mean : Estimate{mean.value, std::nullopt};
}

Estimate estimateRatio(std::span<const double> values, std::span<const double> weights) {
  const Estimate ratio = ratioOf(sumByBatch(values), sumByBatch(weights));
  return hasMargin(values) ? ratio : Estimate{ratio.value, std::nullopt};
}

Distribution scaled(Distribution distribution, double factor) {
  const auto scale = [factor](Summary& summary) {
    summary.mean *= factor;
    for (double& percentile : summary.percentiles) percentile *= factor;
  };
  scale(distribution);
  distribution.sd *= factor;
  if (distribution.margin) scale(*distribution.margin);
  return distribution;
}

}  // namespace pensio
