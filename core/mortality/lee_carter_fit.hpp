// Fits ln mu(x, t) = alpha(x) + beta(x) kappa(t), with the betas summing to 1 and the kappas to 0.
//   poisson: deaths are Poisson with mean exposure * mu (Brouhns, Denuit and Vermunt 2002)
//   svd:     least squares on the log rates, which is their first singular vectors (Lee and Carter 1992)
// Both alternate between the ages' parameters and the years', so both take cells that are missing.
#pragma once

#include <stdexcept>

#include "mortality/lee_carter.hpp"
#include "mortality/observations.hpp"

namespace pensio {

enum class FitMethod { poisson, svd };

/// `what()` says why, as a sentence.
struct CannotFit : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct LeeCarterFit {
  /// From the first year with data to the last. Closing, factor and convergence are left to the caller.
  LeeCarterParameters parameters;
  /// Between those two, without data. Their kappa is interpolated.
  std::vector<int> yearsWithoutData = {};
  double driftStandardError = 0;
  /// Poisson's.
  double deviance = 0;
  int degreesOfFreedom = 0, iterations = 0;
};

/// Throws CannotFit, also if the iteration does not converge.
LeeCarterFit fitLeeCarter(const Observations& data, FitMethod method);

/// The signed root of a cell's Poisson deviance.
double devianceResidual(double deaths, double expected);

}  // namespace pensio
