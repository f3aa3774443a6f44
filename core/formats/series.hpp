// Dated series: the ECB Data Portal's CSV (long or pivoted), price histories, and plain tables with a column
// of dates. A month, quarter or year stands for its last day. Rows without a value are left out.
#pragma once

#include "formats/dates.hpp"
#include "formats/input.hpp"

namespace pensio {

struct Series {
  /// The ECB's series key, or else the column's name.
  std::string name;
  /// In years, where the name gives one: SR_10Y, 3M, "10 years".
  std::optional<double> maturity = {};
  /// Rising, and never empty.
  std::vector<Date> dates = {};
  std::vector<double> values = {};
};

/// Every series of the file, or the one that `select` names, as fractions.
std::vector<Series> readRateSeries(const InputFile& file);

/// The file's only series, or the one that `select` names.
Series readOneRateSeries(const InputFile& file);

/// The column that `select` names; else the adjusted close, the close, or the only one.
Series readPriceSeries(const InputFile& file);

}  // namespace pensio
