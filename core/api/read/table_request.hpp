// The request of `lifetable`.
#pragma once

#include "api/read/observations.hpp"
#include "mortality/table_study.hpp"

namespace pensio {

struct TableRequest {
  struct Sample {
    Population population;
    Observations data;
    std::optional<Observations> fund;
  };

  std::string name;
  /// One, or women and then men.
  std::vector<Sample> samples;
  TableRecipe recipe;
  int age = 0, horizon = 0, backtestYears = 0;
  std::optional<LifeTable> standard;
  std::optional<int> comparisonYear;
  double comparisonRate = 0;
};

inline constexpr std::string_view fitMethodNames[] = {"poisson", "svd"};

TableRequest readTableRequest(Field request);

}  // namespace pensio
