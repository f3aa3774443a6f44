#include "fund/backtest/backtest.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <numeric>
#include <set>

#include "fund/backtest/simulation.hpp"
#include "numerics/random_stream.hpp"

using namespace pensio;
using namespace pensio::backtest;

namespace {

Period tested(const std::vector<Risk>& risks, const Options& options) {
  Progress progress;
  return backtest::run({{2020, risks}}, options, progress).allYears;
}

/// Its members die at `multiple` times the basis's rates.
std::vector<Risk> madeUpFund(std::size_t lives, double multiple, RandomStream& random) {
  std::vector<Risk> risks(lives);
  for (Risk& risk : risks) {
    risk.age = 60 + static_cast<int>(random.below(35));
    risk.q = 0.01 * std::exp((risk.age - 60) / 10.0) * (0.7 + 0.6 * random.uniform());
    risk.value = std::round(20 * std::exp(0.6 * random.normal()));
    risk.died = random.uniform() < multiple * risk.q;
  }
  return risks;
}

}  // namespace

TEST_CASE("a fund of like members has the binomial's moments and tails", "[backtest]") {
  std::vector<Risk> risks(100, {0.1, 250});
  for (std::size_t life = 0; life < 17; ++life) risks[life].died = true;
  const Period period = tested(risks, {.scenarios = 0});
  for (const auto& [test, unit] : {std::pair{period.deaths, 1.0}, std::pair{period.release, 250.0}}) {
    CHECK(test.mean == Approx(10 * unit));
    CHECK(test.sd == Approx(3 * unit));
    CHECK(test.shape->skewness == Approx(0.8 / 3));
    CHECK(test.shape->kurtosis == Approx(3 + 0.46 / 9));
    CHECK(test.normal.upper == Approx((10 + 3 * 1.959963984540054) * unit).epsilon(1e-13));
    // R: qbinom(c(0.025, 0.975), 100, 0.1), 2 * (1 - pbinom(16, 100, 0.1)) and diff(pbinom(c(4, 15), 100,
    // 0.1)).
    CHECK(test.lower.value == 5 * unit);
    CHECK(test.upper.value == 16 * unit);
    CHECK(test.pValue == Approx(0.0411976202906).epsilon(1e-9));
    CHECK(test.normalCoverage == Approx(0.936398390225).epsilon(1e-9));
    CHECK(test.rejected);
    CHECK_FALSE(test.simulation);
  }
  risks[0].died = false;
  CHECK_FALSE(tested(risks, {.scenarios = 0}).release.rejected);
}

TEST_CASE("on a large fund the three methods nearly agree, and fixed deaths narrow the interval",
          "[backtest]") {
  RandomStream random(1);
  const Period period = tested(madeUpFund(1500, 1, random), {.confidence = 0.8, .scenarios = 2000});
  for (const Assessment& test : {period.deaths, period.release}) {
    for (const Interval& other : {test.normal, *test.simulation}) {
      CHECK(other.lower == Approx(test.lower.value).margin(0.12 * test.sd));
      CHECK(other.upper == Approx(test.upper.value).margin(0.12 * test.sd));
      CHECK(other.pValue == Approx(test.pValue).margin(0.08));
    }
    double total = 0;
    for (const Bin& bin : test.histogram) total += bin.chance;
    CHECK(total == Approx(0.9995).margin(0.0005));
  }
  const Interval fixed = *period.release.fixedDeaths;
  CHECK((fixed.lower + fixed.upper) / 2 == Approx(period.release.mean).epsilon(0.005));
  CHECK(fixed.upper - fixed.lower < 0.7 * (period.release.upper.value - period.release.lower.value));
}

TEST_CASE("with three deaths among the paper's five members, ten releases are equally likely", "[backtest]") {
  const std::vector<Risk> risks{{0.6, 10}, {0.6, 25}, {0.6, 30}, {0.6, 50}, {0.6, 90}};
  Progress progress;
  const std::vector<double> totals = simulate(risks, 4000, 1, progress).releaseAtFixedDeaths;
  CHECK(std::set(totals.begin(), totals.end()) ==
        std::set<double>{65, 85, 90, 105, 125, 130, 145, 150, 165, 170});
  CHECK(std::count(totals.begin(), totals.end(), 170) == Approx(400).margin(60));
}

TEST_CASE("fixed deaths count a fraction of one life, and fall more often on a higher q", "[backtest]") {
  const std::vector<Risk> risks{{0.01, 100, false, 70}, {0.03, 0, false, 70}, {1, 5, true, 70}};
  Progress progress;
  const std::vector<double> totals = simulate(risks, 4000, 1, progress).releaseAtFixedDeaths;
  CHECK(std::set(totals.begin(), totals.end()) == std::set<double>{5, 9});
  CHECK(std::accumulate(totals.begin(), totals.end(), 0.0) / 4000 == Approx(6).margin(0.1));
}

TEST_CASE("a true basis is rejected about one time in twenty, and a wrong one far more often",
          "[backtest][slow]") {
  constexpr int funds = 600;
  const auto rejections = [](double multiple, int count) {
    RandomStream random(7);
    std::pair<int, int> rejected;
    for (int fund = 0; fund < count; ++fund) {
      const Period period = tested(madeUpFund(500, multiple, random), {.scenarios = 0});
      rejected.first += period.deaths.rejected ? 1 : 0;
      rejected.second += period.release.rejected ? 1 : 0;
    }
    return rejected;
  };
  // Three standard deviations of the count are 16.
  const auto [deaths, release] = rejections(1, funds);
  CHECK(deaths == Approx(30).margin(16));
  CHECK(release == Approx(30).margin(16));
  const auto [wrongDeaths, wrongRelease] = rejections(1.5, 50);
  CHECK(wrongDeaths > 40);
  CHECK(wrongRelease > 32);
}
