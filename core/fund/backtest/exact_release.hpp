// The distribution of the release, the sum of the values of those who die.
//
// One grid cannot serve a skewed fund, whose lower bound may be a millionth of its upper. A first grid
// brackets a bound. If the bracket is too wide, lives above it are taken out and a finer grid is laid over
// what is left.
#pragma once

#include <optional>
#include <vector>

#include "fund/backtest/release_grid.hpp"

namespace pensio::backtest {

class ExactRelease final : public ExactDistribution {
 public:
  /// Keeps `progress`, which is only asked whether to go on.
  ExactRelease(Risks risks, Progress& progress);
  ExactRelease(const ExactRelease&) = delete;
  ExactRelease& operator=(const ExactRelease&) = delete;

  [[nodiscard]] Bound bound(double level) const override;
  [[nodiscard]] double realised() const override { return realised_ / scale_; }
  [[nodiscard]] Tails tails(double level) const override;
  [[nodiscard]] double cumulative(double total) const override;
  [[nodiscard]] double roughBound(double level) const override;
  [[nodiscard]] double spacing() const override { return commonStep(uncertain_) / scale_; }

 private:
  /// Empty unless a grid for releases up to `cap` would be clearly better than the `present` one.
  [[nodiscard]] std::optional<GridPlan> finerPlan(const GridPlan& present, double cap) const;
  /// That as many die with each value as really did, which gives the realised total on any grid.
  [[nodiscard]] double chanceOfLikeDeaths() const;

  Progress& progress_;
  /// Values are held in cents, or whatever makes them whole, so that their sums are exact.
  double scale_ = 1;
  /// By falling value.
  std::vector<Risk> uncertain_;
  /// Grids leave out the release that is certain.
  double certain_ = 0, realisedBeyondCertain_ = 0;
  double realised_ = 0, chanceNobodyDies_ = 1;
  /// Nobody died with q = 0, or survived with q = 1.
  bool realisedIsPossible_ = true;
  /// What rounding and the tails beyond a grid can do to a cumulative probability.
  double slack_ = 0;
  std::optional<ReleaseGrid> whole_;
};

}  // namespace pensio::backtest
