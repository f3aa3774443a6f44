// Choosing a design where every unit's value is known. A design's variance then follows from a formula, and
// no sample need be drawn:
//
//   sum of (1 / pi - 1) y^2                              where units are drawn independently,
//   (1 / pi - 1) N / (N - 1) sum of (y - mean y)^2       for a simple random sample.
//
// For the regression estimator, y is the residual of the regression on the whole stratum. That is its
// variance in large samples, and a little low in small ones.
#pragma once

#include "fund/sampling/study.hpp"

namespace pensio::sampling {

struct Outlook {
  Design design;
  double expectedSize = 0, expectedFraction = 0;
  /// Standard errors, relative to the true total.
  double pi = 0, regression = 0;
};

/// The x0 at which a logistic `design` is expected to draw its `fraction` of the units.
double midpointFor(const Design& design, std::span<const double> sizes);

/// Its jobs use all cores, and advance `progress` by 1 in all.
class Planner {
 public:
  /// Keeps a reference to `strata`.
  explicit Planner(std::span<const Census> strata);

  /// Each design, used in every stratum.
  [[nodiscard]] ByStratum<std::vector<Outlook>> compare(std::span<const Design> designs,
                                                        Progress& progress) const;

  /// For each of `kinds`, the fraction or x0 with the smallest sample whose regression estimate has at most
  /// this relative standard error. The smallest comes first. None is systematic.
  [[nodiscard]] ByStratum<std::vector<Outlook>> smallest(std::span<const Design> kinds, double standardError,
                                                         Progress& progress) const;

 private:
  struct Known {
    const Census& census;
    std::vector<double> residuals;
    double total;
  };
  struct Spread;

  static Spread spreadOf(const Design& design, std::span<const Known> strata);
  static Outlook smallestOf(Design design, std::span<const Known> strata, double standardError);

  std::vector<Known> strata_;
};

}  // namespace pensio::sampling
