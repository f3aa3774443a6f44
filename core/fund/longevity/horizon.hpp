// One re-estimation, h years from now (Bavelaar 2020, sections 4.3, 5.2 and 6.1).
//
// The change in annuity value is a(x + h, t + h) on the new estimate over the same on today's. A fund's
// members die as expected today, and its wealth earns the rate, so that after h years the wealth equals the
// expected liabilities. The uniform adjustment of benefits is those over the liabilities on the new estimate.
#pragma once

#include "fund/longevity/basis.hpp"
#include "fund/longevity/spread.hpp"

namespace pensio::longevity {

struct HorizonSettings {
  int years = 1, scenarios = 10000;
  /// The change in annuity value is that at the first.
  std::vector<double> rates;
};

/// A fund at one rate.
struct Valuation {
  double rate = 0;
  /// What 1 has become at the horizon.
  double growth = 1;
  double wealthToday = 0;
  /// At the horizon, on today's estimate.
  double expectedLiabilities = 0;
  /// At the horizon, on each scenario's estimate.
  std::vector<double> liabilities = {};
};

struct Horizon {
  /// By today's age, from each table's first to the last that reaches the horizon.
  BySex<std::vector<Spread>> annuityChange;
  /// By rate. Empty without a fund.
  std::vector<Valuation> valuations;
};

/// `fund` may be empty. Advances `progress` by one for each scenario. Throws CannotFit.
Horizon simulateHorizon(const Basis& basis, const HorizonSettings& settings, const Fund& fund,
                        Progress& progress);

}  // namespace pensio::longevity
