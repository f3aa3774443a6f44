// Actual over expected deaths against a standard table, by lives and by amounts. The table's force is taken
// as -ln(1 - q) throughout each year of age and calendar year, and multiplied by the time lived there.
#pragma once

#include <array>

#include "fund/survival/portfolio.hpp"

namespace pensio::survival {

inline constexpr int comparedAgeWidth = 5;

/// The chance of dying within a year, at an age that the table covers. Its first year serves for earlier
/// ones.
double chanceOfDying(const Mortality& table, int age, int year);

/// Whether its rates at one age depend on the age at which a life is taken up.
bool isSelect(const Mortality& table, int age, int year);

struct ActualAndExpected {
  double deaths = 0, expectedDeaths = 0, amounts = 0, expectedAmounts = 0;

  void operator+=(const ActualAndExpected& other);
};

struct TableComparison {
  /// By `Sex`, and then in bands of `comparedAgeWidth` years from 0. A life of unknown sex has the mean
  /// force.
  std::array<std::vector<ActualAndExpected>, 3> bySex;
  /// At ages that the table does not cover or that nobody in it survives. Neither side counts these.
  double deathsLeftOut = 0, exposureLeftOut = 0;
  /// Whether time was lived before the table's first year.
  bool beforeTable = false;
};

/// With a `fixedYear`, the lives' own calendar time is not used.
TableComparison compareWithTable(Lives lives, const LifeTable& table, std::optional<int> fixedYear);

}  // namespace pensio::survival
