// Elementary functions built from +, -, * and / alone. C libraries differ in the last bit, even between
// two processors of one family, and a request must give the same figures everywhere.
#pragma once

namespace pensio::portable {

double exp(double x);
double expm1(double x);
double log(double x);
double log1p(double x);

/// (1 + rate)^years.
double compound(double rate, double years);

/// The standard normal quantile of 0 < p < 1, within 1.2e-9 (Acklam's approximation).
double normalQuantile(double p);

}  // namespace pensio::portable
