// An income class's mortality against that of a whole reference population.
//
// The factor at age x is e(x) = q(x, class) / q(x), each q being deaths over population. It is smoothed by
// the polynomial in x whose degree has the least AIC = 2k - 2 ln L. L is the normal likelihood with a
// variance that is estimated too, so k is the degree plus 2.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "mortality/experience.hpp"

namespace pensio::experience {

inline constexpr int ageCount = 130;
/// A smoothed factor is held within these.
inline constexpr double lowestFactor = 0.01, highestFactor = 100;

struct Counts {
  double deaths = 0, population = 0;
};

using CountsByAge = std::array<Counts, ageCount>;

/// Of one sex, or of both together.
struct Reference {
  /// It may hold people of no class, such as those without income.
  CountsByAge everyone = {};
  /// From the lowest incomes up.
  std::vector<CountsByAge> classes;
};

struct Smoothing {
  /// The trusted ages.
  int firstAge = 30, lastAge = 99;
  /// No more than half the ages are spent on a polynomial, whatever this allows.
  int maxDegree = 6;
  /// Weights an age by the deaths that the population's q expects in the class, to which the precision of its
  /// factor is proportional. Otherwise all ages weigh the same.
  bool weighted = true;
};

struct ClassFactors {
  /// For the trusted ages. Before the first age with data and after the last, the factor stays level.
  ExperienceFactors smoothed;
  /// Empty where the class has nobody, or the population no deaths.
  std::vector<std::optional<double>> observed = {};
  int degree = 0;
  /// By degree, from 0.
  std::vector<double> aic = {};
  double deaths = 0, expectedDeaths = 0;
  bool heldWithinBounds = false;
};

/// Empty if no trusted age has an observed factor.
std::optional<ClassFactors> fitClass(const CountsByAge& inClass, const CountsByAge& everyone,
                                     const Smoothing& smoothing);

}  // namespace pensio::experience
