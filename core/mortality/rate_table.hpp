// A table given as chances of dying within a year.
#pragma once

#include "mortality/mortality.hpp"

namespace pensio {

struct DeathProbabilities {
  int firstAge = 0;
  /// By calendar year and then age; each list ends with 1. The last holds for every later year.
  std::vector<std::vector<double>> qx = {};
  int firstYear = 0;
  /// By the age at which a life is taken up, and then the years since. They go before `qx`.
  int firstSelectAge = 0;
  std::vector<std::vector<double>> select = {};
};

class RateTable final : public Mortality {
 public:
  explicit RateTable(DeathProbabilities rates) : rates_(std::move(rates)) {}

  [[nodiscard]] Coverage coverage() const override;

  /// Follows the cohort. There is no trend to stray from.
  [[nodiscard]] Survival survival(double age, int year, double trend) const override;

 private:
  DeathProbabilities rates_;
};

}  // namespace pensio
