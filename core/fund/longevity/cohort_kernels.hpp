// The annuity values of all cohorts at once, backwards through the calendar with ages in SIMD lanes:
//   a(x, t) = payment(x) + p(x, t) a(x + 1, t + 1) / (1 + rate)
// They are those of mortality/annuity.hpp on LeeCarter::force, and a test holds them to that. Every scenario
// needs them all, which that routine would take a hundred times as long over.
#pragma once

#include "numerics/isa.hpp"

namespace pensio::longevity {

/// Ages to 130, and room for the widest lanes.
inline constexpr int ageSlots = 144;

/// By age, or by years ahead.
struct Row {
  alignas(64) double at[ageSlots] = {};
};

struct CohortRates {
  /// Up to `lastAge`.
  Row alpha, beta;
  /// By years ahead.
  Row kappa, level;
  int lastAge = 0, closingFromAge = 0, closingAge = 0;
  double factor = 1;
};

struct CohortTerms {
  /// 1 at the ages at which a pension is paid.
  Row payments;
  int youngest = 0, oldest = 0;
};

/// At one rate. Ages below `youngest` hold nothing of use.
struct CohortValues {
  double discount = 1;
  Row now;
  /// Expected a year later, by the age then.
  Row next;
};

template <Isa>
struct CohortKernels {
  /// Also writes the chances of surviving the first year.
  static void value(const CohortRates& rates, const CohortTerms& terms, CohortValues* values, int count,
                    Row& survival);
};

}  // namespace pensio::longevity
