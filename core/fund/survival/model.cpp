#include "fund/survival/model.hpp"

#include <algorithm>

#include "mortality/lee_carter_fit.hpp"

namespace pensio::survival {
namespace {

std::string qualified(const std::string& name, Component component) {
  if (component == Component::level) return name;
  return name + ":" + std::string(componentNames[static_cast<int>(component)]);
}

void splitBy(Combinations& combinations, const Factor& factor) {
  const std::size_t levels = factor.levels.size();
  std::vector<std::uint32_t> place(combinations.all.size() * levels);
  for (std::size_t life = 0; life < combinations.of.size(); ++life) {
    combinations.of[life] = combinations.of[life] * levels + factor.levelOf[life];
    place[combinations.of[life]] = 1;
  }
  std::vector<Combination> finer;
  for (std::size_t pair = 0; pair < place.size(); ++pair) {
    if (place[pair] == 0) continue;
    if (finer.size() == maxCombinations) {
      throw CannotFit("The risk factors form more than " + std::to_string(maxCombinations) +
                      " combinations. Use fewer factors, or merge levels.");
    }
    place[pair] = finer.size();
    finer.emplace_back(combinations.all[pair / levels]).push_back(static_cast<Level>(pair % levels));
  }
  for (std::uint32_t& index : combinations.of) index = place[index];
  combinations.all = std::move(finer);
}

}  // namespace

std::string Term::name() const {
  if (factor == nullptr) return std::string(componentNames[static_cast<int>(component)]);
  return qualified(factor->name, component);
}

bool Term::suits(Law law) const {
  if (component == Component::makeham) return hasMakehamTerm(law);
  return component != Component::beard || hasBeardTerm(law);
}

std::string Parameter::name() const {
  if (term.factor == nullptr) return term.name();
  return qualified(term.factor->name + "." + term.factor->levels[level], term.component);
}

bool Model::has(const Term& term) const { return std::find(terms.begin(), terms.end(), term) != terms.end(); }

std::vector<const Factor*> Model::factors() const {
  std::vector<const Factor*> found;
  for (const Term& term : terms) {
    if (term.factor != nullptr && std::find(found.begin(), found.end(), term.factor) == found.end())
      found.push_back(term.factor);
  }
  return found;
}

std::vector<Parameter> Model::parameters() const {
  std::vector<Parameter> all{{{nullptr, Component::level}}, {{nullptr, Component::age}}};
  if (has(timeTrend)) all.push_back({timeTrend});
  if (hasMakehamTerm(law)) all.push_back({{nullptr, Component::makeham}});
  if (hasBeardTerm(law)) all.push_back({{nullptr, Component::beard}});
  for (const Term& term : terms) {
    for (std::size_t level = 0; term.factor != nullptr && level < term.factor->levels.size(); ++level) {
      if (level != term.factor->baseline) all.push_back({term, static_cast<Level>(level)});
    }
  }
  return all;
}

std::vector<std::size_t> Model::parametersOf(const Combination& combination) const {
  const std::vector<const Factor*> order = factors();
  const std::vector<Parameter> all = parameters();
  std::vector<std::size_t> indices;
  for (std::size_t index = 0; index < all.size(); ++index) {
    const auto factor = std::find(order.begin(), order.end(), all[index].term.factor);
    if (factor == order.end() || combination[factor - order.begin()] == all[index].level)
      indices.push_back(index);
  }
  return indices;
}

LawParameters Model::lawOf(const Combination& combination, std::span<const double> values) const {
  LawParameters sum{.law = law, .baseYear = baseYear};
  double* const components[] = {&sum.alpha, &sum.beta, &sum.trend, &sum.epsilon, &sum.rho};
  const std::vector<Parameter> all = parameters();
  for (const std::size_t index : parametersOf(combination))
    *components[static_cast<int>(all[index].term.component)] += values[index];
  return sum;
}

Combinations combine(const Model& model, std::size_t lives) {
  Combinations combinations{std::vector<Combination>(1), std::vector<std::uint32_t>(lives)};
  for (const Factor* factor : model.factors()) splitBy(combinations, *factor);
  return combinations;
}

}  // namespace pensio::survival
