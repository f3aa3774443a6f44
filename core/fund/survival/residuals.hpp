// Poisson deviance residuals by age, and the classical tests of a graduation on them. If the model is right,
// they are close to independent standard normal numbers.
#pragma once

#include "fund/survival/exposure.hpp"

namespace pensio::survival {

struct Residual {
  /// Years of age, both included.
  int fromAge = 0, toAge = 0;
  double deaths = 0, expected = 0, value = 0;
};

/// Neighbouring ages are pooled until they expect five deaths: below that a residual is far from normal.
std::vector<Residual> residualsOf(const AgeTable& table);

struct TestResult {
  double statistic = 0, pValue = 1;
  /// Of a chi-squared statistic.
  std::optional<double> degreesOfFreedom = {};
};

/// A test is missing where there are too few residuals for it.
struct ResidualTests {
  /// The sum of squares. It finds residuals that are too large.
  std::optional<TestResult> chiSquared;
  /// The number of runs of one sign, with the exact chance of as few (Wald and Wolfowitz).
  std::optional<TestResult> runs;
  /// The correlation of neighbours, with the chance of one as high.
  std::optional<TestResult> lagOne;
  /// Pearson's statistic for the counts in classes that are equally likely under the normal law.
  std::optional<TestResult> standardDeviations;
  /// The number of positive residuals, with the two-sided binomial chance.
  std::optional<TestResult> bias;
};

/// `fitted` is the number of degrees of freedom that the fit has used.
ResidualTests testResiduals(std::span<const double> residuals, int fitted);

/// The estimated parameters that shape the curve by age of all lives together.
int ageParametersOf(const Fit& fit);

}  // namespace pensio::survival
