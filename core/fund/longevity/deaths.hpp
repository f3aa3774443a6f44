#pragma once

#include "numerics/random_stream.hpp"

namespace pensio::longevity {

/// A binomial draw, exact for any whole number of `lives`. It takes one uniform number, and about as many
/// steps as its standard deviation.
double drawDeaths(double lives, double chance, RandomStream& random);

}  // namespace pensio::longevity
