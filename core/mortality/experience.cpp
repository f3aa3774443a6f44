#include "mortality/experience.hpp"

#include <algorithm>

#include "numerics/portable_math.hpp"

namespace pensio {
namespace {

struct YearOfAge {
  /// The logarithms of the chance of reaching it, on the table and with the factors.
  double tableStart = 0, start = 0;
  /// Of the table's force.
  double multiple = 1;
};

double multipleOf(double force, double factor) {
  if (factor == 1 || force <= 0) return factor;
  const double q = -factor * portable::expm1(-force);
  return (q < 1 ? -portable::log1p(-q) : highestForce) / force;
}

}  // namespace

Survival ExperienceMortality::survival(double age, int year, double trend) const {
  Survival life = table_->survival(age, year, trend);
  const int wholeAge = static_cast<int>(age);
  const double offset = age - wholeAge;
  std::vector<YearOfAge> years(1);
  for (int later = 0;; ++later) {
    const double end = later + 1 - offset;
    const double alive = life.after(end);
    if (alive <= 0) break;
    YearOfAge& current = years.back();
    const double hazard = current.tableStart - portable::log(alive);
    current.multiple = multipleOf(hazard / std::min(end, 1.0), factors_.at(wholeAge + later));
    years.push_back({portable::log(alive), current.start - current.multiple * hazard});
  }
  auto after = [onTable = std::move(life.after), years = std::move(years), offset](double time) {
    const double alive = onTable(time);
    if (alive <= 0) return 0.0;
    const YearOfAge& current = years[std::min(static_cast<std::size_t>(offset + time), years.size() - 1)];
    return portable::exp(current.start +
                         current.multiple * std::min(0.0, portable::log(alive) - current.tableStart));
  };
  return {std::move(after), life.horizon};
}

}  // namespace pensio
