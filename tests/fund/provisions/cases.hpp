// Made-up bases and policies for the tests.
#pragma once

#include <cmath>

#include "fund/provisions/makeham.hpp"
#include "fund/provisions/valuation.hpp"
#include "numerics/random_stream.hpp"

namespace pensio::provisions {

inline MortalityBasis makehamBasis(double f = 0) {
  return {{"Makeham", std::make_shared<Makeham>(MakehamParameters{0.001, 0.000012, 0.1013, f + 6}),
           std::make_shared<Makeham>(MakehamParameters{0.001, 0.000012, 0.1013, f})},
          true};
}

inline std::vector<double> flatDiscount(double delta) {
  std::vector<double> factors;
  for (int month = 0; month <= lastAge; ++month) factors.push_back(std::exp(-delta * month / 12));
  return factors;
}

/// No lapses, loadings or options, and a flat rate that is also the technical one.
inline Basis plainBasis(double delta) {
  Basis basis{2026, {{"", delta, makehamBasis()}}, {}};
  basis.products[0].discount = flatDiscount(delta);
  return basis;
}

inline Valuation valueAll(const std::vector<Policy>& policies, const Basis& basis) {
  Progress progress;
  return value(policies, basis, {.withReserves = true}, progress);
}

/// Of any state and tariff, with ages and terms to the month, and with reserves of either sign.
inline Policy randomPolicy(RandomStream& random, std::size_t technicalBases) {
  constexpr int steps[] = {1, 1, 2, 3, 4, 6, 12};
  const auto between = [&](int low, int high) {
    return low + static_cast<int>(random.below(high - low + 1));
  };
  const auto chance = [&](double share) { return random.uniform() < share; };
  Policy policy;
  policy.benefit = 1 + 1000 * random.uniform();
  policy.male = chance(0.5);
  policy.arrears = chance(0.4);
  policy.transferable = chance(0.6);
  policy.longevityRisk = chance(0.5);
  policy.product = between(0, productCount - 1);
  policy.technicalBasis = random.below(technicalBases);
  policy.step = steps[random.below(7)];
  policy.retirement = between(50 * 12, 80 * 12);
  policy.ageShift = chance(0.5) ? between(-12, 12) : 0;
  const int longest = chance(0.1) ? 60 * 12 : 20 * 12;
  if (chance(0.5)) policy.term = policy.step * between(1, longest / policy.step);
  if (chance(0.5)) policy.familyTerm = policy.step * between(1, 20 * 12 / policy.step);
  if (policy.term > 0) policy.familyTerm = std::min(policy.familyTerm, policy.term);
  policy.state = static_cast<State>(chance(0.9) ? between(0, 3) : between(4, 6));
  // Many lie within a block of retirement, where the kernels' ranges are empty or cut at both ends.
  const int distance = between(0, chance(0.3) ? 10 : policy.deferred() ? 45 * 12 : 25 * 12);
  policy.age =
      policy.retirement + (policy.deferred() || (!policy.inForce() && chance(0.5)) ? -distance : distance);
  policy.ageAtDeath = policy.age - between(0, 100);
  if (!policy.deferred()) policy.pensionDay = static_cast<Day>(between(0, 2));
  if (policy.state == State::paying && chance(0.9)) {
    policy.premiumDay = static_cast<Day>(between(0, 2));
    policy.premiumStep = steps[random.below(7)];
    policy.premium = policy.benefit * policy.premiumStep / policy.step * random.uniform();
    policy.lastPremium = policy.retirement - between(1, chance(0.5) ? 3 : 100);
  }
  return policy;
}

}  // namespace pensio::provisions
