#include "fund/provisions/valuer.hpp"

#include "fund/provisions/survivors.hpp"

namespace pensio::provisions {

Valuer::Valuer(const Basis& basis, const TablesByProduct& tables)
    : basis_(basis), tables_(tables), commutations_(basis) {
  withKernels<FlowKernels>([this](auto kernels) {
    whilePaying_ = kernels.whilePaying;
    whileDeferred_ = kernels.whileDeferred;
    whileRetired_ = kernels.whileRetired;
  });
}

const MonthTable& Valuer::expectedSurvivors(const Policy& policy) {
  constexpr std::size_t mostKept = 256;
  const MortalityBasis& basis = basis_.expectedMortalityOf(policy);
  const Mortality& mortality = basis.table.of(policy.sex());
  const int cohort = basis.cohortOf(policy.age);
  const double factor = basis_.products[policy.product].mortalityFactor;
  const std::tuple key{&mortality, cohort, factor};
  if (survivors_.empty() || lastSurvivors_->first != key) {
    if (survivors_.size() == mostKept) survivors_.clear();
    lastSurvivors_ = survivors_.find(key);
    if (lastSurvivors_ == survivors_.end())
      lastSurvivors_ = survivors_.emplace(key, survivorsOf(mortality, cohort, basis_.year, factor)).first;
  }
  return lastSurvivors_->second;
}

Valuer::Book& Valuer::bookOf(const Policy& policy) {
  std::unique_ptr<Book>& book = books_[policy.product];
  if (!book) book = std::make_unique<Book>();
  return *book;
}

double Valuer::provisionOf(const Policy& policy, double weight) {
  if (!policy.inForce())
    return policy.state == State::dead && policy.familyTerm > 0 ? valueBequest(policy, weight) : 0;
  const ProductTables& tables = *tables_[policy.product];
  const Lapses& lapses = policy.transferable ? tables.transferable : tables.bound;
  Commutation& technical = commutations_.of(policy);
  Book& book = bookOf(policy);
  PolicyFlows& flows = *book.flows;
  const int age = policy.age + policy.ageShift;
  const Course course{.alive = &expectedSurvivors(policy)[policy.age],
                      .stays = &lapses.stays[0],
                      .leaves = &lapses.leaves[0],
                      .weight = &tables.weight[0],
                      .staysWeight = &lapses.staysWeight[0],
                      .leavesWeight = &lapses.leavesWeight[0],
                      .transferable = policy.transferable,
                      .inverseD = &technical.inverseD[age],
                      .M = &technical.M[age],
                      .growth = &technical.growth[age],

                      .bequests = &flows.bequests[0],
                      .transfers = &flows.transfers[0],
                      .premiums = &flows.premiums[0],
                      .pensions = policy.transferable ? &book.pensions[0] : &flows.pensions[0],
                      .reserves = &book.reserves[0]};
  const double perSurvivor = 1 / course.alive[0];
  const Work work{policy, tables, lapses, technical, book, course, weight * perSurvivor, pensionOf(policy)};
  if (!policy.deferred()) return perSurvivor * payOut(work, work.pension, policy.benefit);
  const DeferredValue unit =
      technical.deferredValue(work.pension.shifted(policy.ageShift), policy.retirement + policy.ageShift);
  const Paid saved = untilRetirement(work, unit);
  return perSurvivor * (saved.value + fromRetirement(work, unit, saved.benefit));
}

double Valuer::valueBequest(const Policy& policy, double weight) {
  const Schedule months = bequestOf(policy).shifted(-policy.age);
  PolicyFlows& flows = *bookOf(policy).flows;
  double value = 0;
  for (int month = months.first; month < months.end; month += months.step) {
    flows.bequests[month] += weight * policy.benefit;
    flows.lastMonth = std::max(flows.lastMonth, month);
    value += policy.benefit * tables_[policy.product]->weight[month];
  }
  return value;
}

Paid Valuer::untilRetirement(const Work& work, const DeferredValue& unit) const {
  const Policy& policy = work.policy;
  const bool paying = policy.paysPremiums();
  const bool claims = policy.transferable || policy.familyTerm > 0;
  if (!paying && !claims) return {0, policy.benefit};

  const Deferment deferment{unit.constant, unit.onDeath, policy.familyTerm,
                            &work.tables.weightsFrom[policy.step - 1][policy.delay()],
                            &work.book.bequestSteps[policy.step - 1][policy.delay()]};
  Paid paid = paying ? untilLastPremium(work, deferment) : Paid{0, policy.benefit};
  if (!claims) return paid;
  const int from = paying ? policy.lastPremium - policy.age + 1 : 1;
  const int to = policy.retirement - policy.age;
  paid.value += paid.benefit * whileDeferred_(work.course, deferment, from, to, work.scale * paid.benefit);
  if (policy.familyTerm > 0)
    work.book.lastBequest =
        std::max(work.book.lastBequest, to + policy.delay() + policy.familyTerm - policy.step);
  return paid;
}

Paid Valuer::untilLastPremium(const Work& work, const Deferment& deferment) const {
  const Policy& policy = work.policy;
  const int lastMonth = policy.lastPremium - policy.age;
  const MonthTable& N = work.technical.sums(policy.premiumStep, policy.lastPremium + policy.ageShift).N;
  const Premiums premiums{.benefit = policy.benefit,
                          .premium = policy.premium,
                          .premiumFactor = basis_.products[policy.product].premiumFactor,
                          .lastMonth = lastMonth,
                          .due = dueMonths(policy.premiumStep, lastMonth),
                          .N = &N[policy.age + policy.ageShift],
                          .pays = &work.lapses.pays[0],
                          .leavesPaying = &work.lapses.leavesPaying[0],
                          .stopsPaying = &work.lapses.stopsPaying[0]};
  const double today =
      policy.premiumsFrom() > policy.age ? 0 : policy.premium * premiums.due[0] * work.course.alive[0];
  Paid paid = whilePaying_(work.course, deferment, premiums, work.scale);
  work.course.premiums[0] += work.scale * today;
  paid.value -= premiums.premiumFactor * today * work.course.weight[0];
  return paid;
}

double Valuer::fromRetirement(const Work& work, const DeferredValue& unit, double benefit) const {
  const Policy& policy = work.policy;

  const TermOption& option = basis_.products[policy.product].optionOf(policy);
  if (option.probability == 0 || option.term == policy.term) return payOut(work, work.pension, benefit);
  const Schedule changed = changedPensionOf(policy, option.term);
  const double changedValue =
      work.technical.deferredValue(changed.shifted(policy.ageShift), policy.retirement + policy.ageShift)
          .atRetirement;
  const double ratio = changedValue > 0 ? unit.atRetirement / changedValue : 1;
  const double kept = payOut(work, work.pension, benefit * (1 - option.probability));
  return kept + payOut(work, changed, benefit * option.probability * ratio);
}

double Valuer::payOut(const Work& work, const Schedule& pension, double benefit) const {
  const Policy& policy = work.policy;
  const Course& course = work.course;
  const Schedule months = pension.shifted(-policy.age);
  const int age = policy.age + policy.ageShift;
  const Commutation::Sums& sums = work.technical.sums(pension.step, pension.first + policy.ageShift);
  const Payout payout{.start = std::max(0, policy.retirement - policy.age),
                      .lastCertain = months.certainEnd - months.step,
                      .last = months.end - months.step,
                      .monthly = months.step == 1,
                      .due = dueMonths(months.step, months.first),
                      .N = &sums.N[age],
                      .C = &sums.C[age]};
  if (payout.last < payout.start) return 0;
  const int start = payout.start;
  const bool toCome = policy.age + start >= std::max(pension.first, policy.pensionsFrom());
  const double first = toCome ? payout.due[start] * course.alive[start] : 0;
  const double later = whileRetired_(course, payout, work.scale * benefit);
  course.pensions[start] += work.scale * benefit * first;
  work.book.flows->lastMonth = std::max(work.book.flows->lastMonth, payout.last);
  return benefit * (first * course.staysWeight[start] + later);
}

FlowsByProduct Valuer::takeFlows() {
  FlowsByProduct flows;
  for (std::size_t product = 0; product < productCount; ++product) {
    if (!books_[product]) continue;
    Book& book = *books_[product];
    for (const int step : {1, 2, 3, 4, 6, 12}) {
      MonthTable& payments = book.bequestSteps[step - 1];
      for (int month = 0; month <= book.lastBequest; ++month) {
        if (month >= step) payments[month] += payments[month - step];
        book.flows->bequests[month] += payments[month];
      }
    }
    book.flows->lastMonth = std::max(book.flows->lastMonth, book.lastBequest);
    const Lapses& lapses = tables_[product]->transferable;
    for (int month = 0; month <= book.flows->lastMonth; ++month) {
      book.flows->pensions[month] += book.pensions[month] * lapses.stays[month];
      book.flows->transfers[month] += book.reserves[month] * lapses.leaves[month];
    }
    flows[product] = std::move(book.flows);
  }
  return flows;
}

}  // namespace pensio::provisions
