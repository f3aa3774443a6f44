// Commutation functions by months of technical age, and the reserves that follow from them. With v the
// monthly discount of the technical basis:
//
//   D(x) = l(x) v^x,   M(x) = sum over y > x of (l(y-1) - l(y)) v^y,
//   N(x) = sum of D(y) over the ages y >= x at which a payment falls,   C(x) = the same sum of v^y.
//
// A reserve is that of a living holder, just before the month's payments.
#pragma once

#include <memory>

#include "fund/provisions/basis.hpp"
#include "fund/provisions/month_table.hpp"

namespace pensio::provisions {

/// Before retirement, a benefit of 1 is worth (constant + onDeath * M(x)) / D(x).
struct DeferredValue {
  /// The value at retirement, times D there.
  double atRetirement = 0;
  double constant = 0, onDeath = 0;
};

struct Reserve {
  /// Of the benefits less the premiums. It is the surrender value, unless it is below 0.
  double value = 0;
  /// What it buys without further premiums.
  double paidUpBenefit = 0;
};

class Commutation {
 public:
  struct Sums {
    MonthTable N, C;
  };

  Commutation(const MonthTable& survivors, double delta);

  /// For payments every `step` months, one of which falls at `age`. Each is worked out when first needed.
  const Sums& sums(int step, int age) {
    std::unique_ptr<Sums>& kept = sums_[step - 1][phaseOf(age, step)];
    if (!kept) kept = addUp(step, phaseOf(age, step));
    return *kept;
  }

  /// Ages are technical.
  DeferredValue deferredValue(const Schedule& pension, int retirement);

  /// On the valuation date.
  Reserve reserveOf(const Policy& policy);

  /// `inverseD` is 0 where nobody is alive; `growth` is 1 / v^x.
  MonthTable D, M, inverseD, growth;

 private:
  [[nodiscard]] std::unique_ptr<Sums> addUp(int step, int phase) const;
  double certainValue(const Schedule& pension, int from, int age);

  MonthTable discount_;
  std::unique_ptr<Sums> sums_[12][12];
};

/// Keeps the functions last asked for, since policies come sorted by their basis.
class CommutationCache {
 public:
  explicit CommutationCache(const Basis& basis) : basis_(basis) {}

  Commutation& of(const Policy& policy);

 private:
  const Basis& basis_;
  const TechnicalBasis* technical_ = nullptr;
  const Mortality* mortality_ = nullptr;
  int cohort_ = 0;
  std::unique_ptr<Commutation> kept_;
};

}  // namespace pensio::provisions
