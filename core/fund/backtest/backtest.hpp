// Tests a basis against what happened, in lives and in money.
//
// A total is the sum of amounts v over those who die, with v = 1 for deaths. With w = q (1 - q), its first
// four cumulants are the sums of v q, v^2 w, v^3 w (1 - 2q) and v^4 w (1 - 6w).
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "fund/backtest/exact_distribution.hpp"
#include "fund/backtest/risk.hpp"
#include "numerics/progress.hpp"

namespace pensio::backtest {

struct Options {
  double confidence = 0.95;
  /// With none, nothing is simulated.
  std::size_t scenarios = 10000;
  std::uint64_t seed = 1;
};

struct Shape {
  double skewness = 0;
  /// 3 for a normal distribution.
  double kurtosis = 3;
  /// n / 6 (skewness^2 + (kurtosis - 3)^2 / 4), for n lives. It is no valid test: the moments describe the
  /// total and not a sample of n, so it stays large however close to normal the total is.
  double jarqueBera = 0;
};

struct Interval {
  double lower = 0, upper = 0;
  /// Twice the smaller of the two tails at the realised total, and at most 1.
  double pValue = 1;
};

struct Bin {
  /// It holds the totals up to this, and above those of the bin before.
  double upTo = 0;
  double chance = 0, cumulative = 0;
  /// Its chance by the normal approximation.
  double normalChance = 0;
};

/// Of deaths, or of release.
struct Assessment {
  double realised = 0, mean = 0, sd = 0;
  /// Empty if the total is certain.
  std::optional<Shape> shape = {};
  Bound lower = {}, upper = {};
  /// The true p-value is no further from it than the error.
  double pValue = 1, pValueError = 0;
  /// The realised total lies outside `lower` to `upper`.
  bool rejected = false;
  /// It lies so near a bound that the finest grid cannot tell on which side.
  bool tooCloseToCall = false;
  Interval normal = {};
  /// The true chance of a total within the normal interval.
  double normalCoverage = 1;
  std::optional<Interval> simulation = {}, fixedDeaths = {};
  /// All but 0.05% at either end.
  std::vector<Bin> histogram = {};
};

struct Period {
  std::size_t lives = 0;
  Assessment deaths, release;
};

struct Result {
  /// Each life of each year counts as a trial of its own.
  Period allYears;
  std::map<int, Period> years;
};

using RisksByYear = std::map<int, std::vector<Risk>>;

/// The units by which `run` advances its progress, for each life of each year.
inline constexpr double workPerRisk = 1.5;

/// There is at least one year, and none is empty.
Result run(const RisksByYear& years, const Options& options, Progress& progress);

}  // namespace pensio::backtest
