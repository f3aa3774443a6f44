#pragma once

#include "member/payout.hpp"

namespace pensio {

/// The figures of a yearly benefit statement. Each equals that of a full projection of the same plan.
struct Statement {
  NominalAndReal<Summary> pension, lumpSum;
  Summary replacementRate;
  double recoupProbability = 0;
  /// Medians in today's money.
  double cash = 0, totalIncome = 0;
  bool cashCapped = false;
  /// 0 without a target, or without drawdown.
  double targetProbability = 0, outliveProbability = 0;
};

/// For the plan's first strategy. The scenarios must be prepared as for a projection.
Statement makeStatement(const Plan& plan, const Scenarios& scenarios);

}  // namespace pensio
