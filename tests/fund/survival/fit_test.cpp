#include "fund/survival/fit.hpp"

#include <catch2/catch.hpp>
#include <cmath>

#include "fund/survival/graduation.hpp"
#include "fund/survival/residuals.hpp"
#include "support/made_up_pensioners.hpp"

using namespace pensio;
using namespace pensio::survival;
using namespace pensio::test;

namespace {

/// The fund's lives, dying anew by a law that may depend on the life.
template <class LawOf>
void redraw(MadeUpFund& fund, std::uint64_t seed, const LawOf& lawOf) {
  RandomStream random(seed);
  for (std::size_t index = 0; index < fund.lives.size(); ++index) {
    fund.lives[index].exitAge = fund.lives[index].entryAge + 8;
    drawDeath(fund.lives[index], lawOf(index), random);
  }
}

LawParameters gompertzWith(double effect) { return {Law::gompertz, -11 + effect, 0.1}; }

ResidualTests testsOf(Lives lives, const Fit& fit) {
  std::vector<double> values;
  for (const Residual& residual : residualsOf(exposureOf(lives, fit, {}).all))
    values.push_back(residual.value);
  return testResiduals(values, ageParametersOf(fit));
}

}  // namespace

TEST_CASE("A fit says what the records cannot settle", "[survival]") {
  MadeUpFund fund(400, 2);

  SECTION("a factor that repeats another is aliased, and is not counted") {
    const Factor copy{"copy", fund.sex.levels, fund.sex.levelOf};
    const Fit once = fitModel(fund.lives, {Law::gompertz, {{&fund.sex}}});
    const Fit twice = fitModel(fund.lives, {Law::gompertz, {{&fund.sex}, {&copy}}});
    CHECK(twice.standings[3] == Standing::aliased);
    CHECK_FALSE(twice.standardError(3));
    CHECK(twice.aic() == Approx(once.aic()).epsilon(1e-12));
    CHECK(*twice.standardError(2) == Approx(*once.standardError(2)));
  }
  SECTION("one birth cohort cannot tell time from age") {
    for (Life& life : fund.lives) life.entryYear = 1930 + life.entryAge;
    CHECK(fitModel(fund.lives, {Law::gompertz, {timeTrend}}).standings.back() == Standing::aliased);
  }
  SECTION("a level without deaths has no estimate, and leaves the others' as they are") {
    std::vector<Life> others;
    for (std::size_t index = 0; index < fund.lives.size(); ++index) {
      if (fund.region.levelOf[index] == 1) fund.lives[index].died = false;
      if (fund.region.levelOf[index] == 0) others.push_back(fund.lives[index]);
    }
    const Fit fit = fitModel(fund.lives, {Law::gompertz, {{&fund.region}}}), plain = fitModel(others, {});
    CHECK(fit.converged);
    CHECK(fit.standings == std::vector{Standing::identified, Standing::identified, Standing::boundary});
    CHECK(fit.values[1] == Approx(plain.values[1]).epsilon(1e-6));
    CHECK(*fit.standardError(1) == Approx(*plain.standardError(1)).epsilon(1e-6));
    CHECK(fit.determines({0}));
    CHECK_FALSE(fit.determines({1}));
  }
  SECTION("a single death at the highest age has no maximum") {
    const Fit fit = fitModel(std::vector<Life>{{60, 70}, {.entryAge = 65, .exitAge = 80, .died = true}}, {});
    CHECK_FALSE(fit.converged);
    CHECK_FALSE(fit.standardError(1));
    CHECK_FALSE(fit.determines({}));
  }
}

TEST_CASE("A law never fits worse than one that it contains", "[survival][slow]") {
  for (std::uint64_t seed = 1; seed <= 25; ++seed) {
    const MadeUpFund fund(3000, seed);
    double heights[6] = {};
    for (int law = 0; law < 6; ++law)
      heights[law] = fitModel(fund.lives, {static_cast<Law>(law), {{&fund.sex}}}).logLikelihood;
    const auto contains = [&](Law larger, Law smaller) {
      return heights[static_cast<int>(larger)] > heights[static_cast<int>(smaller)] - 1e-6;
    };
    CAPTURE(seed);
    CHECK(contains(Law::makeham, Law::gompertz));
    CHECK(contains(Law::beard, Law::gompertz));
    CHECK(contains(Law::beard, Law::perks));
    CHECK(contains(Law::makehamPerks, Law::perks));
    for (const Law smaller : {Law::makeham, Law::beard, Law::makehamPerks})
      CHECK(contains(Law::makehamBeard, smaller));
  }
}

TEST_CASE("Refitting 250,000 made-up lives recovers Table 9", "[survival][slow]") {
  double squares = 0, count = 0;
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    const MadeUpFund fund(250000, seed);
    const Fit fit = fitModel(fund.lives, fund.caseStudyModel());
    const std::vector<Parameter> parameters = fit.model.parameters();
    REQUIRE(parameters.size() == table9.size());
    for (std::size_t index = 0; index < parameters.size(); ++index) {
      CAPTURE(seed, parameters[index].name());
      const double z =
          (fit.values[index] - table9.at(parameters[index].name())) / fit.standardError(index).value();
      // The first are the lives of the demo file.
      CHECK(std::abs(z) < (seed == 1 ? 2 : 4));
      squares += z * z;
      count += 1;
    }
  }
  CHECK(squares / count == Approx(1).margin(0.4));
}

TEST_CASE("Selection keeps the terms that matter, and the level of a factor that acts on age", "[survival]") {
  MadeUpFund fund(1500, 6);
  // The lines cross at 80.
  redraw(fund, 1, [&](std::size_t life) {
    return fund.sex.levelOf[life] == 0 ? gompertzWith(0) : LawParameters{Law::gompertz, -5.4, 0.03};
  });
  const std::vector<Term> terms{
      {&fund.sex}, {&fund.sex, Component::age}, {&fund.region}, {&fund.schemeType}, timeTrend};
  Progress progress;
  const Graduation chosen = graduate(fund.lives, {Law::gompertz, terms, true}, progress);
  CHECK(chosen.fit.model.has(terms[0]));
  CHECK(chosen.fit.model.has(terms[1]));
  CHECK_FALSE(chosen.selection->steps.empty());
  for (unsigned subset = 0; subset < 8; ++subset) {
    Model other{Law::gompertz, {terms[0], terms[1]}};
    for (unsigned term = 0; term < 3; ++term) {
      if ((subset >> term & 1) != 0) other.terms.push_back(terms[2 + term]);
    }
    CHECK(chosen.fit.aic() <= fitModel(fund.lives, other).aic() + 1e-9);
  }
}

TEST_CASE("The search finds the pension bands that the lives were drawn with", "[survival][slow]") {
  MadeUpFund fund(20000, 7);
  const Borders twentieths = vigintiles(fund.lives), truth{twentieths[16], twentieths[18]};
  const Factor real = bandsOf(fund.lives, "", truth);
  CHECK(totalsByLevel(fund.lives, real)[1].lives == 2000);
  redraw(fund, 1, [&](std::size_t life) { return gompertzWith(-0.7 * real.levelOf[life]); });
  Factor bands = bandsOf(fund.lives, "pension", {1, 2});
  Progress progress;
  const Graduation found =
      graduate(fund.lives, {Law::gompertz, {{&bands}}, false, &bands, choicesOf(twentieths, 2)}, progress);
  CHECK(found.bandTrials.size() == 171);
  CHECK(found.bandTrials.front().borders == truth);
  CHECK(found.bandTrials.front().aic == Approx(found.fit.aic()).epsilon(1e-12));
  CHECK(bands.levelOf == real.levelOf);
}

TEST_CASE("A true model is seldom rejected, and a wrong one often", "[survival][slow]") {
  // A rate near 5% takes many more funds to show than one near 100%.
  constexpr int funds = 300, wrongFunds = 40;
  MadeUpFund fund(4000, 8);
  Progress progress;
  int scheme = 0, realScheme = 0, chiSquared = 0, others = 0, wrongChiSquared = 0, wrongRuns = 0,
      wrongLag = 0;
  const auto rejects = [](const std::optional<TestResult>& test) {
    return test && test->pValue < 0.05 ? 1 : 0;
  };
  const Model model{Law::gompertz, {{&fund.sex}}};
  for (int seed = 0; seed < funds; ++seed) {
    redraw(fund, seed, [&](std::size_t life) { return gompertzWith(0.4 * fund.sex.levelOf[life]); });
    scheme += *testScheme(fund.lives, model, fund.region, 1, progress).pValue < 0.05 ? 1 : 0;
    const ResidualTests right = testsOf(fund.lives, fitModel(fund.lives, model));
    chiSquared += rejects(right.chiSquared);
    others +=
        rejects(right.runs) + rejects(right.lagOne) + rejects(right.standardDeviations) + rejects(right.bias);
  }
  for (int seed = 0; seed < wrongFunds; ++seed) {
    redraw(fund, seed, [&](std::size_t life) {
      return LawParameters{Law::makeham, -20 + 0.8 * fund.region.levelOf[life], 0.2, -4};
    });
    realScheme += *testScheme(fund.lives, model, fund.region, 1, progress).pValue < 0.05 ? 1 : 0;
    const ResidualTests wrong = testsOf(fund.lives, fitModel(fund.lives, model));
    wrongChiSquared += rejects(wrong.chiSquared);
    wrongRuns += rejects(wrong.runs);
    wrongLag += rejects(wrong.lagOne);
  }
  CAPTURE(scheme, realScheme, chiSquared, others, wrongChiSquared, wrongRuns, wrongLag);
  // 15 are expected, give or take 4.
  CHECK(std::abs(scheme - 15) <= 10);
  CHECK(std::abs(chiSquared - 15) <= 10);
  CHECK(others < 4 * 15);
  for (const int rejected : {realScheme, wrongChiSquared, wrongRuns, wrongLag})
    CHECK(rejected > wrongFunds * 3 / 4);
}
