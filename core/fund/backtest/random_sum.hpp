// How far a sum of amounts can stray, when each counts with its own chance.
#pragma once

#include "fund/backtest/risk.hpp"

namespace pensio::backtest {

/// The chance that the sum lies below `lowest`, and again that it lies above `highest`.
inline constexpr double strayChance = 1e-14;

/// By Bennett's inequality (1962): if no term can exceed its mean by more than b, and the variance is v, the
/// sum exceeds its mean by t with a chance of at most exp(-h(b t / v) v / b^2), where h(u) = (1 + u) ln(1 +
/// u) - u.
class RandomSum {
 public:
  /// The amount may be negative.
  void add(double amount, double chance);

  [[nodiscard]] double mean() const { return mean_.value(); }
  [[nodiscard]] double variance() const { return variance_; }
  [[nodiscard]] double lowest() const;
  [[nodiscard]] double highest() const;

 private:
  [[nodiscard]] double reach(double largestTerm) const;

  CarefulSum mean_;
  double variance_ = 0;
  double least_ = 0, most_ = 0;
  double largestFall_ = 0, largestRise_ = 0;
};

}  // namespace pensio::backtest
