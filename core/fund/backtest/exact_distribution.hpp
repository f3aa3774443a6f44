// What a backtest asks of the distribution of a total, be it deaths or release.
#pragma once

namespace pensio::backtest {

/// A cumulative probability this far below a level reaches it. Otherwise rounding would decide whether a
/// life with q = 0.025 lies within a 95% interval.
inline constexpr double levelTolerance = 1e-12;

/// The smallest total whose cumulative probability reaches a level.
struct Bound {
  double value = 0;
  /// The true bound is no further from it than this.
  double error = 0;
  /// The probability is the level itself, so the slightest rise in the level would move the bound.
  bool onStep = false;
};

/// The chances of the realised total or less, and of it or more.
struct Tails {
  double atMost = 1, atLeast = 1;
  /// Neither true chance is further away than this.
  double error = 0;
};

class ExactDistribution {
 public:
  virtual ~ExactDistribution() = default;

  [[nodiscard]] virtual Bound bound(double level) const = 0;
  [[nodiscard]] virtual double realised() const = 0;
  /// If possible, sharp enough to tell whether either is below `level`.
  [[nodiscard]] virtual Tails tails(double level) const = 0;

  // These three serve plots and comparisons, and carry no error bound.
  [[nodiscard]] virtual double cumulative(double total) const = 0;
  [[nodiscard]] virtual double roughBound(double level) const = 0;
  /// Any two totals differ by a multiple of this, unless it is 0.
  [[nodiscard]] virtual double spacing() const = 0;
};

}  // namespace pensio::backtest
