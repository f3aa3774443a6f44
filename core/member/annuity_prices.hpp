// The annuity's price in each scenario, when it depends on that scenario's yield curve or mortality trend.
// Pricing every payment in every scenario would cost as much as the rest of a projection, so both
// dependences are interpolated: the trend's by a polynomial, the curve's by cubics between whole years.
#pragma once

#include "member/accumulation.hpp"
#include "member/trend_polynomial.hpp"

namespace pensio {

/// The price of 1 a year by scenario, in the plan's pool if it has one. `accumulation` is only read for
/// pricing on the curve.
Outcomes annuityPrices(const Plan& plan, const Scenarios& scenarios, const Accumulation& accumulation);

/// Those of the fixed annuity that a member of a pool could have bought.
Outcomes fixedAnnuityPrices(Plan plan, const Scenarios& scenarios, const Accumulation& accumulation);

}  // namespace pensio
