#include "mortality/lee_carter_fit.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "numerics/portable_math.hpp"

namespace pensio {
namespace {

constexpr int maxIterations = 2000;
/// Of the largest change in any log rate.
constexpr double tolerance = 1e-11;

double sum(const std::vector<double>& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

double largestSize(const std::vector<double>& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

/// Newton's steps, in turn for each year's kappa and for each age's alpha and beta together.
class Alternation {
 public:
  Alternation(const Observations& data, const std::vector<int>& years, FitMethod method)
      : alpha(data.ages()), beta(data.ages(), 1.0 / data.ages()), kappa(years.size()), method_(method) {
    std::vector<double> deaths(data.ages());
    std::vector<double> exposures(data.ages());
    for (std::size_t year = 0; year < years.size(); ++year) {
      for (std::size_t age = 0; age < alpha.size(); ++age) {
        const Observations::Cell& cell = data.at(data.firstAge + static_cast<int>(age), years[year]);
        if (!cell.used()) continue;
        const double observed =
            method == FitMethod::svd ? portable::log(cell.deaths / cell.exposure) : cell.deaths;
        cells_.push_back({age, year, observed, cell.exposure});
        deaths[age] += cell.deaths;
        exposures[age] += cell.exposure;
      }
    }
    for (std::size_t age = 0; age < alpha.size(); ++age)
      alpha[age] = portable::log(deaths[age] / exposures[age]);
  }

  /// Returns a bound on the change in any log rate.
  double step() {
    const double change = stepYears();
    return std::max(change, stepAges());
  }

  void normalise() {
    const double mean = sum(kappa) / static_cast<double>(kappa.size());
    const double scale = sum(beta);
    for (std::size_t age = 0; age < alpha.size(); ++age) {
      alpha[age] += beta[age] * mean;
      beta[age] /= scale;
    }
    for (double& value : kappa) value = (value - mean) * scale;
  }

  std::vector<double> alpha, beta, kappa;

 private:
  struct Cell {
    std::size_t age, year;
    double observed, exposure;
  };

  /// The log-likelihood's first derivative in a log rate, and minus its second.
  struct Slopes {
    double score, weight;
  };

  [[nodiscard]] Slopes slopesAt(const Cell& cell) const {
    const double logRate = alpha[cell.age] + beta[cell.age] * kappa[cell.year];
    if (method_ == FitMethod::svd) return {cell.observed - logRate, 1};
    const double expected = cell.exposure * portable::exp(logRate);
    return {cell.observed - expected, expected};
  }

  /// Newton overshoots on an exponential, so no log rate may move by more than 1 at a time.
  static double damping(double change) { return 1 / std::max(1.0, change); }

  double stepYears() {
    std::vector<Slopes> years(kappa.size());
    for (const Cell& cell : cells_) {
      const Slopes slopes = slopesAt(cell);
      years[cell.year].score += slopes.score * beta[cell.age];
      years[cell.year].weight += slopes.weight * beta[cell.age] * beta[cell.age];
    }
    const double reach = largestSize(beta);
    double largest = 0;
    for (std::size_t year = 0; year < kappa.size(); ++year) {
      const double move = years[year].score / years[year].weight;
      if (!std::isfinite(move)) return HUGE_VAL;
      kappa[year] += move * damping(std::abs(move) * reach);
      largest = std::max(largest, std::abs(move) * reach);
    }
    return largest;
  }

  double stepAges() {
    struct Sums {
      double score, scoreKappa, weight, weightKappa, weightSquare;
    };
    std::vector<Sums> ages(alpha.size());
    for (const Cell& cell : cells_) {
      const auto [score, weight] = slopesAt(cell);
      const double index = kappa[cell.year];
      Sums& sums = ages[cell.age];
      sums = {sums.score + score, sums.scoreKappa + score * index, sums.weight + weight,
              sums.weightKappa + weight * index, sums.weightSquare + weight * index * index};
    }
    const double reach = largestSize(kappa);
    double largest = 0;
    for (std::size_t age = 0; age < alpha.size(); ++age) {
      const Sums& sums = ages[age];
      const double centre = sums.weightKappa / sums.weight;
      const double betaMove =
          (sums.scoreKappa - centre * sums.score) / (sums.weightSquare - centre * sums.weightKappa);
      const double alphaMove = sums.score / sums.weight - centre * betaMove;
      const double change = std::abs(alphaMove) + std::abs(betaMove) * reach;
      if (!std::isfinite(change)) return HUGE_VAL;
      alpha[age] += alphaMove * damping(change);
      beta[age] += betaMove * damping(change);
      largest = std::max(largest, change);
    }
    return largest;
  }

  FitMethod method_;
  std::vector<Cell> cells_;
};

/// The years with data, once it is clear that each age and year has enough.
std::vector<int> checkedYears(const Observations& data, FitMethod method) {
  std::vector<int> years;
  std::vector<int> yearsWithDeaths(data.ages());
  for (int year = data.firstYear; year <= data.lastYear(); ++year) {
    if (!data.usesYear(year)) continue;
    years.push_back(year);
    bool anyDeaths = false;
    for (int age = data.firstAge; age <= data.lastAge; ++age) {
      const Observations::Cell& cell = data.at(age, year);
      if (!cell.used()) continue;
      if (cell.deaths == 0 && method == FitMethod::svd) {
        throw CannotFit("There are no deaths at age " + std::to_string(age) + " in " + std::to_string(year) +
                        ", and svd needs their logarithm. Use the method poisson, or other ages.");
      }
      anyDeaths = anyDeaths || cell.deaths > 0;
      yearsWithDeaths[age - data.firstAge] += cell.deaths > 0 ? 1 : 0;
    }
    if (!anyDeaths)
      throw CannotFit("There are no deaths in " + std::to_string(year) + ". Leave that year out.");
  }
  if (years.size() < 3 || data.ages() < 2)
    throw CannotFit("A fit needs data for at least 2 ages and 3 years.");
  for (int age = data.firstAge; age <= data.lastAge; ++age) {
    if (yearsWithDeaths[age - data.firstAge] < 2)
      throw CannotFit("Age " + std::to_string(age) + " has deaths in fewer than 2 years. Choose other ages.");
  }
  return years;
}

/// Across a gap of h years, a random walk moves by h drifts with h times the variance.
void fitRandomWalk(LeeCarterFit& fit, const std::vector<int>& years, const std::vector<double>& kappa) {
  LeeCarterParameters& table = fit.parameters;
  const double span = years.back() - years.front();
  table.drift = (kappa.back() - kappa.front()) / span;
  table.kappa = {kappa.front()};
  for (std::size_t index = 1; index < years.size(); ++index) {
    const int gap = years[index] - years[index - 1];
    const double change = kappa[index] - kappa[index - 1];
    const double surprise = change - gap * table.drift;
    table.variance += surprise * surprise / gap / static_cast<double>(years.size() - 2);
    for (int later = 1; later < gap; ++later) {
      table.kappa.push_back(kappa[index - 1] + change * later / gap);
      fit.yearsWithoutData.push_back(years[index - 1] + later);
    }
    table.kappa.push_back(kappa[index]);
  }
  fit.driftStandardError = std::sqrt(table.variance / span);
}

}  // namespace

double devianceResidual(double deaths, double expected) {
  const double half = (deaths > 0 ? deaths * portable::log(deaths / expected) : 0) - (deaths - expected);
  return std::copysign(std::sqrt(2 * std::max(half, 0.0)), deaths - expected);
}

LeeCarterFit fitLeeCarter(const Observations& data, FitMethod method) {
  const std::vector<int> years = checkedYears(data, method);
  Alternation model(data, years, method);
  int iterations = 0;
  for (double change = 1; change > tolerance;) {
    change = model.step();
    if (std::isinf(change) || ++iterations > maxIterations) {
      throw CannotFit(
          "The fit does not converge: there are too few deaths at some ages, or no change over the years. "
          "Choose other ages, or more years.");
    }
  }
  model.normalise();
  if (!(largestSize(model.beta) <= 100))
    throw CannotFit("Mortality rises at some ages as it falls at others, so there is no common trend.");

  LeeCarterFit fit{{.firstAge = data.firstAge,
                    .alpha = model.alpha,
                    .beta = model.beta,
                    .firstYear = years.front(),
                    .kappa = {}}};
  fit.iterations = iterations;
  fitRandomWalk(fit, years, model.kappa);
  fit.degreesOfFreedom = 2 - 2 * data.ages() - static_cast<int>(years.size());
  for (std::size_t year = 0; year < years.size(); ++year) {
    for (int age = 0; age < data.ages(); ++age) {
      const Observations::Cell& cell = data.at(data.firstAge + age, years[year]);
      if (!cell.used()) continue;
      const double rate = portable::exp(model.alpha[age] + model.beta[age] * model.kappa[year]);
      const double residual = devianceResidual(cell.deaths, cell.exposure * rate);
      fit.deviance += residual * residual;
      ++fit.degreesOfFreedom;
    }
  }
  return fit;
}

}  // namespace pensio
