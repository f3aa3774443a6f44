// A projected table after Lee and Carter (1992):
//   ln mu(x, t) = alpha(x) + beta(x) kappa(t), with kappa a random walk with drift after its last year
// With convergence, the yearly change in ln mu moves evenly from beta(x) drift to ln(1 - rate).
// Above the last age each year is closed (see closing.hpp) by a fit from `closingFromAge` on.
// The force is then multiplied by `factor`, which relates a fund to the population.
#pragma once

#include <vector>

#include "mortality/mortality.hpp"

namespace pensio {

struct Convergence {
  /// The yearly fall in mortality in the long run.
  double rate = 0;
  int years = 1;
};

struct LeeCarterParameters {
  int firstAge = 0;
  std::vector<double> alpha, beta;
  int firstYear = 0;
  std::vector<double> kappa;
  double drift = 0, variance = 0;
  int closingFromAge = 0, maxAge = 0;
  double factor = 1;
  std::optional<Convergence> convergence = {};

  [[nodiscard]] int lastAge() const { return firstAge + static_cast<int>(alpha.size()) - 1; }
  [[nodiscard]] int lastYear() const { return firstYear + static_cast<int>(kappa.size()) - 1; }
};

class LeeCarter final : public Mortality {
 public:
  explicit LeeCarter(LeeCarterParameters parameters) : parameters_(std::move(parameters)) {}

  [[nodiscard]] Coverage coverage() const override;

  /// Follows the cohort: each later year of age takes the next calendar year.
  [[nodiscard]] Survival survival(double age, int year, double trend) const override;

  /// Fitted, or forecast by the drift.
  [[nodiscard]] double kappa(int year) const;

  /// How many years' worth of drift there has been by then.
  [[nodiscard]] double yearsOfDrift(int year) const;

  /// After closing and the factor, for an age below `maxAge`. `level` is added to ln mu before them.
  [[nodiscard]] double force(int age, double kappa, double level = 0) const;

  /// The same in a calendar year, with kappa `shift` away from its forecast.
  [[nodiscard]] double forceIn(int age, int year, double shift = 0) const;

  [[nodiscard]] const LeeCarterParameters& parameters() const { return parameters_; }

 private:
  [[nodiscard]] double fittedForce(int age, double kappa, double level) const;

  LeeCarterParameters parameters_;
};

}  // namespace pensio
