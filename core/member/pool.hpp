// A variable pension from a large pool of people who retire together at one age, after Piggott, Valdez and
// Detzel (2005). Those who die leave their share to the rest. On each anniversary the pool can afford to
// multiply every pension by
//   (its assets, after a year's returns and payments, over those it had planned on)
//     x (the annuity's price as it was expected a year before, over its price on the new forecast)
// and a buffer, if there is one, holds that within its limits as far as it can (see buffer_rule.hpp).
#pragma once

#include "member/payout.hpp"

namespace pensio {

/// A year's income in retirement.
struct PoolIncome {
  int years = 0;
  NominalAndReal<Summary> variable, fixed;
};

struct PoolOutlook {
  /// The first pension is the pot over this, if mortality is as expected.
  double factor = 0;
  /// The share of anniversaries, among those that the member lives to see, that bring a cut.
  Estimate cut;
  /// The same for those on which the buffer cannot keep its promise. Empty without one.
  std::optional<Estimate> bufferShort;
  /// By year: the median of what the income buys, over what it bought at first.
  std::vector<double> purchasingPower;
  /// By strategy.
  std::vector<std::vector<PoolIncome>> income;
};

/// From today to the last anniversary, at age 100 or where the table runs out. The scenarios must be
/// prepared so far.
int poolEnd(const Plan& plan);

/// Advances `progress` by the years from today to that end.
PoolOutlook poolOutlook(const Plan& plan, const Scenarios& scenarios, const Run& run, Progress& progress);

}  // namespace pensio
