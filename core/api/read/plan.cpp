#include "api/read/plan.hpp"

#include "api/read/mortality.hpp"
#include "api/read/saving.hpp"
#include "api/read/strategies.hpp"
#include "numerics/summary.hpp"

namespace pensio {
namespace {

std::variant<MarketModel, FixedMarket> readMarket(Field field, MarketModel model) {
  constexpr std::string_view types[] = {"stochastic", "fixed"};
  const bool fixed = field["type"].choice(types, 0) == 1;
  if (!field["type"].valid()) field.skipRest();
  if (!fixed) {
    model.bondMaturity = field["bondMaturity"].number(bondMaturityRange, model.bondMaturity);
    return model;
  }
  const FixedMarket market{field["return"].number({-0.5, 0.5}),
                           field["inflation"].number(inflationRange, model.inflation.mean)};
  if (!Range{-0.05, 0.07}.holds(market.yearlyReturn - market.inflation)) {
    field["return"].warn("returnUnusual",
                         "After inflation, long-run returns are seldom below -5% or above 7% a year.");
  }
  if (!Range{0, 0.08}.holds(market.inflation)) {
    field["inflation"].warn("inflationUnusual", "Long-run inflation is seldom negative or above 8% a year.");
  }
  return market;
}

void warnIfUnusualIncome(Field field, double amount, double lowShare, const Member& member) {
  if (amount > 0 && amount < lowShare * member.salary)
    field.warn("incomeLow", "This is low for a whole year. Is it a month's amount?");
  if (amount > 2 * member.salary)
    field.warn("incomeHigh", "This is more than twice the salary. Check for an extra zero.");
}

Drawdown readDrawdown(Field field) {
  Drawdown drawdown;
  if (field["amount"].given()) {
    drawdown.amount = field["amount"].number({1, yearlyAmountRange.max});
    if (field["rate"].given()) field["rate"].fail("conflict", "Give either rate or amount, not both.");
  } else {
    drawdown.rate = field["rate"].number({0.001, 1}, 0.04);
    if (drawdown.rate > 0.1)
      field["rate"].warn("withdrawalHigh", "At more than 10% a year the pot will not last long.");
  }
  drawdown.equity = field["equity"].number({0, 1}, 0.3);
  drawdown.followsPrices = field["followsPrices"].flag(true);
  return drawdown;
}

Pool readPool(Field field, double annuityRate) {
  Pool pool{field["rate"].number({-0.05, 0.25}, annuityRate), field["equity"].number({0, 1}, 0.3), {}};
  if (field["rate"].given() && !Range{-0.01, 0.06}.holds(pool.rate))
    field["rate"].warn("returnUnusual", "Pools seldom plan on less than -1% or more than 6% a year.");
  if (const Field buffer = field["buffer"]; buffer.given()) {
    pool.buffer = {buffer["maxCut"].number({0, 1}, 0), buffer["maxRise"].number({0, 1}, 0.02),
                   buffer["start"].number({0, 0.5}, 0.05), buffer["ceiling"].number({0, 1}, 0.15)};
    if (buffer.valid() && pool.buffer->ceiling < pool.buffer->start)
      buffer["ceiling"].fail("outOfRange", "Must not be below start.", Range{pool.buffer->start, 1});
  }
  return pool;
}

double employerShare(const Plan& plan) {
  const ContributionLevel& level = plan.levelIn(0);
  const double employer = level.employer * plan.member.salary + level.employerAmount;
  return employer > 0 ? employer / (employer + level.employee * plan.member.salary + level.employeeAmount)
                      : 0;
}

Payout readPayout(Field request, const Plan& plan, const AssumptionSet& set, const ScenarioSpec& spec) {
  constexpr std::string_view pricings[] = {"flat", "curve"};
  constexpr std::string_view trends[] = {"expected", "random"};
  const Field annuity = request["annuity"];
  const Field field = request["payout"];
  Payout payout;
  payout.annuity = readAnnuityTerms(annuity, &set.annuity);
  payout.annuity.survivor = readSurvivor(annuity["survivor"]);
  payout.pricedOnCurve = annuity["pricing"].choice(pricings, 0) == 1;
  if (payout.pricedOnCurve && std::holds_alternative<FixedMarket>(spec.market)) {
    annuity["pricing"].fail("conflict",
                            "A fixed market has no yield curve. Use flat pricing or the stochastic market.");
  }
  payout.randomMortalityTrend = annuity["mortalityTrend"].choice(trends, 0) == 1;
  payout.lumpSumShare = field["lumpSumShare"].number({0, 1}, 0);
  payout.cap = set.lumpSumCap;
  if (const Field share = field["employerShareOfBalance"];
      share.given() || (payout.cap && payout.lumpSumShare > 0)) {
    payout.employerShareOfBalance = share.number({0, 1}, employerShare(plan));
  }
  if (field["drawdown"].given()) payout.drawdown = readDrawdown(field["drawdown"]);
  if (field["pool"].given()) payout.pool = readPool(field["pool"], payout.annuity.rate);
  if (payout.drawdown && payout.pool)
    field["pool"].fail("conflict", "Give either drawdown or pool, not both.");
  if (payout.drawdown && payout.annuity.survivor) {
    annuity["survivor"].warn("noEffect", "Drawdown buys no annuity, so there is no survivor's pension.");
  }
  if (payout.pool && payout.annuity.survivor)
    annuity["survivor"].fail("conflict", "A pool pays no survivor's pension.");
  return payout;
}

std::vector<OtherPension> readOtherPensions(Field field, const Plan& plan) {
  std::vector<OtherPension> pensions;
  for (const Field& entry : field.list(0, 20)) {
    const OtherPension pension{
        entry["name"].text(maxNameLength, "Pension " + std::to_string(pensions.size() + 1)),
        entry["amount"].number(yearlyAmountRange),
        entry["fromAge"].number({workingAgeRange.min, 100}, plan.member.retirementAge)};
    // A small second or third pension is ordinary.
    warnIfUnusualIncome(entry["amount"], pension.amount, pensions.empty() ? 0.06 : 0, plan.member);
    if (!plan.counts(pension))
      entry["fromAge"].warn("startsLater", "This pension starts after retirement, so it is not counted.");
    pensions.push_back(pension);
  }
  return pensions;
}

Target readTarget(Field field, const Member& member) {
  const Field amount = field["amount"];
  const Field share = field["shareOfSalary"];
  if (share.given()) {
    if (amount.given()) amount.fail("conflict", "Give either amount or shareOfSalary, not both.");
    return {0, share.number({0, 3})};
  }
  const Target target{amount.number(yearlyAmountRange), 0};
  warnIfUnusualIncome(amount, target.amount, 0.1, member);
  return target;
}

}  // namespace

ScenarioSpec readScenarioSpec(Field request, const AssumptionSet& set, int defaultCount) {
  const Field simulation = request["simulation"];
  const ScenarioSpec spec{readMarket(request["market"], set.market),
                          simulation["scenarios"].integer({1, 1e6}, defaultCount),
                          static_cast<std::uint64_t>(simulation["seed"].whole({0, 9007199254740991.0}, 1))};
  static_cast<void>(simulation["sampler"].choice({&samplerName, 1}, 0));
  if (spec.count < fewestScenariosForMargin) {
    simulation["scenarios"].warn("fewScenarios", "With fewer than 1,000 scenarios the figures are rough.");
  }
  return spec;
}

Plan readPlan(Field request, const AssumptionSet& set, const ScenarioSpec& spec) {
  const Field member = request["member"];
  Plan plan;
  plan.year = set.year;
  plan.lifeTable = set.lifeTable;
  plan.member = readMember(member, set);
  plan.contributions = readContributions(request["contributions"], plan.member, member.valid());
  plan.fees = readFees(request["fees"]);
  plan.wage = readWage(request["wage"], plan.member, set.career);
  plan.strategies = readStrategies(request["strategies"]);
  plan.payout = readPayout(request, plan, set, spec);
  plan.otherPensions = readOtherPensions(request["otherPensions"], plan);
  if (request["target"].given()) plan.target = readTarget(request["target"], plan.member);
  plan.benchmarkRate = request["benchmarkRate"].number(benchmarkRange, set.benchmarkRate);
  checkCoverage(plan.lifeTable, plan.annuitant(), plan.payout.annuity,
                {member["retirementAge"], request[request["mortality"].given() ? "mortality" : "assumptions"],
                 request["annuity"]["survivor"]});
  return plan;
}

}  // namespace pensio
