#include "mortality/lee_carter.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/portable_math.hpp"

namespace pensio {
namespace {

// Nobody survives a day at the upper bound or dies at the lower. They keep logarithms finite.
constexpr double lowestForce = 1e-300;
constexpr double highestForce = 1e6;

}  // namespace

Coverage LeeCarter::coverage() const {
  return {parameters_.firstAge, parameters_.maxAge, parameters_.firstYear};
}

double LeeCarter::kappa(int year) const {
  const int beyond = year - parameters_.lastYear();
  if (beyond <= 0) return parameters_.kappa.at(year - parameters_.firstYear);
  return parameters_.kappa.back() + beyond * parameters_.drift;
}

double LeeCarter::fittedForce(int age, double kappa) const {
  const std::size_t index = age - parameters_.firstAge;
  return std::clamp(portable::exp(parameters_.alpha.at(index) + parameters_.beta.at(index) * kappa),
                    lowestForce, highestForce);
}

double LeeCarter::force(int age, double kappa) const {
  if (age <= parameters_.lastAge()) return parameters_.factor * fittedForce(age, kappa);
  const auto squaredGap = [this](int from) {
    const double gap = parameters_.maxAge - from;
    return gap * gap;
  };
  double products = 0;
  double squares = 0;
  for (int fitted = parameters_.closingFromAge; fitted <= parameters_.lastAge(); ++fitted) {
    products += squaredGap(fitted) * portable::log(-portable::expm1(-fittedForce(fitted, kappa)));
    squares += squaredGap(fitted) * squaredGap(fitted);
  }
  const double logQ = products / squares * squaredGap(age);
  return parameters_.factor * std::min(-portable::log(-portable::expm1(logQ)), highestForce);
}

Survival LeeCarter::survival(double age, int year, double trend) const {
  const double shift = trend * std::sqrt(parameters_.variance * std::max(0, year - parameters_.lastYear()));
  const int firstAge = static_cast<int>(age);
  std::vector<double> forces;
  for (int later = 0; firstAge + later < parameters_.maxAge; ++later) {
    forces.push_back(force(firstAge + later, kappa(year + later) + shift));
  }
  return survivalFromForces(std::move(forces), age - firstAge);
}

}  // namespace pensio
