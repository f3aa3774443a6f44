#include "formats/age_headings.hpp"

#include <set>

#include "formats/names.hpp"
#include "formats/numbers.hpp"

namespace pensio {
namespace {

std::optional<Population> populationOfWord(std::string_view word) {
  if (isOneOf(word, {"female", "females", "women", "woman", "weiblich", "frauen", "vrouwen", "femmes",
                     "mulheres", "mujeres"}))
    return Population::female;
  if (isOneOf(word,
              {"male", "males", "men", "man", "männlich", "männer", "mannen", "hommes", "homens", "hombres"}))
    return Population::male;
  if (isOneOf(word, {"total", "both", "unisex", "insgesamt", "totaal"})) return Population::total;
  return {};
}

std::optional<Measure> measureOfWord(std::string_view word) {
  if (isOneOf(word,
              {"qx", "qy", "q", "probability", "probabilities", "sterbewahrscheinlichkeit", "sterftekans"}))
    return Measure::qx;
  if (isOneOf(word, {"lx", "ly", "survivors", "überlebende"})) return Measure::lx;
  if (isOneOf(word, {"mx", "deathrate", "deathrates"})) return Measure::mx;
  if (isOneOf(word, {"deaths", "death", "dxt", "gestorbene", "sterbefälle"})) return Measure::deaths;
  if (isOneOf(word, {"exposure", "exposures", "ext", "personyears"})) return Measure::exposure;
  return {};
}

std::optional<int> yearOfWord(std::string_view word) {
  // R puts an X before a name that is a number.
  if (word.starts_with('x')) word.remove_prefix(1);
  const double year = word.size() == 4 ? parsePlainNumber(word).value_or(0) : 0;
  return year >= 1700 && year <= 2250 ? std::optional(static_cast<int>(year)) : std::nullopt;
}

/// With "q(x)" and "death rate" as one word each.
std::vector<std::string> termsOf(std::string_view text) {
  std::vector<std::string> terms;
  for (const std::string& word : wordsOf(text)) {
    const bool joins =
        !terms.empty() && ((word == "x" && terms.back().size() == 1) || measureOfWord(terms.back() + word));
    (joins ? terms.back() : terms.emplace_back()) += word;
  }
  return terms;
}

}  // namespace

std::optional<Population> populationNamed(std::string_view text) {
  if (isOneOf(text, {"f", "w", "v"})) return Population::female;
  if (isOneOf(text, {"m"})) return Population::male;
  return isOneOf(text, {"t", "all", "bothsexes"}) ? Population::total : populationOfWord(text);
}

Heading readHeading(std::string_view text) {
  Heading heading;
  std::set<Population> populations;
  std::set<Measure> measures;
  std::vector<int> years;
  const std::vector<std::string> terms = termsOf(text);
  for (const std::string& term : terms) {
    if (const std::optional<Measure> measure = measureOfWord(term)) {
      measures.insert(*measure);
      if (term == "qy" || term == "ly") populations.insert(Population::female);
    } else if (const auto population =
                   terms.size() <= 2 && term.size() == 1 ? populationNamed(term) : populationOfWord(term)) {
      populations.insert(*population);
    } else if (const std::optional<int> year = yearOfWord(term)) {
      years.push_back(*year);
    } else {
      heading.rest.append(heading.rest.empty() ? "" : " ").append(term);
      if (isOneOf(term, {"cohort", "generation", "generations", "born", "geburtsjahr"}))
        heading.byCohort = true;
      if (isOneOf(term, {"ex", "px", "dx", "ax", "tx", "expectancy", "lebenserwartung"}))
        heading.otherMeasure = true;
    }
  }
  // "Probability of death" names one measure.
  if (measures.count(Measure::qx) > 0) measures.erase(Measure::deaths);
  if (measures.size() == 1 && !heading.otherMeasure) heading.measure = *measures.begin();
  if (populations.size() == 1) heading.population = *populations.begin();
  if (years.size() == 1) heading.year = years[0];
  for (std::size_t i = 0; years.size() > 1 && i < years.size(); ++i)
    heading.rest.append(heading.rest.empty() ? "" : " ").append(std::to_string(years[i]));
  const auto holds = [](std::string_view whole, std::string_view part) {
    return whole.find(part) != std::string_view::npos;
  };
  const std::string key = nameKey(text);
  if (holds(text, "%") || holds(key, "percent")) heading.divisor = 100;
  if (holds(text, "‰") || holds(key, "1000") || holds(key, "mille")) heading.divisor = 1000;
  if (holds(key, "10000")) heading.divisor = holds(key, "100000") ? 1e5 : 1e4;
  return heading;
}

}  // namespace pensio
