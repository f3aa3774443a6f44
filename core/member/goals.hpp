// What would reach the target. Every trial is a full run on the same scenarios, so entering an answer as a
// plan gives exactly the chance that is reported for it.
#pragma once

#include "member/payout.hpp"

namespace pensio {

struct GoalAnswer {
  bool reachable = false;
  /// The end of the range if nothing in it is enough.
  double value = 0;
  double probability = 0;
};

/// Moves the employee's share of salary, today and at every later change, by `step`.
Plan withEmployeeShareMoved(Plan plan, double step);

/// The lowest employee share today, in thousandths up to a half. `plan` has one strategy and a target.
GoalAnswer solveContribution(const Plan& plan, const Scenarios& scenarios, double probability,
                             Progress& progress);

/// The earliest retirement age, in whole months. The scenarios must be prepared to the latest.
GoalAnswer solveRetirementAge(const Plan& plan, const Scenarios& scenarios, double probability,
                              Progress& progress);

/// About the work that the two report.
double goalWork(const Plan& plan);

}  // namespace pensio
