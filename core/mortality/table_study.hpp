// From observations to a projected table, and the figures by which to judge it.
#pragma once

#include <array>

#include "mortality/closing.hpp"
#include "mortality/lee_carter_fit.hpp"

namespace pensio {

struct TableRecipe {
  FitMethod method = FitMethod::poisson;
  int closingFromAge = 0, maxAge = usualMaxAge;
  std::optional<Convergence> convergence = {};
};

/// A fit whose parameters make a whole table. Throws CannotFit.
LeeCarterFit fitTable(const Observations& data, const TableRecipe& recipe);

inline constexpr std::array<double, 5> bandLevels = {0.05, 0.15, 0.5, 0.85, 0.95};

/// One value for each of the levels.
using Band = std::array<double, bandLevels.size()>;

/// h years on, kappa's variance is h times that of a step plus h^2 times that of the drift.
Band kappaBand(const LeeCarterFit& fit, int year);

/// At the rates of one calendar year, with kappa `shift` away from its forecast.
double periodLifeExpectancy(const LeeCarter& table, int age, int year, double shift = 0);

/// At the percentiles of kappa.
Band lifeExpectancyBand(const LeeCarterFit& fit, int age, int year);

/// From that year's crude rates, closed as the table is. Empty if cells are missing.
std::optional<double> observedLifeExpectancy(const Observations& data, const LeeCarterParameters& table,
                                             int age, int year);

struct DeathTotals {
  double actual = 0, expected = 0;
};

/// Over the cells of the years `from` to `to`, which the table must cover.
DeathTotals deathTotals(const Observations& data, const LeeCarter& table, int from, int to);

struct TableBacktest {
  struct Year {
    int year = 0;
    Band forecast = {};
    std::optional<double> observed;
    DeathTotals deaths;
  };

  int lastYear = 0;
  std::vector<Year> years;
  double actualOverExpected = 0;
  /// The share of observed life expectancies that lie within the outer percentiles.
  std::optional<double> coverage;
};

/// Fits the years up to `lastYear`, and forecasts the others, of which there must be one. Throws CannotFit.
TableBacktest backtestTable(const Observations& data, const TableRecipe& recipe, int lastYear, int age);

/// The fund's force of mortality over the table's, by Poisson maximum likelihood.
struct FundFactor {
  DeathTotals deaths;

  [[nodiscard]] double value() const { return deaths.actual / deaths.expected; }
  [[nodiscard]] double standardError() const;
};

}  // namespace pensio
