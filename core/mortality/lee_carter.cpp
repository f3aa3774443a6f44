#include "mortality/lee_carter.hpp"

#include <algorithm>
#include <cmath>

#include "mortality/closing.hpp"
#include "numerics/portable_math.hpp"

namespace pensio {
namespace {

// Keeps logarithms finite.
constexpr double lowestForce = 1e-300;

}  // namespace

Coverage LeeCarter::coverage() const {
  return {parameters_.firstAge, parameters_.maxAge, parameters_.firstYear, parameters_.lastYear()};
}

double LeeCarter::yearsOfDrift(int year) const {
  const double beyond = std::max(0, year - parameters_.lastYear());
  if (!parameters_.convergence) return beyond;
  const double period = parameters_.convergence->years;
  return beyond < period ? beyond - beyond * beyond / (2 * period) : period / 2;
}

double LeeCarter::kappa(int year) const {
  if (year <= parameters_.lastYear()) return parameters_.kappa.at(year - parameters_.firstYear);
  return parameters_.kappa.back() + yearsOfDrift(year) * parameters_.drift;
}

double LeeCarter::fittedForce(int age, double kappa, double level) const {
  const std::size_t index = age - parameters_.firstAge;
  return std::clamp(portable::exp(parameters_.alpha.at(index) + parameters_.beta.at(index) * kappa + level),
                    lowestForce, highestForce);
}

double LeeCarter::force(int age, double kappa, double level) const {
  if (age <= parameters_.lastAge()) return parameters_.factor * fittedForce(age, kappa, level);
  Closing closing(parameters_.maxAge);
  for (int fitted = parameters_.closingFromAge; fitted <= parameters_.lastAge(); ++fitted)
    closing.fitTo(fitted, -portable::expm1(-fittedForce(fitted, kappa, level)));
  return parameters_.factor * closing.force(age);
}

double LeeCarter::forceIn(int age, int year, double shift) const {
  double level = 0;
  if (parameters_.convergence && year > parameters_.lastYear())
    level = (year - parameters_.lastYear() - yearsOfDrift(year)) *
            portable::log1p(-parameters_.convergence->rate);
  return force(age, kappa(year) + shift, level);
}

Survival LeeCarter::survival(double age, int year, double trend) const {
  const double shift = trend * std::sqrt(parameters_.variance * std::max(0, year - parameters_.lastYear()));
  // The drift is the mean step since the first year, so it takes up its part of the shift.
  const double driftShift =
      parameters_.kappa.size() > 1 ? shift / std::max(1, year - parameters_.firstYear) : 0;
  const int firstAge = static_cast<int>(age);
  std::vector<double> forces;
  for (int later = 0; firstAge + later < parameters_.maxAge; ++later) {
    const double drifted = driftShift * (yearsOfDrift(year + later) - yearsOfDrift(year));
    forces.push_back(forceIn(firstAge + later, year + later, shift + drifted));
  }
  return survivalFromForces(std::move(forces), age - firstAge);
}

}  // namespace pensio
