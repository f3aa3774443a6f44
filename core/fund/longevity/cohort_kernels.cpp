#include "fund/longevity/cohort_kernels.hpp"

#include "numerics/double_lanes.hpp"

namespace pensio::longevity {
namespace {

constexpr int width = laneCount<double>;

/// Far enough from underflow that products stay quick.
PENSIO_INLINE Doubles heldAbove(Doubles logarithm) { return greater(logarithm, splat(-200.0)); }

PENSIO_INLINE Doubles forceOf(Doubles logForce) {
  constexpr double logOfHighestForce = 13.815510557964274;
  return exponential(lesser(heldAbove(logForce), splat(logOfHighestForce)));
}

PENSIO_INLINE double squaredGap(const CohortRates& rates, int age) {
  const double gap = rates.closingAge - age;
  return gap * gap;
}

/// The c of mortality/closing.hpp, by years ahead.
void fitClosing(const CohortRates& rates, int years, Row& closing) {
  double squares = 0;
  for (int age = rates.closingFromAge; age <= rates.lastAge; ++age)
    squares += squaredGap(rates, age) * squaredGap(rates, age);
  for (int year = 0; year < years; year += width) {
    const Doubles kappa = load(rates.kappa.at + year), level = load(rates.level.at + year);
    Doubles products{};
    for (int age = rates.closingFromAge; age <= rates.lastAge; ++age) {
      const Doubles force = forceOf(rates.alpha.at[age] + rates.beta.at[age] * kappa + level);
      products += squaredGap(rates, age) * logarithm(oneLessExponential(heldAbove(-force)));
    }
    store(closing.at + year, products / squares);
  }
}

PENSIO_INLINE void fittedSurvival(const CohortRates& rates, int year, int from, int to, Row& survival) {
  const double kappa = rates.kappa.at[year], level = rates.level.at[year], factor = rates.factor;
  // Two short loops overlap better in the processor than one long one.
  for (int age = from; age < to; age += width)
    store(survival.at + age, forceOf(load(rates.alpha.at + age) + load(rates.beta.at + age) * kappa + level));
  for (int age = from; age < to; age += width)
    store(survival.at + age, exponential(heldAbove(-factor * load(survival.at + age))));
}

PENSIO_INLINE void closedSurvival(const Row& gaps, double closing, double factor, int from, int to,
                                  Row& survival) {
  for (int age = from; age < to; age += width) {
    const Doubles chance = oneLessExponential(heldAbove(closing * load(gaps.at + age)));
    store(survival.at + age, greater(chance, splat(1e-100)));
  }
  if (factor == 1) return;
  for (int age = from; age < to; age += width)
    store(survival.at + age, exponential(heldAbove(factor * logarithm(load(survival.at + age)))));
}

PENSIO_INLINE void stepBack(const CohortTerms& terms, const Row& survival, int from, CohortValues& values) {
  const double discount = values.discount;
  double* value = values.now.at;
  for (int age = from; age < terms.oldest; age += width)
    store(value + age,
          load(terms.payments.at + age) + discount * load(survival.at + age) * load(value + age + 1));
}

}  // namespace

template <Isa isa>
void CohortKernels<isa>::value(const CohortRates& rates, const CohortTerms& terms, CohortValues* values,
                               int count, Row& survival) {
  const int years = terms.oldest - terms.youngest;
  const int firstClosed = rates.lastAge < terms.oldest ? rates.lastAge + 1 : terms.oldest;
  Row closing{}, gaps{};
  if (firstClosed < terms.oldest) fitClosing(rates, years, closing);
  for (int age = firstClosed; age < terms.oldest; ++age) gaps.at[age] = squaredGap(rates, age);
  for (int rate = 0; rate < count; ++rate) values[rate].now = terms.payments;
  survival = Row{};

  for (int year = years - 1; year >= 0; --year) {
    const int youngest = terms.youngest + year;
    const int from = youngest / width * width;
    fittedSurvival(rates, year, from, firstClosed, survival);
    closedSurvival(gaps, closing.at[year], rates.factor, from > firstClosed ? from : firstClosed,
                   terms.oldest, survival);
    store(survival.at + terms.oldest, Doubles{});
    for (int rate = 0; rate < count; ++rate) {
      if (year == 0) values[rate].next = values[rate].now;
      stepBack(terms, survival, from, values[rate]);
    }
  }
}

template struct CohortKernels<compiledIsa>;

}  // namespace pensio::longevity
