// From the factors of income classes to those of a fund: e(x) is the sum over classes of weight times e(x,
// class). A class's weight is its share of the active members, of their income, or of the value of their
// rights.
#pragma once

#include <span>

#include "fund/experience/class_factors.hpp"
#include "fund/experience/rights.hpp"

namespace pensio::experience {

struct Member {
  Life life;
  /// A year.
  double pension = 0;
  /// 0 if there is none.
  double income = 0;
  /// From 1; 0 for none.
  int incomeClass = 0;
};

/// The highest income of each class but the last, rising.
struct IncomeBorders {
  /// Neither is empty. An age that is not listed takes the nearest that is.
  std::map<int, std::vector<double>> female, male;
  /// Brings them to the year of the incomes.
  double index = 1;

  /// From 1. A life of unknown sex takes the mean of the two borders.
  [[nodiscard]] int classOf(const Life& life, double income) const;
};

enum class Weighting { people, income, rights };
inline constexpr Weighting weightings[] = {Weighting::people, Weighting::income, Weighting::rights};

/// A member who counts towards the weights.
struct ActiveMember {
  Sex sex = Sex::unisex;
  int incomeClass = 1;
  double income = 0, presentValue = 0;
};

/// By class, adding up to 1; empty if there is nothing to share. For one sex, members of the other do not
/// count.
std::vector<double> classWeights(std::span<const ActiveMember> members, Sex sex, Weighting weighting,
                                 std::size_t classes);

/// There is a weight for each class, and all classes have the same ages.
ExperienceFactors weightedFactors(std::span<const ClassFactors> classes, std::span<const double> weights);

/// Both, one after the other.
ExperienceFactors product(const ExperienceFactors& first, const ExperienceFactors& second);

struct FactorsBySex {
  /// A sex without factors keeps the table's rates.
  ExperienceFactors female, male;

  [[nodiscard]] LifeTable on(const LifeTable& table) const;
};

struct PresentValues {
  double inPayment = 0, deferred = 0;

  void add(const Life& life, double value) { (life.deferral > 0 ? deferred : inPayment) += value; }
};

}  // namespace pensio::experience
