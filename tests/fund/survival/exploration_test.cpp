#include <catch2/catch.hpp>
#include <cmath>

#include "fund/survival/amounts.hpp"
#include "fund/survival/bands.hpp"
#include "fund/survival/bootstrap.hpp"
#include "fund/survival/kaplan_meier.hpp"
#include "fund/survival/residuals.hpp"
#include "fund/survival/standard_table.hpp"
#include "fund/survival/valuation.hpp"
#include "mortality/rate_table.hpp"
#include "support/made_up_pensioners.hpp"

using namespace pensio;
using namespace pensio::survival;
using namespace pensio::test;

namespace {

Life dying(double entry, double exit) { return {.entryAge = entry, .exitAge = exit, .died = true}; }

std::vector<Life> withPensions(std::initializer_list<double> pensions) {
  std::vector<Life> lives;
  for (const double pension : pensions) lives.push_back({.pension = pension});
  return lives;
}

}  // namespace

TEST_CASE("Kaplan-Meier with delayed entry and ties is R's", "[survival]") {
  const std::vector<Life> lives{dying(60, 63), {60, 65},   dying(61, 63), dying(62, 68), dying(63, 66),
                                {63, 70},      {64.5, 66}, dying(66, 69), {60, 64.5},    dying(67, 71)};
  // summary(survfit(Surv(entry, exit, died) ~ 1)) in R's survival, whose last standard error is NaN.
  const SurvivalCurve::Step expected[] = {{63, 5, 2, 0.6, 0.219089023002},
                                          {66, 4, 1, 0.45, 0.209463600657},
                                          {68, 4, 1, 0.3375, 0.184856363158},
                                          {69, 3, 1, 0.225, 0.153704261489},
                                          {71, 1, 1, 0, 0}};
  const SurvivalCurve curve = KaplanMeier(lives).ofAll();
  REQUIRE(curve.steps.size() == std::size(expected));
  for (std::size_t index = 0; index < curve.steps.size(); ++index) {
    CHECK(curve.steps[index].age == expected[index].age);
    CHECK(curve.steps[index].atRisk == expected[index].atRisk);
    CHECK(curve.steps[index].deaths == expected[index].deaths);
    CHECK(curve.steps[index].survival == Approx(expected[index].survival).epsilon(1e-12));
    CHECK(curve.steps[index].standardError == Approx(expected[index].standardError).epsilon(1e-10));
  }
  CHECK_FALSE(curve.gap);
}

TEST_CASE("A Kaplan-Meier curve knows where nobody is at risk, and a group's is that of its own lives",
          "[survival]") {
  CHECK(KaplanMeier(std::vector{dying(50, 52), dying(60, 70)}).ofAll().gap == 52);
  CHECK_FALSE(KaplanMeier(std::vector<Life>{{50, 60}, dying(60, 70)}).ofAll().gap);
  CHECK(KaplanMeier(std::vector<Life>{{60, 70}, dying(65, 65)}).ofAll().steps[0].survival == 0.5);

  const MadeUpFund fund(500, 1);
  std::vector<Life> men;
  std::copy_if(fund.lives.begin(), fund.lives.end(), std::back_inserter(men),
               [](const Life& life) { return life.sex == Sex::male; });
  CHECK(KaplanMeier(fund.lives).byLevel(fund.sex)[1].steps.back().survival ==
        KaplanMeier(men).ofAll().steps.back().survival);
}

TEST_CASE("Time lived and deaths fall into years of age", "[survival]") {
  const std::vector<Life> lives{dying(60.25, 62.5), dying(61.5, 62), {129.5, 130}};
  const Exposure exposure = exposureOf(lives, evaluateModel(lives, {}, {-10, 0.1}), {});
  CHECK(exposure.all[60].exposure == 0.75);
  CHECK(exposure.all[61].exposure == 1.5);
  CHECK(exposure.all[62].exposure == 0.5);
  CHECK(exposure.all[61].deaths == 0);
  CHECK(exposure.all[62].deaths == 2);
  CHECK(exposure.all[60].expected == Approx(10 * (std::exp(-3.9) - std::exp(-3.975))).epsilon(1e-12));
  CHECK(exposure.expectedByLife[0] == Approx(10 * (std::exp(-3.75) - std::exp(-3.975))).epsilon(1e-12));
}

TEST_CASE("A window cuts a life, and a leaver's pension is revalued", "[survival]") {
  Life life{60, 70, 2000, 1000, Sex::male, true};
  const Life part = *Window{.fromAge = 61, .fromYear = 2002, .toYear = 2008}.clip(life);
  CHECK(std::tuple(part.entryAge, part.exitAge, part.entryYear, part.died) ==
        std::tuple(62, 68, 2002, false));
  CHECK(Window{.toYear = 2010}.clip(life)->died);
  CHECK_FALSE(Window{.fromAge = 70}.clip(life));
  CHECK_FALSE(Window{.toYear = 2000}.clip(life));
  revalue(life, 0.01, 2009);
  CHECK(life.pension == 1000);
  revalue(life, 0.01, 2012);
  CHECK(*life.pension == Approx(1020.1).epsilon(1e-12));
}

TEST_CASE("Deciles, Gini and vigintiles", "[survival]") {
  const Concentration spread = *concentrationOf(withPensions({4, 1, 3, 2, 10}));
  // The ten differences between two of them add up to 40.
  CHECK(spread.gini == Approx(2 * 40 / 25.0 / (2 * 4)));
  CHECK(spread.deciles[0].total == 0.5);
  CHECK(spread.deciles[9].total == 5);
  CHECK(spread.deciles[7].highest == 4);
  CHECK(spread.shareWithHalf == Approx(0.2));
  CHECK(concentrationOf(withPensions({7, 7, 7}))->gini == 0);
  CHECK_FALSE(concentrationOf(withPensions({0, 0})));
  CHECK(vigintiles(withPensions({7, 7, 7})).empty());
  CHECK(vigintiles(withPensions({0, 0, 0, 0, 5, 5, 9})) == Borders{5, 9});
}

TEST_CASE("Actual over expected follows age, calendar year and sex", "[survival]") {
  const auto table = [](double factor) {
    return std::make_shared<RateTable>(
        DeathProbabilities{64, {{0.1 * factor, 0.2 * factor, 1}, {0.05 * factor, 0.15 * factor, 1}}, 2010});
  };
  const LifeTable standard{"", table(1), table(2)};
  const std::vector<Life> lives{{64.5, 65.5, 2010.25, 100, Sex::female, true},
                                {63, 64.5, 2015, 10, Sex::male, false},
                                {66, 66.5, 2015, 1, Sex::male, true}};
  const TableComparison comparison = compareWithTable(lives, standard, {});
  CHECK(comparison.bySex[0][12].expectedDeaths == Approx(-0.5 * std::log(0.9)));
  CHECK(comparison.bySex[0][13].expectedAmounts == Approx(-25 * (std::log(0.8) + std::log(0.85))));
  CHECK(comparison.bySex[0][13].amounts == 100);
  CHECK(comparison.bySex[1][12].expectedDeaths == Approx(-0.5 * std::log(0.9)));
  CHECK(comparison.deathsLeftOut == 1);
  CHECK(comparison.exposureLeftOut == 1.5);
  CHECK_FALSE(comparison.beforeTable);

  // At no interest, one half plus 0.8 plus 0.8 x 0.6.
  CHECK(*PeriodTable(standard, {64, 2010, 0}).equivalentFactor(1.78, 0) == Approx(2));
  CHECK(*PeriodTable(standard, {64, 2010, 0}).equivalentFactor(1.78, 1) == Approx(1));
  CHECK_FALSE(PeriodTable(standard, {64, 2010, 0}).equivalentFactor(3, 1));
}

TEST_CASE("The tests of residuals are SciPy's, and the runs test is exact", "[survival]") {
  const std::vector<double> values{0.3, 1.2, 0.8,  -0.4, -1.9, -0.2, -0.7, 2.1,  0.5, 0.1,
                                   1.4, 0.9, -1.1, -0.6, 0.2,  1.7,  0.6,  -0.3, 1.0, 0.4};
  const ResidualTests tests = testResiduals(values, 2);
  CHECK(tests.chiSquared->statistic == Approx(20.02));
  CHECK(tests.chiSquared->pValue == Approx(0.3316948151675845));
  CHECK(tests.bias->pValue == Approx(0.26317596435546875));
  CHECK(tests.standardDeviations->pValue == Approx(0.5724067044708798));
  CHECK(tests.lagOne->statistic == Approx(0.1350164654226125));
  CHECK(tests.lagOne->pValue == Approx(0.27298432366823544));
  // By listing every order of 13 positive and 7 negative signs.
  CHECK(tests.runs->statistic == 7);
  CHECK(tests.runs->pValue == Approx(7340.0 / 77520));
  const ResidualTests few = testResiduals(std::vector{0.5, 0.2}, 2);
  CHECK_FALSE((few.chiSquared || few.runs || few.lagOne || few.standardDeviations));
}

TEST_CASE("Thin ages are pooled for the residuals", "[survival]") {
  AgeTable table(131);
  table[60] = {1, 10, 2};
  table[61] = {4, 10, 4};
  table[62] = {12, 10, 9};
  table[64] = {0, 10, 1};
  const std::vector<Residual> residuals = residualsOf(table);
  REQUIRE(residuals.size() == 2);
  CHECK(std::tuple(residuals[1].fromAge, residuals[1].toAge) == std::tuple(62, 64));
  CHECK(residuals[1].value == Approx(std::sqrt(2 * (12 * std::log(1.2) - 2))));
  CHECK(residuals[0].value == Approx(-std::sqrt(2 * (5 * std::log(5.0 / 6) + 1))));
}

TEST_CASE("The bootstrap has the binomial spread, and sees that the rich die less", "[survival]") {
  // Each is expected to die with a chance of 0.2. A third of the poor die, and a fifteenth of the rich.
  std::vector<Life> lives(30);
  for (int index = 0; index < 30; ++index)
    lives[index] = {.pension = index < 15 ? 1 : 9, .died = index < 5 || index == 15};
  Progress progress;
  const Bootstrap samples = bootstrap(lives, std::vector(30, 0.2), {1000, 400, 1}, progress);
  CHECK(samples.lives->mean == Approx(1).margin(0.01));
  CHECK(samples.lives->p95 - samples.lives->p5 == Approx(2 * 1.645 * 0.1).epsilon(0.1));
  CHECK(samples.amounts->p50 == Approx(14.0 / 30).margin(0.015));
}
