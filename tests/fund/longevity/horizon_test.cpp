#include <catch2/catch.hpp>

#include "fund/longevity/buffer_measures.hpp"
#include "fund/longevity/made_up.hpp"
#include "numerics/distributions.hpp"

namespace pensio::longevity {
namespace {

Horizon horizonOf(const Basis& basis, int years, int scenarios, const Fund& fund = made_up::fund()) {
  Progress progress;
  return simulateHorizon(basis, {years, scenarios, {0.03, 0.01}}, fund, progress);
}

/// Over both sexes, all ages and all quantiles.
double largestDifference(const Horizon& first, const Horizon& second) {
  double largest = 0;
  for (std::size_t sex = 0; sex < 2; ++sex) {
    for (std::size_t age = 0; age < first.annuityChange[sex].size(); ++age) {
      for (std::size_t level = 0; level < spreadLevels.size(); ++level) {
        largest = std::max(largest, std::abs(first.annuityChange[sex][age].quantiles[level] -
                                             second.annuityChange[sex][age].quantiles[level]));
      }
    }
  }
  return largest;
}

}  // namespace

TEST_CASE("the quantiles of the annuity's change are its values at the shocks' quantiles", "[longevity]") {
  const Basis basis = made_up::basis();
  for (const int years : {1, 4}) {
    const Horizon horizon = horizonOf(basis, years, 600, {});
    for (std::size_t sex = 0; sex < 2; ++sex) {
      REQUIRE(horizon.annuityChange[sex].size() == static_cast<std::size_t>(31 - years));
      const auto valueAfter = [&](double normal, int age) {
        const std::vector<double> shocks(years, normal / std::sqrt(years));
        return pensionValue(made_up::after(basis.tables[sex], shocks, {Refit::drift}), basis.ages,
                            age + years, 0.03);
      };
      for (const int age : {60, 80}) {
        const Spread& change = horizon.annuityChange[sex][age - 60];
        for (const std::size_t level : {1, 2, 4, 5}) {
          const double exact = valueAfter(-normalInverse(spreadLevels[level]), age) / valueAfter(0, age);
          CHECK(change.quantiles[level] - 1 == Approx(exact - 1).epsilon(0.03));
        }
      }
    }
  }
}

TEST_CASE("the full refit and the update of the drift differ little", "[longevity]") {
  const auto difference = [](const ArimaOrder& order, double residualSd) {
    Basis basis = made_up::basis(order);
    basis.reestimation = {Refit::drift};
    const Horizon drift = horizonOf(basis, 2, 200, {});
    basis.reestimation = {Refit::full, residualSd};
    return largestDifference(horizonOf(basis, 2, 200, {}), drift);
  };
  // The changes themselves reach 0.03.
  CHECK(difference({}, 0) < 1e-8);
  const double withNoise = difference({}, 0.03), withArima = difference({1, 1, 0}, 0);
  CHECK((withNoise > 1e-5 && withNoise < 0.002));
  CHECK((withArima > 1e-5 && withArima < 0.002));
}

TEST_CASE("with no shock the adjustment is exactly 1", "[longevity]") {
  for (const ArimaOrder& order : {ArimaOrder{}, {1, 1, 1}}) {
    Basis basis = made_up::basis(order);
    basis.shockScale = 0;
    const Horizon horizon = horizonOf(basis, 3, 5);
    for (const Valuation& valuation : horizon.valuations) {
      for (const double quantile : uniformAdjustment(valuation).quantiles) CHECK(quantile == 1);
      CHECK(bufferNeeded(valuation, 1, 0.999) == 0);
      CHECK(measureBuffer(valuation, {1, 1}, 0.01).untouched == 1);
    }
    for (const Spread& change : horizon.annuityChange[1]) CHECK((change.mean == 1 && change.sd == 0));
  }
}

TEST_CASE("in a fund of one age and sex, the adjustment is the inverse of the annuity's change",
          "[longevity]") {
  const Horizon horizon = horizonOf(made_up::basis(), 1, 201, {{1, 70, 10, 1e6}});
  CHECK(uniformAdjustment(horizon.valuations[0]).quantiles[1] ==
        Approx(1 / horizon.annuityChange[1][10].quantiles[5]).epsilon(1e-8));
}

TEST_CASE("the expected liabilities are the wealth after a year's pensions and return", "[longevity]") {
  const Fund fund{{0, 40, 10, 2e5}, {0, 67, 10, 0, 9e4}, {1, 90, 3, 7000}};
  for (const Valuation& valuation : horizonOf(made_up::basis(), 1, 1, fund).valuations) {
    CHECK(valuation.expectedLiabilities ==
          Approx((valuation.wealthToday - 9e4 - 7000) * (1 + valuation.rate)).epsilon(1e-12));
  }
}

TEST_CASE("the sexes' shocks have the correlation that is asked for", "[longevity]") {
  Basis basis = made_up::basis();
  basis.tables[0] = basis.tables[1];
  CHECK(shockCorrelation(basis.tables[0], basis.tables[1]).value() == Approx(1));
  for (const double correlation : {0.0, 0.6, 1.0}) {
    basis.correlation = correlation;
    const Horizon horizon = horizonOf(basis, 2, 300, {{0, 70, 1, 1e5}, {1, 70, 1, 1e5}});
    CHECK(uniformAdjustment(horizon.valuations[0]).sd / horizon.annuityChange[0][10].sd ==
          Approx(std::sqrt((1 + correlation) / 2)).epsilon(0.02));
  }
}

TEST_CASE("the buffer's measures on five scenarios, by hand", "[longevity]") {
  const Valuation valuation{0.25, 1.25, 0, 100, {80, 100, 125, 160, 105}};
  // The floor of 0.9 is short by 0, 0, 12.5, 44 and 0.
  CHECK(bufferNeeded(valuation, 0.9, 0.75) == Approx(0.125 / 1.25));
  CHECK(bufferNeeded(valuation, 0.9, 0.5) == 0);
  const BufferOutcome outcome = measureBuffer(valuation, {0.9, 1.1}, 0.16);
  CHECK(std::vector{outcome.inflow, outcome.untouched, outcome.partlyUsed, outcome.emptied, outcome.broken} ==
        std::vector{0.2, 0.4, 0.2, 0.2, 0.2});
  CHECK(outcome.flow.mean == Approx((0.12 - 0.125 - 0.2) / 5));
  CHECK(outcome.bufferAfter.mean == Approx(0.2 + outcome.flow.mean));
  CHECK(outcome.adjustment.mean == Approx((1.1 + 1 + 0.9 + 0.75 + 1 / 1.05) / 5));
  CHECK(outcome.cutPrevented == Approx((0.1 + 0.125) / 2));
}

TEST_CASE("the buffer's rule keeps the money, and its bounds whenever it can", "[longevity]") {
  RandomStream random(7);
  for (int trial = 0; trial < 2000; ++trial) {
    const BufferRule rule{1 - 0.03 * random.uniform(), 1 + 0.03 * random.uniform(), 0.05 * random.uniform()};
    const double wealth = 1e9 * random.uniform(), liabilities = wealth * (0.94 + 0.12 * random.uniform());
    const double buffer = trial % 5 == 0 ? 0 : 0.04 * wealth * random.uniform();
    const BufferYear year = applyBufferRule(rule, wealth, liabilities, buffer);
    const double room = *rule.ceiling * wealth - year.buffer;
    REQUIRE(year.adjustment * liabilities + year.buffer == Approx(wealth + buffer).epsilon(1e-14));
    REQUIRE((year.buffer >= 0 && room > -1e-6));
    REQUIRE(year.ranDry == (year.adjustment < rule.floor));
    REQUIRE((!year.ranDry || year.buffer == 0));
    REQUIRE((year.adjustment <= rule.cap || room < 1e-6));
  }
}

TEST_CASE("the computed buffer keeps its promise on fresh scenarios", "[longevity][slow]") {
  Basis basis = made_up::basis();
  basis.correlation = 0.5;
  const Valuation sized = horizonOf(basis, 2, 20000).valuations[0];

  // Plain draws, valued by the common annuity routine: neither the lattice nor the kernel is used.
  const Fund fund = inBenefits(made_up::fund(), basis, 0.03);
  Valuation fresh{0.03, 1.03 * 1.03, 0, sized.expectedLiabilities};
  RandomStream random(99);
  constexpr int scenarios = 20000;
  for (int scenario = 0; scenario < scenarios; ++scenario) {
    const BySex<double> first = basis.shocks(random.normal(), random.normal());
    const BySex<double> second = basis.shocks(random.normal(), random.normal());
    double liabilities = 0;
    for (const Group& group : fund) {
      const EvolvingTable& today = basis.tables[group.sex];
      const EvolvingTable later =
          made_up::after(today, {first[group.sex], second[group.sex]}, {Refit::drift});
      liabilities += group.benefit * today.survival(group.age, 2020, 0).after(2) *
                     pensionValue(later, basis.ages, group.age + 2, 0.03);
    }
    fresh.liabilities.push_back(liabilities);
  }
  for (const double confidence : {0.9, 0.975, 0.999}) {
    for (const double floor : {0.995, 1.0}) {
      const double broken =
          measureBuffer(fresh, {floor, 1.01}, bufferNeeded(sized, floor, confidence)).broken;
      CHECK(broken ==
            Approx(1 - confidence).margin(3.5 * std::sqrt(confidence * (1 - confidence) / scenarios)));
    }
  }
}

}  // namespace pensio::longevity
