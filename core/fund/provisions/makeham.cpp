#include "fund/provisions/makeham.hpp"

#include "fund/provisions/policy.hpp"
#include "numerics/portable_math.hpp"

namespace pensio::provisions {
namespace {

/// An antiderivative of the force.
double hazardTo(const MakehamParameters& law, double age) {
  const double bend = std::min(age, law.linearFromAge);
  const double beyond = age - bend;
  const double growth = portable::expm1(law.gamma * (bend - law.f));
  return law.alpha * age +
         law.beta * (growth / law.gamma + (growth + 1) * beyond * (1 + law.gamma * beyond / 2));
}

}  // namespace

Coverage Makeham::coverage() const { return {0, lastAge / 12, 0}; }

Survival Makeham::survival(double age, int /*year*/, double /*trend*/) const {
  const double horizon = coverage().maxAge - age;
  return {[law = parameters_, start = hazardTo(parameters_, age), age, horizon](double years) {
            return years > horizon + 1e-9 ? 0 : portable::exp(start - hazardTo(law, age + years));
          },
          horizon};
}

}  // namespace pensio::provisions
