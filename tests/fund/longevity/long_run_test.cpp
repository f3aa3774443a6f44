#include "fund/longevity/long_run.hpp"

#include <catch2/catch.hpp>

#include "fund/longevity/buffer_measures.hpp"
#include "fund/longevity/deaths.hpp"
#include "fund/longevity/made_up.hpp"
#include "numerics/distributions.hpp"

namespace pensio::longevity {
namespace {

PoolRules openFund() { return {0.03, {0.995, 1.005, 0.02}, 1e5, 0.05, {60, 21, 3000}, false}; }

LongRun longRunOf(const Basis& basis, const LongRunSettings& settings, const Fund& fund = made_up::fund()) {
  Progress progress;
  return simulateLongRun(basis, settings, fund, progress);
}

/// Runs one scenario beside a cash account of its own. Returns how often the buffer ran dry.
int checkAccounts(const Basis& basis, const PoolRules& rules, const Fund& fund, RandomStream& random) {
  BySex<EvolvingTable> tables = basis.tables;
  const CohortAnnuities unpriced(basis.ages, {&rules.rate, 1});
  BySex<CohortAnnuities> annuities{unpriced, unpriced};
  double cash = rules.openingBuffer, turnover = 0;
  for (const Group& group : fund)
    cash += group.wealth + group.benefit * pensionValue(tables[group.sex], basis.ages, group.age, rules.rate);
  for (std::size_t sex = 0; sex < 2; ++sex) annuities[sex].price(tables[sex], 50);
  Pool pool(inBenefits(fund, basis, rules.rate), basis.ages, rules, annuities);
  int dry = 0;
  for (int done = 0; done < 40; ++done) {
    pool.startYear(annuities, random);
    for (std::size_t sex = 0; sex < 2; ++sex) {
      const double shock = random.normal();
      tables[sex].advance({&shock, 1}, basis.reestimation, random);
      annuities[sex].price(tables[sex], pool.youngest());
    }
    const PoolYear year = pool.endYear(annuities);
    turnover = std::max(turnover, cash);
    cash = (cash + year.contributions - year.pensions) * (1 + rules.rate);
    REQUIRE(year.wealth + year.buffer == Approx(cash).epsilon(0).margin(1e-11 * turnover));
    REQUIRE(year.buffer >= 0);
    REQUIRE(year.ranDry == (year.adjustment.with < rules.buffer.floor));
    dry += year.ranDry ? 1 : 0;
  }
  return dry;
}

}  // namespace

TEST_CASE("in every scenario and year the money adds up, and the buffer is not negative", "[longevity]") {
  RandomStream random(5);
  int dry = 0;
  for (int trial = 0; trial < 16; ++trial) {
    Basis basis = made_up::basis(trial == 0 ? ArimaOrder{1, 1, 0} : ArimaOrder{});
    basis.reestimation.residualSd = trial % 3 == 0 ? 0.05 : 0;
    PoolRules rules = openFund();
    rules.rate = 0.08 * random.uniform() - 0.02;
    rules.individualDeaths = trial % 2 == 0;
    if (trial % 4 < 2) rules.entrants = {};
    dry += checkAccounts(basis, rules, made_up::fund(trial < 8 ? 2 : 500), random);
  }
  CHECK(dry > 10);
}

TEST_CASE("without shocks no benefit moves, and contributions fill the buffer to its ceiling",
          "[longevity]") {
  Basis basis = made_up::basis();
  basis.shockScale = 0;
  LongRunSettings settings{30, 2, openFund()};
  settings.rules.buffer.ceiling = 1;
  const LongRun unbounded = longRunOf(basis, settings);
  for (const LongRunYear& year : unbounded.years) CHECK(year.adjustment.mean == 1);
  CHECK(unbounded.years[0].buffer.mean * unbounded.years[0].wealth == Approx((1e5 + 0.05 * 9e5) * 1.03));
  CHECK(unbounded.dry == 0);

  const LongRunYear last = longRunOf(basis, {30, 2, openFund()}).years.back();
  CHECK(last.year == 2050);
  CHECK(last.buffer.mean == Approx(0.02).epsilon(0.01));
  CHECK(last.benefit.mean > 1.01);
}

TEST_CASE("the generations' gains add up to nothing", "[longevity]") {
  LongRunSettings settings{15, 20, openFund()};
  settings.rules.individualDeaths = true;
  const LongRun run = longRunOf(made_up::basis(), settings);
  double sum = 0, moved = 0;
  for (const Generation& generation : run.generations) {
    sum += generation.value * generation.gain.mean;
    moved += generation.value * std::abs(generation.gain.mean);
  }
  CHECK(moved > 1e4);
  CHECK(std::abs(sum) < 1e-9 * moved);
  CHECK(run.largestImbalance < 1e-12);
  CHECK(run.generations.front().age == 46);
  // The oldest get one payment, and miss only their part of the opening buffer.
  CHECK(run.generations.back().gain.mean == Approx(5e5 / run.generations.back().value - 1));
  CHECK(run.generations.back().chanceOfLoss == 1);
}

TEST_CASE("a buffer that may hold nothing changes nothing", "[longevity]") {
  const LongRun run = longRunOf(made_up::basis(), {45, 10, {0.03, {0.99, 1.01, 0}}});
  CHECK(run.years.size() == 32);
  for (const Generation& generation : run.generations)
    CHECK(generation.gain.sd + std::abs(generation.gain.mean) < 1e-12);
  CHECK(run.years[20].benefit.sd == Approx(run.years[20].benefitWithoutBuffer.sd));
}

TEST_CASE("a closed fund ends with its last member, and shares out what it has", "[longevity]") {
  const LongRun run = longRunOf(made_up::basis(), {40, 3, {0.03, {0.99, 1.01, 0.15}, 1e4}},
                                {{1, 80, 600, 1e7}, {0, 60, 0.01, 1e3}});
  CHECK(run.years.size() == 11);
  CHECK(run.years.back().members < 0.01);
  REQUIRE(run.generations.size() == 2);
  const auto amount = [](const Generation& generation) { return generation.value * generation.gain.mean; };
  CHECK(amount(run.generations[0]) == Approx(-amount(run.generations[1])));
}

TEST_CASE("deaths at random add the binomial spread to the adjustment", "[longevity]") {
  Basis basis = made_up::basis();
  basis.shockScale = 0;
  const PoolRules rules{0.03, {0.5, 2}, 0, 0, {}, true};
  const double survival = basis.tables[1].survival(84, 2020, 0).after(1);
  const LongRun run = longRunOf(basis, {1, 800, rules}, {{1, 84, 2500, 1e8}});
  CHECK(run.years[0].adjustment.sd == Approx(std::sqrt((1 - survival) / survival / 2500)).epsilon(0.08));
}

TEST_CASE("deaths are drawn from the binomial distribution", "[longevity]") {
  constexpr int draws = 3000;
  RandomStream random(11);
  for (const auto& each : {std::pair{1.0, 0.3}, {40, 0.02}, {30, 0.9}, {45, 0.5}, {2e5, 0.004}}) {
    const double lives = each.first, chance = each.second;
    CAPTURE(lives, chance);
    std::vector<double> deaths(draws);
    for (double& count : deaths) count = drawDeaths(lives, chance, random);
    for (const double deviations : {-1.5, 0.0, 1.5}) {
      const double bound =
          std::max(0.0, std::floor(lives * chance + deviations * std::sqrt(lives * chance * (1 - chance))));
      const auto atMost =
          std::count_if(deaths.begin(), deaths.end(), [bound](double count) { return count <= bound; });
      CHECK(static_cast<double>(atMost) / draws == Approx(binomialCdf(bound, lives, chance)).margin(0.03));
    }
  }
  CHECK(drawDeaths(7, 0, random) == 0);
  CHECK(drawDeaths(7, 1, random) == 7);
}

TEST_CASE("the long run's first year breaks the promise as often as the buffer was sized for",
          "[longevity][slow]") {
  const Basis basis = made_up::basis();
  Fund fund = made_up::fund();
  for (Group& group : fund) group.contribution = 0;
  Progress progress;
  const Valuation sized = simulateHorizon(basis, {1, 20000, {0.03}}, fund, progress).valuations[0];
  const double buffer = bufferNeeded(sized, 0.995, 0.975) * sized.expectedLiabilities;
  const LongRun run = longRunOf(basis, {3, 40000, {0.03, {0.995, 1.01}, buffer}}, fund);
  CHECK(run.years[0].dry == Approx(0.025).margin(0.0025));
  CHECK(run.dry == run.years.back().dryByThen);
  CHECK(run.dry > 2 * run.years[0].dry);
}

}  // namespace pensio::longevity
