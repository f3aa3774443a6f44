// What the headings and labels of a table by age say.
#pragma once

#include "formats/age_table.hpp"

namespace pensio {

struct Heading {
  std::optional<Measure> measure;
  std::optional<Population> population;
  std::optional<int> year;
  /// The words that say none of that.
  std::string rest;
  /// 100 for percent, 1,000 for per mille.
  double divisor = 1;
  bool byCohort = false;
  /// Such as life expectancy.
  bool otherMeasure = false;
};

Heading readHeading(std::string_view text);

/// A cell such as "F", "Male" or "insgesamt".
std::optional<Population> populationNamed(std::string_view text);

}  // namespace pensio
