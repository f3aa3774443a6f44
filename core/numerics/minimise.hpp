// Minimisers that need no derivatives, within a box.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "numerics/progress.hpp"

namespace pensio {

/// Equal ends fix the coordinate.
struct Interval {
  double low = 0, high = 0;
};

/// A value that is not finite marks a point to be avoided.
using Objective = std::function<double(std::span<const double> point)>;

struct Minimum {
  std::vector<double> point;
  /// Infinite if no point had a finite value.
  double value = 0;
  bool converged = false;
};

struct EvolutionOptions {
  /// At least 4.
  int population = 50;
  int maxGenerations = 1000;
  /// It has converged when the better half of the population is within this of the best value.
  double tolerance = 1e-6;
  std::uint64_t seed = 0;
};

/// Zhang and Sanderson's (2009) JADE: differential evolution, current-to-p-best with an archive, which learns
/// its step size and crossover rate. Advances `progress` by one unit in all, which the caller announces.
Minimum evolve(const Objective& objective, std::span<const Interval> box, const EvolutionOptions& options,
               Progress& progress);

/// Nelder and Mead's simplex with Gao and Han's (2012) coefficients, started afresh until that gains no
/// more than `tolerance`. A coordinate that does as well on a near bound is put exactly there.
Minimum polish(const Objective& objective, std::span<const Interval> box, std::vector<double> start,
               double tolerance);

/// The objective, with infinity for whatever is not finite.
double valueAt(const Objective& objective, std::span<const double> point);

}  // namespace pensio
