#include "formats/counts.hpp"

#include <algorithm>

#include "formats/names.hpp"

namespace pensio {

CountsFile countsIn(const AgeTable& table, Measure measure, bool mayBeUnnamed) {
  const std::string name = measure == Measure::deaths ? "deaths" : "exposures";
  if (table.byCohort) throw FormatError("The " + name + " must be by calendar year, not by year of birth.");
  const bool unnamed =
      mayBeUnnamed && std::none_of(table.series.begin(), table.series.end(),
                                   [](const AgeSeries& series) { return series.measure.has_value(); });
  CountsFile counts{table.country, {}};
  for (const AgeSeries& series : table.series) {
    if (!unnamed && series.measure != measure) continue;
    if (series.fault) throw FormatError(*series.fault);
    if (!series.year)
      throw FormatError("The " + name + R"( need a column "year", or a column for each year.)");
    if (!counts.byPopulation[series.population].emplace(*series.year, series).second)
      throw FormatError("More than one column may hold the " + name + ". Call only one " + cited(name) + ".");
  }
  if (counts.byPopulation.empty())
    throw FormatError("Neither its title nor a column's name says that it holds " + name + ".");
  return counts;
}

}  // namespace pensio
