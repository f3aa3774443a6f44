#include "fund/survival/bands.hpp"

#include <algorithm>

#include "fund/survival/amounts.hpp"
#include "fund/survival/selection.hpp"

namespace pensio::survival {

Factor bandsOf(Lives lives, std::string name, const Borders& borders) {
  Factor bands{std::move(name)};
  for (std::size_t band = 0; band <= borders.size(); ++band) bands.levels.push_back(std::to_string(band + 1));
  bands.levelOf.reserve(lives.size());
  for (const Life& life : lives) {
    const auto above = std::upper_bound(borders.begin(), borders.end(), life.pension.value_or(0));
    bands.levelOf.push_back(static_cast<Level>(above - borders.begin()));
  }
  return bands;
}

Borders vigintiles(Lives lives) {
  const std::vector<double> pensions = sortedPensions(lives);
  Borders borders;
  for (std::size_t part = 1; part < 20 && !pensions.empty(); ++part) {
    double border = pensions[part * pensions.size() / 20];
    // Where many have the very smallest pension, they are a band and the next starts above them.
    const auto next = std::upper_bound(pensions.begin(), pensions.end(), pensions.front());
    if (border == pensions.front() && next != pensions.end()) border = *next;
    if (border > (borders.empty() ? pensions.front() : borders.back())) borders.push_back(border);
  }
  return borders;
}

std::vector<Borders> choicesOf(const Borders& candidates, std::size_t count) {
  std::vector<Borders> choices(1);
  for (std::size_t taken = 0; taken < count; ++taken) {
    std::vector<Borders> longer;
    for (const Borders& choice : choices) {
      for (const double border : candidates) {
        if (choice.empty() || border > choice.back()) longer.emplace_back(choice).push_back(border);
      }
    }
    choices = std::move(longer);
  }
  return choices;
}

std::vector<BandTrial> searchBands(Lives lives, const Fit& fit, const Factor& bands,
                                   const std::vector<Borders>& choices, Progress& progress) {
  std::vector<std::optional<double>> aics(choices.size());
  const auto fitChoice = [&](std::size_t choice) {
    Factor trial = bandsOf(lives, bands.name, choices[choice]);
    trial.baseline = bands.baseline;
    Model model = fit.model;
    for (Term& term : model.terms) term.factor = term.factor == &bands ? &trial : term.factor;
    const Fit tried = fitModel(lives, model, {.quick = true, .guess = fit.values});
    if (tried.converged && !tried.jumps) aics[choice] = tried.aic();
  };
  fitEach(choices.size(), fitChoice, progress);
  std::vector<BandTrial> trials;
  for (std::size_t choice = 0; choice < choices.size(); ++choice) {
    if (aics[choice]) trials.push_back({choices[choice], *aics[choice]});
  }
  std::stable_sort(trials.begin(), trials.end(), [](const auto& a, const auto& b) { return a.aic < b.aic; });
  return trials;
}

}  // namespace pensio::survival
