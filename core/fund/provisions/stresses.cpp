#include "fund/provisions/stresses.hpp"

namespace pensio::provisions {

StressedValuation valueUnder(const Stress& stress, std::span<const Policy> policies, const Basis& basis,
                             std::span<const double> weights, const Valuation& base, Progress& progress) {
  Valuation valuation = value(policies, stressed(basis, stress), {.weights = weights}, progress);
  StressedValuation out{
      stress.name, {valuation.total, valuation.total - base.total}, {}, std::move(valuation.provisions)};
  for (std::size_t index = 0; index < policies.size(); ++index) {
    out.products[policies[index].product].increases +=
        (weights.empty() ? 1 : weights[index]) *
        std::max(out.provisions[index] - base.provisions[index], 0.0);
  }
  for (std::size_t product = 0; product < productCount; ++product) {
    StressEffect& effect = out.products[product];
    effect.total = valuation.products[product].total;
    effect.change = effect.total - base.products[product].total;
    out.whole.increases += effect.increases;
  }
  return out;
}

}  // namespace pensio::provisions
