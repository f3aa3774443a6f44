#include "fund/provisions/flow_kernels.hpp"

#include "fund/provisions/octet.hpp"

#define PENSIO_BLOCK [&](int t, const auto& inside) __attribute__((always_inline))

namespace pensio::provisions {
namespace {

/// Books flows and adds up their value.
class Ledger {
 public:
  PENSIO_INLINE explicit Ledger(double scale) : scale_(all(scale)) {}

  PENSIO_INLINE void book(double* flows, const double* weights, int t, const Octet& amounts,
                          const Octet& worth) {
    addTo(flows + t, amounts * scale_);
    value_ = value_ + worth * eight(weights + t);
  }

  PENSIO_INLINE void book(double* flows, const double* weights, int t, const Octet& amounts) {
    book(flows, weights, t, amounts, amounts);
  }

  /// Each death starts an annuity certain.
  PENSIO_INLINE void bequeath(const Deferment& deferment, int t, const Octet& deaths) {
    const int end = t + deferment.familyTerm;
    addTo(deferment.bequestSteps + t, deaths * scale_);
    addTo(deferment.bequestSteps + end, all(0) - deaths * scale_);
    value_ = value_ + deaths * (eight(deferment.weightsFrom + t) - eight(deferment.weightsFrom + end));
  }

  [[nodiscard]] PENSIO_INLINE double total() const { return sumOf(value_); }

 private:
  Octet scale_, value_ = {};
};

PENSIO_INLINE Octet deathsIn(const Course& course, int t) {
  return (eight(course.alive + t - 1) - eight(course.alive + t)) * eight(course.stays + t - 1);
}

/// The technical value of a benefit of 1, times D.
PENSIO_INLINE Octet deferredUnit(const Course& course, const Deferment& deferment, int t) {
  return all(deferment.constant) + all(deferment.onDeath) * eight(course.M + t);
}

PENSIO_INLINE void payCertain(const Course& course, const Payout& payout, Ledger& ledger) {
  const Octet certainAfter = all(payout.C[payout.lastCertain + 1]);
  const Octet onLife = all(payout.N[payout.lastCertain + 1] - payout.N[payout.last + 1]);
  Accumulator dead;
  forBlocks(
      payout.start + 1, payout.lastCertain, PENSIO_BLOCK {
        const Octet alive = eight(course.alive + t) * inside;
        const Octet due = eight(payout.due + t) * inside;
        ledger.book(course.pensions, course.staysWeight, t, alive * due);
        ledger.book(course.bequests, course.weight, t, dead.add(deathsIn(course, t) * inside) * due);
        if (!course.transferable) return;
        const Octet reserve = (eight(payout.C + t) - certainAfter) * eight(course.growth + t) +
                              onLife * eight(course.inverseD + t);
        ledger.book(course.reserves, course.leavesWeight, t, alive * reserve);
      });
}

/// Most months of most policies go through here, so each case has a loop of its own.
template <bool transferable, bool monthly>
PENSIO_INLINE void payOnLife(const Course& course, const Payout& payout, Ledger& ledger) {
  const int from = (payout.start > payout.lastCertain ? payout.start : payout.lastCertain) + 1;
  const Octet after = all(transferable ? payout.N[payout.last + 1] : 0);
  forBlocks(
      from, payout.last, PENSIO_BLOCK {
        const Octet alive = eight(course.alive + t) * inside;
        ledger.book(course.pensions, course.staysWeight, t, monthly ? alive : alive * eight(payout.due + t));
        if (!transferable) return;
        const Octet reserve = (eight(payout.N + t) - after) * eight(course.inverseD + t);
        ledger.book(course.reserves, course.leavesWeight, t, alive * reserve);
      });
}

}  // namespace

// The kernels copy their arguments, which the compiler would otherwise read again after each store.

template <Isa isa>
Paid FlowKernels<isa>::whilePaying(const Course& sharedCourse, const Deferment& sharedDeferment,
                                   const Premiums& sharedPremiums, double scale) {
  const Course course = sharedCourse;
  const Deferment deferment = sharedDeferment;
  const Premiums terms = sharedPremiums;
  const Octet benefit = all(terms.benefit);
  const Octet after = all(terms.N[terms.lastMonth + 1]);
  Ledger ledger(scale);
  Accumulator paidUp;
  forBlocks(
      1, terms.lastMonth, PENSIO_BLOCK {
        const Octet alive = eight(course.alive + t) * inside;
        const Octet unit = deferredUnit(course, deferment, t);
        // The bounds also keep the months outside the range finite.
        const Octet unpaid = all(terms.premium) * (eight(terms.N + t) - after) / atLeast(unit, 1e-200);
        const Octet reduced = atMost(atLeast(benefit - unpaid, 0), terms.benefit);
        const Octet stopping = eight(terms.stopsPaying + t) * inside * reduced;
        const Octet stoppedBefore = paidUp.add(stopping) - stopping;
        const Octet premiums = alive * eight(course.stays + t) * eight(terms.pays + t) *
                               eight(terms.due + t) * all(terms.premium);
        ledger.book(course.premiums, course.weight, t, premiums, premiums * all(-terms.premiumFactor));
        if (course.transferable) {
          const Octet leaving =
              eight(terms.leavesPaying + t) * reduced + eight(course.leaves + t) * stoppedBefore;
          ledger.book(course.transfers, course.weight, t,
                      alive * leaving * unit * eight(course.inverseD + t));
        }
        if (deferment.familyTerm > 0) {
          ledger.bequeath(
              deferment, t,
              deathsIn(course, t) * inside * (benefit * eight(terms.pays + t - 1) + stoppedBefore));
        }
      });
  return {ledger.total(), terms.benefit * terms.pays[terms.lastMonth] + paidUp.total()};
}

template <Isa isa>
double FlowKernels<isa>::whileDeferred(const Course& sharedCourse, const Deferment& sharedDeferment, int from,
                                       int to, double scale) {
  const Course course = sharedCourse;
  const Deferment deferment = sharedDeferment;
  Ledger ledger(scale);
  forBlocks(
      from, to, PENSIO_BLOCK {
        if (course.transferable) {
          const Octet reserve = deferredUnit(course, deferment, t) * eight(course.inverseD + t);
          ledger.book(course.reserves, course.leavesWeight, t, eight(course.alive + t) * inside * reserve);
        }
        if (deferment.familyTerm > 0) ledger.bequeath(deferment, t, deathsIn(course, t) * inside);
      });
  return ledger.total();
}

template <Isa isa>
double FlowKernels<isa>::whileRetired(const Course& sharedCourse, const Payout& sharedPayout, double scale) {
  const Course course = sharedCourse;
  const Payout payout = sharedPayout;
  Ledger ledger(scale);
  if (payout.lastCertain > payout.start) payCertain(course, payout, ledger);
  if (course.transferable) {
    payout.monthly ? payOnLife<true, true>(course, payout, ledger)
                   : payOnLife<true, false>(course, payout, ledger);
  } else {
    payout.monthly ? payOnLife<false, true>(course, payout, ledger)
                   : payOnLife<false, false>(course, payout, ledger);
  }
  return ledger.total();
}

template struct FlowKernels<compiledIsa>;

}  // namespace pensio::provisions
