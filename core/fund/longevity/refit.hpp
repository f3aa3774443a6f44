// Lee and Carter's least-squares fit, done again after some years have been added to the data.
//
// A table keeps no residuals, so its fitted rates stand in for the past. Residuals are orthogonal to beta,
// to kappa and to a constant. They therefore do not move the new fit at all if the new years lie on the
// model, and only to second order if they do not.
//
// The past then has rank one, so power iteration finds the first singular vectors in a few passes over the
// new years alone.
#pragma once

#include <span>

#include "mortality/lee_carter.hpp"

namespace pensio::longevity {

/// Fits alpha, beta and kappa anew, and lengthens kappa. `logRates` holds the new years, each by age. Rates
/// do not depend on the origin and the unit of kappa, and those are kept as they were. Throws CannotFit.
void refit(LeeCarterParameters& table, std::span<const double> logRates);

/// Takes from `values` their part along `direction`, which is not zero.
void removeAlong(std::span<double> values, std::span<const double> direction);

}  // namespace pensio::longevity
