#include "mortality/law.hpp"

#include "numerics/portable_math.hpp"

namespace pensio {

MortalityLaw::MortalityLaw(const LawParameters& parameters)
    : parameters_(parameters),
      constant_(hasMakehamTerm(parameters.law) ? portable::exp(parameters.epsilon) : 0),
      damping_(isLogistic(parameters.law) ? portable::exp(hasBeardTerm(parameters.law) ? parameters.rho : 0)
                                          : 0) {}

double MortalityLaw::senescence(double age, double time) const {
  return portable::exp(parameters_.alpha + parameters_.beta * age +
                       parameters_.trend * (time - parameters_.baseYear));
}

double MortalityLaw::force(double age, double time) const {
  const double level = senescence(age, time);
  return (constant_ + level) / (1 + damping_ * level);
}

double MortalityLaw::hazard(double age, double time, double years) const {
  // mu = constant + (1 - constant damping) e^z / (1 + damping e^z), and z is linear in time.
  const double slope = parameters_.beta + parameters_.trend;
  const double level = senescence(age, time);
  const double span = slope * years == 0 ? years : portable::expm1(slope * years) / slope;
  double integral = level / (1 + damping_ * level) * span;
  if (const double growth = damping_ * slope * integral; growth < -0.5) {
    const double end = level * portable::exp(slope * years);
    integral = portable::log((1 + damping_ * end) / (1 + damping_ * level)) / (damping_ * slope);
  } else if (growth != 0) {
    integral *= portable::log1p(growth) / growth;
  }
  return constant_ * years + (1 - constant_ * damping_) * integral;
}

Survival MortalityLaw::survival(double age, int year, double /*trend*/) const {
  const double horizon = lawMaxAge - age;
  return {[law = *this, age, year, horizon](double years) {
            return years > horizon + 1e-9 ? 0 : portable::exp(-law.hazard(age, year, years));
          },
          horizon};
}

}  // namespace pensio
