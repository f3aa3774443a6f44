// Published life tables: XTbML, and tables by age of qx, lx or mx.
#pragma once

#include "formats/age_table.hpp"

namespace pensio {

/// Chances of dying within a year. A list ends with its first 1, or where the file's figures end.
struct PublishedRates {
  int firstAge = 0;
  /// By calendar year and then age. Without `firstYear` there is one list.
  std::vector<std::vector<double>> qx = {};
  std::optional<int> firstYear = {};
  /// By age at selection and then the years since.
  int firstSelectAge = 0;
  std::vector<std::vector<double>> select = {};
};

struct PublishedTable {
  /// The file's own name for it, and which of several it is. Either may be empty.
  std::string name, choice;
  /// Women and men, or a single entry.
  std::map<Population, PublishedRates> rates;
};

/// `select` names a column, a period or a year; in XTbML "ultimate", or a table's number.
PublishedTable readLifeTable(const InputFile& file, std::optional<Measure> measure);

/// From runs of one measure, for following years or for none.
PublishedRates ratesOf(const std::vector<const AgeSeries*>& years, Measure measure, const InputFile& file);

}  // namespace pensio
