// Choices between models, by Akaike's criterion: the law, the terms, and a scheme's own effect.
#pragma once

#include <functional>

#include "fund/survival/fit.hpp"

namespace pensio::survival {

/// Calls `fit` for each of `count` candidates, on all cores. Each advances `progress` by 1.
void fitEach(std::size_t count, const std::function<void(std::size_t)>& fit, Progress& progress);

/// Every law that has the components on which the terms act, the best first. Advances `progress` by 6.
std::vector<Fit> compareLaws(Lives lives, const std::vector<Term>& terms, Progress& progress);

struct SelectionStep {
  Term term;
  bool added = false;
  /// After the step.
  double aic = 0;
};

struct Selection {
  /// With every candidate.
  double startingAic = 0;
  std::vector<SelectionStep> steps;
  Fit fit;
};

/// Drops or restores one term at a time, the most useful step first, until none lowers the AIC. A factor's
/// effect on the level stays for as long as any of its other terms does.
Selection selectTerms(Lives lives, const Fit& full, Progress& progress);

/// Whether one level of a factor has mortality of its own, once the model's other factors are allowed for.
struct SchemeTest {
  Totals totals;
  /// On alpha. The standard error is missing where the effect is not identified.
  double effect = 0;
  std::optional<double> standardError = {};
  /// Twice the gain in log-likelihood.
  double likelihoodRatio = 0;
  /// Missing if the other factors already single the scheme out, or a fit did not converge.
  std::optional<double> pValue = {};
};

/// The model's own terms in `schemes` are left out of both sides of the test. Advances `progress` by 2.
SchemeTest testScheme(Lives lives, Model model, const Factor& schemes, Level scheme, Progress& progress);

}  // namespace pensio::survival
