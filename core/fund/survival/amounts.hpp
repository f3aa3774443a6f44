// How the pensions are spread. Lives without an amount are not counted.
#pragma once

#include "fund/survival/portfolio.hpp"

namespace pensio::survival {

std::vector<double> sortedPensions(Lives lives);

struct Concentration {
  struct Decile {
    double highest = 0, total = 0;
  };

  double lives = 0, total = 0;
  /// Tenths of the lives, from the smallest pensions up. A life on a border is shared between two.
  std::vector<Decile> deciles = {};
  /// The mean difference between two pensions, over twice the mean.
  double gini = 0;
  /// The share of the lives, taken from the top, who receive half of the total.
  double shareWithHalf = 0;
};

/// Empty unless some pension is paid.
std::optional<Concentration> concentrationOf(Lives lives);

}  // namespace pensio::survival
