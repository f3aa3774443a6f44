// Pension-size bands. Pensions are cut into twenty groups of equal numbers, and every way of merging
// neighbours into the wanted number of bands is fitted.
#pragma once

#include "fund/survival/fit.hpp"

namespace pensio::survival {

/// The lowest pension of each band but the first, rising.
using Borders = std::vector<double>;

/// Levels "1", "2" and so on, from the smallest pensions up. Every life has a pension.
Factor bandsOf(Lives lives, std::string name, const Borders& borders);

/// The pensions at which the twentieths start. Equal pensions are never parted, so there may be fewer
/// than 19.
Borders vigintiles(Lives lives);

/// Every choice of `count` of the `candidates`.
std::vector<Borders> choicesOf(const Borders& candidates, std::size_t count);

struct BandTrial {
  Borders borders;
  double aic = 0;
};

/// Fits the model of `fit` with each of `choices` in the place of its factor `bands`. Returns those that
/// converged, the best first, and advances `progress` by 1 for each choice.
std::vector<BandTrial> searchBands(Lives lives, const Fit& fit, const Factor& bands,
                                   const std::vector<Borders>& choices, Progress& progress);

}  // namespace pensio::survival
