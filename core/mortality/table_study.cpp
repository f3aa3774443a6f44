#include "mortality/table_study.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/portable_math.hpp"

namespace pensio {

LeeCarterFit fitTable(const Observations& data, const TableRecipe& recipe) {
  LeeCarterFit fit = fitLeeCarter(data, recipe.method);
  fit.parameters.closingFromAge = recipe.closingFromAge;
  fit.parameters.maxAge = recipe.maxAge;
  fit.parameters.convergence = recipe.convergence;
  return fit;
}

Band kappaBand(const LeeCarterFit& fit, int year) {
  const LeeCarter table(fit.parameters);
  const double driftError = table.yearsOfDrift(year) * fit.driftStandardError;
  const double spread =
      std::sqrt((year - fit.parameters.lastYear()) * fit.parameters.variance + driftError * driftError);
  Band band;
  for (std::size_t level = 0; level < band.size(); ++level)
    band[level] = table.kappa(year) + spread * portable::normalQuantile(bandLevels[level]);
  return band;
}

double periodLifeExpectancy(const LeeCarter& table, int age, int year, double shift) {
  std::vector<double> forces;
  for (int later = age; later < table.parameters().maxAge; ++later)
    forces.push_back(table.forceIn(later, year, shift));
  return lifeExpectancy(survivalFromForces(std::move(forces), 0));
}

Band lifeExpectancyBand(const LeeCarterFit& fit, int age, int year) {
  const LeeCarter table(fit.parameters);
  Band band = kappaBand(fit, year);
  for (double& value : band) value = periodLifeExpectancy(table, age, year, value - table.kappa(year));
  std::sort(band.begin(), band.end());
  return band;
}

std::optional<double> observedLifeExpectancy(const Observations& data, const LeeCarterParameters& table,
                                             int age, int year) {
  std::vector<double> forces;
  Closing closing(table.maxAge);
  bool closable = false;
  for (int each = std::min(age, table.closingFromAge); each <= data.lastAge; ++each) {
    const Observations::Cell& cell = data.at(each, year);
    if (!cell.used()) return {};
    const double force = std::min(cell.deaths / cell.exposure, highestForce);
    if (each >= age) forces.push_back(force);
    if (each >= table.closingFromAge && force > 0) {
      closing.fitTo(each, -portable::expm1(-force));
      closable = true;
    }
  }
  if (!closable) return {};
  for (int each = data.lastAge + 1; each < table.maxAge; ++each) forces.push_back(closing.force(each));
  return lifeExpectancy(survivalFromForces(std::move(forces), 0));
}

DeathTotals deathTotals(const Observations& data, const LeeCarter& table, int from, int to) {
  DeathTotals totals;
  for (int year = from; year <= to; ++year) {
    for (int age = data.firstAge; age <= data.lastAge; ++age) {
      const Observations::Cell& cell = data.at(age, year);
      if (!cell.used()) continue;
      totals.actual += cell.deaths;
      totals.expected += cell.exposure * table.forceIn(age, year);
    }
  }
  return totals;
}

TableBacktest backtestTable(const Observations& data, const TableRecipe& recipe, int lastYear, int age) {
  Observations earlier = data;
  earlier.cells.resize(std::max(0, lastYear - data.firstYear + 1) * data.ages());
  const LeeCarterFit fit = fitTable(earlier, recipe);
  const LeeCarter table(fit.parameters);
  TableBacktest backtest;
  backtest.lastYear = fit.parameters.lastYear();
  double observed = 0;
  double inside = 0;
  for (int year = lastYear + 1; year <= data.lastYear(); ++year) {
    if (!data.usesYear(year)) continue;
    backtest.years.push_back({year, lifeExpectancyBand(fit, age, year),
                              observedLifeExpectancy(data, fit.parameters, age, year),
                              deathTotals(data, table, year, year)});
    if (const TableBacktest::Year& last = backtest.years.back(); last.observed) {
      ++observed;
      if (*last.observed >= last.forecast.front() && *last.observed <= last.forecast.back()) ++inside;
    }
  }
  const DeathTotals all = deathTotals(data, table, lastYear + 1, data.lastYear());
  backtest.actualOverExpected = all.actual / all.expected;
  if (observed > 0) backtest.coverage = inside / observed;
  return backtest;
}

double FundFactor::standardError() const { return std::sqrt(deaths.actual) / deaths.expected; }

}  // namespace pensio
