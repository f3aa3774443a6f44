#include "fund/provisions/commutation.hpp"

#include "fund/provisions/survivors.hpp"
#include "numerics/portable_math.hpp"

namespace pensio::provisions {

Commutation::Commutation(const MonthTable& survivors, double delta) {
  const double monthly = portable::exp(-delta / 12);
  for (int age = 0; age < MonthTable::size; ++age) {
    discount_[age] = age == 0 ? 1 : discount_[age - 1] * monthly;
    growth[age] = 1 / discount_[age];
    D[age] = survivors[age] * discount_[age];
    inverseD[age] = D[age] > 0 ? 1 / D[age] : 0;
  }
  for (int age = MonthTable::size - 2; age >= 0; --age)
    M[age] = M[age + 1] + (survivors[age] - survivors[age + 1]) * discount_[age + 1];
}

std::unique_ptr<Commutation::Sums> Commutation::addUp(int step, int phase) const {
  auto sums = std::make_unique<Sums>();
  double lifelong = 0;
  double certain = 0;
  int due = phase + (MonthTable::size - 1 - phase) / step * step;
  for (int age = due; age >= 0; --age) {
    if (age == due) {
      lifelong += D[age];
      certain += discount_[age];
      due -= step;
    }
    sums->N[age] = lifelong;
    sums->C[age] = certain;
  }
  return sums;
}

/// At `age`, of the certain payments from the age `from` on.
double Commutation::certainValue(const Schedule& pension, int from, int age) {
  const MonthTable& C = sums(pension.step, pension.first).C;
  return from < pension.certainEnd ? (C[from] - C[pension.certainEnd]) * growth[age] : 0;
}

DeferredValue Commutation::deferredValue(const Schedule& pension, int retirement) {
  const Sums& from = sums(pension.step, pension.first);
  // A death starts as many certain payments as retirement does.
  const double certain = pension.certainEnd > pension.first
                             ? (from.C[pension.first] - from.C[pension.certainEnd]) * growth[retirement]
                             : 0;
  const double atRetirement = D[retirement] * certain + (from.N[pension.certainEnd] - from.N[pension.end]);
  return {atRetirement, atRetirement - certain * M[retirement], certain};
}

Reserve Commutation::reserveOf(const Policy& policy) {
  const int shift = policy.ageShift;
  const int age = policy.age + shift;
  if (policy.state == State::dead && policy.familyTerm > 0) {
    const Schedule bequest = bequestOf(policy).shifted(shift);
    return {policy.benefit * certainValue(bequest, bequest.first, age), policy.benefit};
  }
  if (!policy.inForce()) return {};
  const Schedule pension = pensionOf(policy).shifted(shift);
  if (!policy.deferred()) {
    const MonthTable& N = sums(pension.step, pension.first).N;
    const int from = std::min(pension.next(policy.pensionsFrom() + shift), pension.end);
    const double onLife = (N[std::max(from, pension.certainEnd)] - N[pension.end]) * inverseD[age];
    return {policy.benefit * (certainValue(pension, from, age) + onLife), policy.benefit};
  }
  const DeferredValue deferred = deferredValue(pension, policy.retirement + shift);
  const double unit = (deferred.constant + deferred.onDeath * M[age]) * inverseD[age];
  if (!policy.paysPremiums()) return {policy.benefit * unit, policy.benefit};
  const int last = policy.lastPremium + shift;
  const MonthTable& N = sums(policy.premiumStep, last).N;
  const double value = policy.benefit * unit -
                       policy.premium * (N[policy.premiumsFrom() + shift] - N[last + 1]) * inverseD[age];
  return {value, value > 0 ? value / unit : 0};
}

Commutation& CommutationCache::of(const Policy& policy) {
  const TechnicalBasis& technical = basis_.technical[policy.technicalBasis];
  const MortalityBasis& basis = technical.mortalityOf(policy);
  const Mortality& mortality = basis.table.of(policy.sex());
  const int cohort = basis.cohortOf(policy.age + policy.ageShift);
  if (&technical != technical_ || &mortality != mortality_ || cohort != cohort_) {
    kept_ = std::make_unique<Commutation>(survivorsOf(mortality, cohort, basis_.year), technical.delta);
    technical_ = &technical;
    mortality_ = &mortality;
    cohort_ = cohort;
  }
  return *kept_;
}

}  // namespace pensio::provisions
