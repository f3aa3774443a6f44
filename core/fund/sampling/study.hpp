// How the estimators behave over many samples, where every unit's value is known.
#pragma once

#include "fund/sampling/sample.hpp"
#include "numerics/progress.hpp"

namespace pensio::sampling {

/// A stratum with the true value of each unit.
struct Census {
  const Stratum& stratum;
  std::vector<double> values;

  [[nodiscard]] double total() const;
};

/// A finding for each stratum, and for all of them together.
template <class Finding>
struct ByStratum {
  std::vector<Finding> strata;
  Finding whole;
};

/// `amount` as a share of the size of `total`; 0 if that is.
double relativeTo(double total, double amount);

/// Errors are relative to the true total.
struct Behaviour {
  double bias = 0, standardDeviation = 0, meanAbsoluteError = 0;
  /// The share of the samples whose interval held the true total.
  double coverage = 0;
  /// For a QQ plot: the ordered errors, and those of a normal distribution of that bias and deviation.
  std::vector<double> errors, normalErrors;
};

struct Study {
  Behaviour pi, regression;
  double meanSize = 0;
};

struct StudyOptions {
  /// At least 2.
  std::size_t repetitions = 1000;
  std::uint64_t seed = 1;
  /// An interval's half width, in standard errors.
  double z = 0;
};

/// Uses all cores. `progress` advances by 1 in all.
ByStratum<Study> repeatSampling(std::span<const Census> strata, std::span<const Design> designs,
                                const StudyOptions& options, Progress& progress);

}  // namespace pensio::sampling
