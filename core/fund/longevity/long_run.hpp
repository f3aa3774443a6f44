// The fund of pool.hpp over decades, in many scenarios. Each year's kappa is drawn around the latest
// estimate, not today's: the true drift is no better known than that.
#pragma once

#include "fund/longevity/pool.hpp"
#include "fund/longevity/spread.hpp"

namespace pensio::longevity {

struct LongRunSettings {
  int years = 40, scenarios = 2000;
  PoolRules rules = {};
};

struct LongRunYear {
  int year = 0;
  /// Means and chances over all scenarios.
  double members = 0, wealth = 0, hasMembers = 0, dry = 0, dryByThen = 0;
  // These are over the scenarios in which members are left.
  /// As a share of their wealth.
  Spread buffer = {};
  Spread adjustment = {};
  /// What a benefit of 1 today has become.
  Spread benefit = {}, benefitWithoutBuffer = {};
};

struct Generation {
  /// Today; negative for those not yet born.
  int age = 0;
  /// The mean of what it gets without a buffer, at today's value.
  double value = 0;
  /// As a share of that.
  Spread gain = {};
  double chanceOfLoss = 0;
};

struct LongRun {
  /// For as long as any scenario has members. A closed fund ends once less than half a member is left.
  std::vector<LongRunYear> years;
  /// From the youngest.
  std::vector<Generation> generations;
  /// The chance that the buffer runs dry in some year.
  double dry = 0;
  /// Over all scenarios and years: how far the cash account is from the members' wealth plus the buffer, as a
  /// share of the money in the fund.
  double largestImbalance = 0;
};

/// The tables of `basis` reach that far. Advances `progress` by one for each year of each scenario. Throws
/// CannotFit.
LongRun simulateLongRun(const Basis& basis, const LongRunSettings& settings, const Fund& fund,
                        Progress& progress);

}  // namespace pensio::longevity
