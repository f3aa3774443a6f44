#include "formats/units.hpp"

#include <algorithm>

#include "formats/names.hpp"

namespace pensio {
namespace {

/// With "p.m." and "p/a" as one word each.
std::vector<std::string> unitWords(std::string_view heading) {
  std::vector<std::string> words;
  for (const std::string& word : wordsOf(heading)) {
    if (!words.empty() && words.back() == "p" && word.size() == 1) {
      words.back() += word;
    } else {
      words.push_back(word);
    }
  }
  return words;
}

bool namesUnit(std::string_view heading, std::initializer_list<std::string_view> stems,
               std::initializer_list<std::string_view> abbreviations) {
  const std::string key = nameKey(heading);
  const std::vector<std::string> words = unitWords(heading);
  return std::any_of(stems.begin(), stems.end(),
                     [&key](std::string_view stem) { return key.find(stem) != std::string::npos; }) ||
         std::any_of(words.begin(), words.end(),
                     [&](const std::string& word) { return isOneOf(word, abbreviations); });
}

/// Alone, or joined to a currency as in "kEUR" and "€m".
bool isMultiple(std::string_view word) {
  for (const std::string_view currency : {"eur", "€", "sek", "nok", "dkk", "kr", "chf", "gbp", "£", "usd"}) {
    const bool before = word.starts_with(currency);
    if (!before && !word.ends_with(currency)) continue;
    word = word.substr(before ? currency.size() : 0, word.size() - currency.size());
    if (word == "t") return true;
    break;
  }
  return isOneOf(word, {"000", "000s", "1000", "1000s", "x1000", "k", "tsd", "m", "mn", "mln", "mio", "bn"});
}

}  // namespace

bool namesYear(std::string_view heading) {
  return namesUnit(heading, {"year", "annual", "annum"}, {"pa", "yr"});
}

bool namesPartOfYear(std::string_view heading) {
  return namesUnit(heading, {"month", "week", "quarter"}, {"pm", "pcm", "pw", "mo", "mth", "mths"});
}

void requireFullFigures(const TableReader& table, std::size_t column) {
  const std::string heading = table.heading(column);
  const std::vector<std::string> words = unitWords(heading);
  if (namesUnit(heading, {"thousand", "million", "billion"}, {}) ||
      std::any_of(words.begin(), words.end(), isMultiple))
    failHeading(table, column, "figures in full, not in thousands or millions");
}

void requireYearlyAmounts(const TableReader& table, std::size_t column) {
  if (namesPartOfYear(table.heading(column))) failHeading(table, column, "amounts for a whole year");
  requireFullFigures(table, column);
}

void failHeading(const TableReader& table, std::size_t column, std::string_view what) {
  throw FormatError("Column " + cited(table.heading(column)) + " must hold " + std::string(what) + ".",
                    table.source().header().number);
}

}  // namespace pensio
