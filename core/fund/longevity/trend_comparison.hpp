// Bavelaar's (2020) Table 1. Each of the last years of kappa is forecast from a fit to the years before it.
#pragma once

#include <optional>

#include "fund/longevity/arima.hpp"
#include "numerics/progress.hpp"

namespace pensio::longevity {

inline constexpr std::size_t fewestYearsToCompare = 18;

/// As in that table, each has a constant.
inline constexpr ArimaOrder comparedOrders[] = {
    {0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1}, {0, 1, 2}, {0, 2, 0}, {0, 2, 1},
    {1, 0, 0}, {1, 1, 0}, {1, 2, 0}, {1, 2, 1}, {2, 0, 0}, {2, 1, 0}, {2, 2, 0},
    {2, 2, 1}, {2, 2, 2}, {3, 0, 0}, {3, 1, 0}, {3, 1, 1}, {3, 2, 0}, {3, 2, 1},
};

/// A third of the years, and at most 20.
std::size_t testYears(std::size_t years);

/// The mean squared error of those forecasts. Empty if a fit fails.
std::optional<double> forecastError(const ArimaOrder& order, std::span<const double> kappa);

/// One for each of `comparedOrders`. Advances `progress` by `work`.
std::vector<std::optional<double>> compareTrends(std::span<const double> kappa, Progress& progress,
                                                 double work);

}  // namespace pensio::longevity
