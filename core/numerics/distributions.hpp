// Distribution functions for tests and intervals. They rest on portable_math.hpp, not on the C library, so
// that a p-value is the same everywhere.
#pragma once

namespace pensio {

/// For x > 0.
double logGamma(double x);

/// Keeps its relative precision in the lower tail.
double normalCdf(double z);

/// For 0 < p < 1, to full precision. portable::normalQuantile is quicker, and good enough for drawing.
double normalInverse(double p);

/// The chance of more than `x`.
double chiSquaredTail(double x, double degreesOfFreedom);

/// The chance of at most `successes`.
double binomialCdf(double successes, double trials, double chance);

/// The quantile of Student's t, for 0 < p < 1.
double studentInverse(double p, double degreesOfFreedom);

}  // namespace pensio
