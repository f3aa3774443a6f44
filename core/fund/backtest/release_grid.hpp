// The distribution of the release on one grid, with a bound on what the grid costs.
//
// The few largest values are kept as they are, and all their sums are listed. Each other value is rounded to
// a multiple of the step. What that rounding adds up to among those who die is itself a random sum: its mean
// is added back, and Bennett's inequality bounds the rest. So the true release and the grid's lie within
// `error` of each other, but for a chance of 2e-14, and so do their quantiles.
#pragma once

#include <cstdint>
#include <vector>

#include "fund/backtest/exact_distribution.hpp"
#include "fund/backtest/risk.hpp"
#include "numerics/progress.hpp"

namespace pensio::backtest {

inline constexpr std::size_t maxGridCells = std::size_t{1} << 22;

/// It is quick to make, and so tells beforehand whether a grid is worth computing.
struct GridPlan {
  /// Lives with more than this must survive for the release to stay below it. They only scale the chances,
  /// which then hold up to the cap.
  double cap = 0;
  double chanceAllAboveSurvive = 1;
  Risks listed = {}, rounded = {};
  double step = 1;
  /// The window, in steps.
  std::int64_t first = 0;
  std::size_t cells = 0;
  double meanRounding = 0;
  /// 0 if the values are multiples of the step.
  double error = 0;
};

/// The step of which every value is a multiple, or 0 if none is found. The values fall.
double commonStep(Risks risks);

/// The values' own lattice if it fits, and otherwise a grid within `wantedError`, as far as the cells allow.
/// `risks` have falling, positive values and uncertain deaths, and must outlive the plan.
GridPlan planGrid(Risks risks, double cap, double wantedError);

class ReleaseGrid {
 public:
  ReleaseGrid(const GridPlan& plan, Progress& progress);

  [[nodiscard]] const GridPlan& plan() const { return plan_; }

  [[nodiscard]] double cumulative(double release) const;
  /// At most the cap.
  [[nodiscard]] double quantile(double level) const;
  /// Of the release of those who died, which is known to have at least `chanceOfRealised`.
  [[nodiscard]] Tails tails(double realised, double chanceOfRealised) const;

 private:
  struct Outcome {
    double release = 0, chance = 0;
  };

  /// As the grid has them, without an error bound.
  [[nodiscard]] Tails tailsOnGrid(double realised) const;
  /// The last cell that keeps the total within `release` beside a listed outcome; negative if none does.
  [[nodiscard]] std::ptrdiff_t lastCell(const Outcome& outcome, double release) const;

  GridPlan plan_;
  /// Of the listed lives.
  std::vector<Outcome> outcomes_;
  /// Of the rounded lives, by cell.
  std::vector<double> cumulative_;
};

}  // namespace pensio::backtest
