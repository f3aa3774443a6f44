// What the simulations of one horizon and of the long run have in common.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <functional>

#include "fund/longevity/annuities.hpp"
#include "numerics/progress.hpp"

namespace pensio::longevity {

/// Women, then men.
template <class Value>
using BySex = std::array<Value, 2>;

struct Basis {
  /// As estimated today. Both end in the same year.
  BySex<EvolvingTable> tables;
  PensionAges ages = {};
  Reestimation reestimation = {};
  /// Of the two sexes' shocks.
  double correlation = 0;
  /// Multiplies the shocks.
  double shockScale = 1;
  std::uint64_t seed = 1;

  /// From two independent standard normals.
  [[nodiscard]] BySex<double> shocks(double first, double second) const {
    return {shockScale * first,
            shockScale * (correlation * first + std::sqrt(1 - correlation * correlation) * second)};
  }
};

/// Members of one age and sex. The amounts are for all of them together.
struct Group {
  /// An index into BySex.
  std::size_t sex = 0;
  int age = 0;
  double number = 0;
  /// Some members' rights are given as wealth, and the others' as a yearly benefit.
  double wealth = 0, benefit = 0;
  /// A year, until retirement.
  double contribution = 0;

  void add(const Group& other) {
    number += other.number;
    wealth += other.wealth;
    benefit += other.benefit;
    contribution += other.contribution;
  }
};

using Fund = std::vector<Group>;

/// With one group for each age and sex.
Fund merged(const Fund& fund);

int youngestAge(const Fund& fund);

/// With all wealth turned into the benefit that it buys today (equation 17).
Fund inBenefits(Fund fund, const Basis& basis, double rate);

/// Each has a stream of its own, so that changing one setting leaves the other draws as they were.
enum class Draw : std::uint64_t { strata = 1, shocks, residuals, longRunShocks, longRunResiduals, deaths };

inline RandomStream streamFor(const Basis& basis, Draw draw, int scenario) {
  return RandomStream(splitMix(basis.seed) + (static_cast<std::uint64_t>(draw) << 32) + scenario);
}

/// Calls `run` for stretches of scenarios, from `first` to before `end`, on all cores. Each scenario advances
/// `progress` by `work`, of which a unit is about one year of one scenario.
void forScenarios(int count, double work, Progress& progress,
                  const std::function<void(int first, int end)>& run);

}  // namespace pensio::longevity
