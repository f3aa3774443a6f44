// The expected cash flows of one policy, eight months at a time. Each kernel adds them to its product's, and
// returns their sum under the product's weights. Every pointer is indexed by months from the valuation date.
//
// No state probability is stepped: each is survivors times a product of lapse factors (see Lapses), so the
// months do not wait for each other.
#pragma once

#include "numerics/isa.hpp"

namespace pensio::provisions {

/// What holds for a policy throughout.
struct Course {
  /// l, not yet divided by its value today.
  const double* alive;
  const double *stays, *leaves, *weight, *staysWeight, *leavesWeight;
  bool transferable;
  /// Of the technical basis.
  const double *inverseD, *M, *growth;
  /// The product's flows.
  double *bequests, *transfers, *premiums;
  /// Pensions and reserves as if no policy were transferred. Once they are added up, `stays` turns the first
  /// into flows, and `leaves` the second.
  double *pensions, *reserves;
};

struct Deferment {
  /// See DeferredValue.
  double constant, onDeath;
  /// 0 without a beneficiary.
  int familyTerm;
  /// By the month of death. The product's `bequestSteps` rise when payments start and fall when they end.
  const double* weightsFrom;
  double* bequestSteps;
};

struct Premiums {
  double benefit, premium, premiumFactor;
  int lastMonth;
  const double *due, *N;
  const double *pays, *leavesPaying, *stopsPaying;
};

struct Paid {
  double value;
  /// The expected benefit after the last premium, over survivors and `stays`.
  double benefit;
};

struct Payout {
  /// The month of retirement, or 0. Its own flows are not the kernel's.
  int start;
  /// The months of the last certain payment, and of the last of all.
  int lastCertain, last;
  bool monthly;
  const double *due, *N, *C;
};

/// `scale` multiplies the flows that are added, but not the value that is returned.
template <Isa>
struct FlowKernels {
  /// From month 1 to the last premium.
  static Paid whilePaying(const Course& course, const Deferment& deferment, const Premiums& premiums,
                          double scale);

  /// For a benefit of 1.
  static double whileDeferred(const Course& course, const Deferment& deferment, int from, int to,
                              double scale);

  /// For a benefit of 1.
  static double whileRetired(const Course& course, const Payout& payout, double scale);
};

}  // namespace pensio::provisions
