// The Poisson-binomial distribution of the number of deaths: the coefficients of the product of (1 - q + q
// z).
//
// The halves of the fund are multiplied out recursively. Coefficients below 1e-40 are dropped, which leaves
// about 27 standard deviations, so each level of the recursion costs time in proportion to the number of
// lives. Only positive numbers are added: no probability is negative, and those above 1e-25 keep their
// leading digits.
#pragma once

#include <cstddef>
#include <vector>

#include "fund/backtest/exact_distribution.hpp"
#include "fund/backtest/risk.hpp"

namespace pensio::backtest {

struct DeathChances {
  std::size_t fewest = 0;
  /// Of `fewest` deaths, of one more, and so on.
  std::vector<double> chances;
};

DeathChances chancesOfDeaths(Risks risks);

class ExactDeaths final : public ExactDistribution {
 public:
  explicit ExactDeaths(Risks risks);

  [[nodiscard]] Bound bound(double level) const override;
  [[nodiscard]] double realised() const override { return realised_; }
  [[nodiscard]] Tails tails(double level) const override;
  [[nodiscard]] double cumulative(double total) const override;
  [[nodiscard]] double roughBound(double level) const override { return bound(level).value; }
  [[nodiscard]] double spacing() const override { return 1; }

 private:
  /// Both ends are included.
  [[nodiscard]] double chanceBetween(double low, double high) const;

  DeathChances deaths_;
  double realised_ = 0;
};

}  // namespace pensio::backtest
