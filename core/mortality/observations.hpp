#pragma once

#include <vector>

namespace pensio {

/// Deaths and years lived, by age and calendar year.
struct Observations {
  struct Cell {
    double deaths = 0;
    /// 0 for a cell that is missing or left out.
    double exposure = 0;

    [[nodiscard]] bool used() const { return exposure > 0; }
  };

  int firstAge = 0, lastAge = 0, firstYear = 0;
  /// By year and then age.
  std::vector<Cell> cells = {};

  [[nodiscard]] int ages() const { return lastAge - firstAge + 1; }
  [[nodiscard]] int years() const { return static_cast<int>(cells.size()) / ages(); }
  [[nodiscard]] int lastYear() const { return firstYear + years() - 1; }
  [[nodiscard]] const Cell& at(int age, int year) const {
    return cells[(year - firstYear) * ages() + age - firstAge];
  }

  [[nodiscard]] bool usesYear(int year) const {
    for (int age = firstAge; age <= lastAge; ++age) {
      if (at(age, year).used()) return true;
    }
    return false;
  }
};

}  // namespace pensio
