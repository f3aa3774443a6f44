// A projected table after Lee and Carter (1992):
//   ln mu(x, t) = alpha(x) + beta(x) kappa(t), with kappa a random walk with drift after its last year
// Above the last age each year is closed after Denuit and Goderniaux (2005):
//   ln q(x, t) = c(t) (maxAge - x)^2, with c(t) fitted by least squares from `closingFromAge` on
// The force is then multiplied by `factor`, which relates a fund to the population.
#pragma once

#include <vector>

#include "mortality/mortality.hpp"

namespace pensio {

struct LeeCarterParameters {
  int firstAge = 0;
  std::vector<double> alpha, beta;
  int firstYear = 0;
  std::vector<double> kappa;
  double drift = 0, variance = 0;
  int closingFromAge = 0, maxAge = 0;
  double factor = 1;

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

  /// After closing and the factor, for an age below `maxAge`.
  [[nodiscard]] double force(int age, double kappa) const;

 private:
  [[nodiscard]] double fittedForce(int age, double kappa) const;

  LeeCarterParameters parameters_;
};

}  // namespace pensio
