// Deaths, time lived and a model's expected deaths in each year of age [x, x + 1).
#pragma once

#include "fund/survival/fit.hpp"

namespace pensio::survival {

struct YearOfAge {
  double deaths = 0, exposure = 0;
  /// The integral of the fitted force over the exposure.
  double expected = 0;
};

/// From age 0 to `lawMaxAge`.
using AgeTable = std::vector<YearOfAge>;

struct Exposure {
  AgeTable all;
  /// By group, and then by level.
  std::vector<std::vector<AgeTable>> groups;
  std::vector<double> expectedByLife;
};

Exposure exposureOf(Lives lives, const Fit& fit, std::span<const Factor* const> groups);

/// The fitted counterpart of a Kaplan-Meier curve: survival from `fromAge` to the end of each year of age,
/// and last to `toAge`, at the mean fitted force of those who lived through it.
struct FittedCurve {
  std::vector<double> ages, survival;
};

FittedCurve fittedCurve(const AgeTable& table, double fromAge, double toAge);

}  // namespace pensio::survival
