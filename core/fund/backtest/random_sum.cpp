#include "fund/backtest/random_sum.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/portable_math.hpp"

namespace pensio::backtest {

void RandomSum::add(double amount, double chance) {
  const double ifCounted = amount * (1 - chance), ifNot = -amount * chance;
  mean_.add(-ifNot);
  variance_ -= ifCounted * ifNot;
  (amount < 0 ? least_ : most_) += amount;
  largestRise_ = std::max({largestRise_, ifCounted, ifNot});
  largestFall_ = std::max({largestFall_, -ifCounted, -ifNot});
}

double RandomSum::lowest() const { return std::max(least_, mean() - reach(largestFall_)); }

double RandomSum::highest() const { return std::min(most_, mean() + reach(largestRise_)); }

double RandomSum::reach(double largestTerm) const {
  if (variance_ == 0) return 0;
  const double target = -portable::log(strayChance) * largestTerm * largestTerm / variance_;
  // Bernstein's looser bound is the start. As h is convex, Newton's steps stay on the safe side of the root.
  double u = target / 3 + std::sqrt(target * target / 9 + 2 * target);
  for (int step = 0; step < 6 && target > 1e-3; ++step) {
    const double slope = portable::log1p(u);
    u -= ((1 + u) * slope - u - target) / slope;
  }
  return u * variance_ / largestTerm;
}

}  // namespace pensio::backtest
