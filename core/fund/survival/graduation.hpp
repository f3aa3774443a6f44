// From records to the chosen model: first the pension bands, then the law, then the terms.
#pragma once

#include "fund/survival/bands.hpp"
#include "fund/survival/selection.hpp"

namespace pensio::survival {

struct Recipe {
  /// Empty for the one with the lowest AIC.
  std::optional<Law> law = {};
  std::vector<Term> terms = {};
  /// Whether the terms are only candidates.
  bool select = false;
  /// The factor of pension bands, if its borders are to be searched for among `bandChoices`. It is changed.
  Factor* bands = nullptr;
  std::vector<Borders> bandChoices = {};

  /// About how many models will be fitted.
  [[nodiscard]] double expectedFits() const;
};

struct Graduation {
  Fit fit;
  /// The best first, where there was a choice.
  std::vector<Fit> laws = {};
  std::vector<BandTrial> bandTrials = {};
  std::optional<Selection> selection = {};
};

/// Advances `progress` by 1 for each fit. Throws CannotFit.
Graduation graduate(Lives lives, const Recipe& recipe, Progress& progress);

}  // namespace pensio::survival
