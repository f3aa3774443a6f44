// The log-likelihood of lives that share one law, with its first and second derivatives.
//
// With m = e^epsilon, r = e^rho and g(z) = e^z / (1 + r e^z), the force is m + (1 - m r) g(z). Along a life
// z = a + b t, where b = beta + trend, so that the integrated hazard is
//   H = m t + (1 - m r) G,   G = ln((1 + r e^(a + b t)) / (1 + r e^a)) / (r b).
// G is computed in a form that also holds at r = 0 and b = 0, so that one kernel serves all six laws.
#pragma once

#include <cstddef>

#include "numerics/isa.hpp"

namespace pensio::survival {

/// Sums run in this many interleaved parts at every vector width, so that each width gives the same bits.
inline constexpr std::size_t likelihoodBlock = 8;

inline constexpr int componentCount = 5;

struct KernelLaw {
  double alpha, beta, trend;
  /// e^epsilon and e^rho, or 0 where the law lacks them.
  double constant, damping;
};

/// `count` is a multiple of `likelihoodBlock`. Rows that only fill a block have no weight.
struct KernelRows {
  const double* age;
  /// Less the base year.
  const double* year;
  /// Not read for a death.
  const double* length;
  const double* weight;
  std::size_t count;
};

/// By alpha, beta, trend, epsilon and rho.
struct KernelSums {
  double value;
  double gradient[componentCount];
  double hessian[componentCount][componentCount];
};

template <Isa>
struct LikelihoodKernels {
  /// The logarithms of the forces at `deaths`, less the hazards integrated over `spells`.
  static KernelSums sum(const KernelLaw& law, const KernelRows& spells, const KernelRows& deaths);
};

}  // namespace pensio::survival
