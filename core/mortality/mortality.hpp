// The one view of mortality that every command has, whatever table or law lies behind it.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace pensio {

/// Nobody survives a day at this force. It stands for a chance of dying of 1, and keeps logarithms finite.
inline constexpr double highestForce = 1e6;

/// One life, from the moment at which it is taken up.
struct Survival {
  /// The chance of being alive after some years.
  std::function<double(double years)> after;
  /// That chance is 0 beyond this many years.
  double horizon = 0;
};

struct Coverage {
  int firstAge = 0;
  /// A life must be younger than this.
  int maxAge = 0;
  int firstYear = 0;
  /// After it the trend is a random walk.
  int lastKnownYear = 9999;

  [[nodiscard]] bool covers(double age, int year) const {
    return age >= firstAge && age < maxAge && year >= firstYear;
  }
};

class Mortality {
 public:
  virtual ~Mortality() = default;

  [[nodiscard]] virtual Coverage coverage() const = 0;

  /// A life of exact `age` in calendar `year`, both within the coverage. `trend` says how many standard
  /// deviations the trend has by then strayed from its forecast; higher means shorter lives. Later years
  /// are forecast anew from there.
  [[nodiscard]] virtual Survival survival(double age, int year, double trend) const = 0;
};

enum class Sex { female, male, unisex };

/// Unisex figures are the mean of those for these sexes.
std::vector<Sex> sexesOf(Sex sex);

struct LifeTable {
  std::string name;
  std::shared_ptr<const Mortality> female, male;
  /// Set if the rates of this sex stand in for the other's too.
  std::optional<Sex> onlyOf = {};

  /// `sex` is not unisex.
  [[nodiscard]] const Mortality& of(Sex sex) const { return sex == Sex::female ? *female : *male; }

  /// For unisex, the mean of the two sexes' chances.
  [[nodiscard]] Survival survival(Sex sex, double age, int year) const;
};

/// From the force of mortality in each year of age, constant within it. The life starts `offset` of the
/// way through the first, and ends with the last.
Survival survivalFromForces(std::vector<double> forces, double offset);

/// One half plus the chances of surviving each whole year.
double lifeExpectancy(const Survival& life);

}  // namespace pensio
