// Technical provisions by the monthly Markov chain of Lundahl (2017). docs/provisions.md has the model.
#pragma once

#include <span>

#include "fund/provisions/cash_flows.hpp"
#include "fund/provisions/commutation.hpp"
#include "numerics/progress.hpp"

namespace pensio::provisions {

struct ValuationOptions {
  /// How many times each policy counts in totals and cash flows, as in a sample. Empty for once.
  std::span<const double> weights = {};
  bool withReserves = false;
};

struct ProductValuation {
  double total = 0;
  /// Empty without policies.
  CashFlows flows;
};

struct Valuation {
  /// In the order of the policies, and without their weights.
  std::vector<double> provisions;
  std::vector<Reserve> reserves;
  std::array<ProductValuation, productCount> products;
  double total = 0;
};

/// The basis must cover each policy's product and life (see Reach). Uses all cores, and gives the same bits
/// on any number of them. `progress` advances by the number of policies.
Valuation value(std::span<const Policy> policies, const Basis& basis, const ValuationOptions& options,
                Progress& progress);

}  // namespace pensio::provisions
