#pragma once

#include "fund/provisions/valuation.hpp"

namespace pensio::provisions {

struct StressEffect {
  double total = 0, change = 0;
  /// The change of the policies whose provision rises, which is what Solvency II counts.
  double increases = 0;
};

struct StressedValuation {
  std::string name;
  StressEffect whole;
  std::array<StressEffect, productCount> products;
  /// Of each policy.
  std::vector<double> provisions;
};

/// `base` is the valuation of the same policies, with the same `weights`, on the unstressed `basis`.
StressedValuation valueUnder(const Stress& stress, std::span<const Policy> policies, const Basis& basis,
                             std::span<const double> weights, const Valuation& base, Progress& progress);

}  // namespace pensio::provisions
