// Deaths or exposures by age and calendar year.
#pragma once

#include "formats/age_table.hpp"

namespace pensio {

struct CountsFile {
  using ByYear = std::map<int, AgeSeries>;

  std::string country;
  /// The key is empty where the file names no sex.
  std::map<std::optional<Population>, ByYear> byPopulation;
};

/// `measure` is deaths or exposure. With `mayBeUnnamed`, figures that the file does not describe will do.
CountsFile countsIn(const AgeTable& table, Measure measure, bool mayBeUnnamed);

}  // namespace pensio
