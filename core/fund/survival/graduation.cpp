#include "fund/survival/graduation.hpp"

#include "mortality/lee_carter_fit.hpp"

namespace pensio::survival {
namespace {

Graduation withBestLaw(Lives lives, const Recipe& recipe, Progress& progress) {
  if (!recipe.law) {
    std::vector<Fit> laws = compareLaws(lives, recipe.terms, progress);
    return {laws.front(), laws};
  }
  Graduation graduation{fitModel(lives, {*recipe.law, recipe.terms}, {.progress = &progress})};
  progress.advance(1);
  return graduation;
}

std::vector<BandTrial> settleBands(Lives lives, const Recipe& recipe, Progress& progress) {
  Factor& bands = *recipe.bands;
  const auto cutAt = [&](const Borders& borders) { bands.levelOf = bandsOf(lives, {}, borders).levelOf; };
  cutAt(recipe.bandChoices[recipe.bandChoices.size() / 2]);
  const Fit first = withBestLaw(lives, recipe, progress).fit;
  std::vector<BandTrial> trials = searchBands(lives, first, bands, recipe.bandChoices, progress);
  if (trials.empty())
    throw CannotFit("The fit converges for no choice of pension bands. Use fewer bands or terms.");
  cutAt(trials.front().borders);
  return trials;
}

}  // namespace

double Recipe::expectedFits() const {
  const double laws = law ? 1 : std::size(lawNames);
  const auto candidates = static_cast<double>(select ? terms.size() : 0);
  const double search = bands != nullptr ? laws + static_cast<double>(bandChoices.size()) : 0;
  return laws + search + candidates * (1 + candidates / 3);
}

Graduation graduate(Lives lives, const Recipe& recipe, Progress& progress) {
  std::vector<BandTrial> trials;
  if (recipe.bands != nullptr) trials = settleBands(lives, recipe, progress);
  Graduation graduation = withBestLaw(lives, recipe, progress);
  graduation.bandTrials = std::move(trials);
  if (recipe.select) {
    graduation.selection = selectTerms(lives, graduation.fit, progress);
    graduation.fit = graduation.selection->fit;
  }
  return graduation;
}

}  // namespace pensio::survival
