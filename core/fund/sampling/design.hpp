// Ways of drawing a sample from one stratum, after Särndal, Swensson and Wretman (1992).
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "numerics/random_stream.hpp"

namespace pensio::sampling {

enum class Method { bernoulli, simple, systematic, logistic, proportional };

inline constexpr double smallestFraction = 1e-6;

struct Design {
  Method method = Method::logistic;
  /// The expected share of the stratum. The logistic method does not use it.
  double fraction = 0.03;
  /// The logistic chance for a size x is 1 / (1 + exp(-k (x - x0))).
  double k = 1e-5, x0 = 400000;
  /// No chance is below `minimum` over the stratum's count, so that small strata get enough units and no unit
  /// is out of reach.
  double minimum = 0;
};

/// Whether units are drawn independently of each other.
inline bool isPoisson(Method method) { return method != Method::simple && method != Method::systematic; }

/// Each unit's chance of being drawn. There is at least one unit.
///
/// In proportion to size, a size below a tenth of the mean counts as that tenth, and the largest units are
/// certain.
std::vector<double> inclusionChances(const Design& design, std::span<const double> sizes);

/// The units drawn, in order. A systematic sample's interval need not be whole.
std::vector<std::uint32_t> draw(Method method, std::span<const double> chances, RandomStream random);

/// The random numbers of one stratum in one of many samples.
RandomStream streamOf(std::uint64_t seed, std::size_t sample, std::size_t stratum);

}  // namespace pensio::sampling
