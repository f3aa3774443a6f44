// A year's deaths and release, drawn many times over.
#pragma once

#include <cstdint>
#include <vector>

#include "fund/backtest/risk.hpp"
#include "numerics/progress.hpp"

namespace pensio::backtest {

/// One total for each scenario.
struct Simulated {
  std::vector<double> deaths, release;
  /// The deaths at each age are as many as expected, and only who dies is drawn. Where that number is not
  /// whole, one more life counts for the fraction. Without ages, lives whose q lie within 5% count as one
  /// age.
  std::vector<double> releaseAtFixedDeaths;

  explicit Simulated(std::size_t scenarios)
      : deaths(scenarios), release(scenarios), releaseAtFixedDeaths(scenarios) {}

  /// Of another year.
  void add(const Simulated& other);
};

/// The time grows with the deaths drawn, not with the lives. `progress` advances by one for each life.
Simulated simulate(Risks risks, std::size_t scenarios, std::uint64_t seed, Progress& progress);

}  // namespace pensio::backtest
