#include "member/statement.hpp"

#include "member/drawdown.hpp"

namespace pensio {

Statement makeStatement(const Plan& plan, const Scenarios& scenarios) {
  Progress silent;
  const Run run(plan, scenarios, Fan::skip, silent);
  const Accumulation& saved = run.accumulation();
  const Payments payments = run.payments(0);
  QuantileFinder finder;
  const auto summary = [&finder](const Outcomes& values) { return summarise<double>(values, finder); };
  const auto real = [&](const Outcomes& amounts) { return summary(over(amounts, saved.prices)); };

  Statement statement;
  statement.pension = {summary(payments.pension), real(payments.pension)};
  statement.lumpSum = {summary(saved.pots[0]), real(saved.pots[0])};
  statement.replacementRate = summary(over(payments.pension, saved.finalSalary));
  statement.recoupProbability = chanceOfReaching(saved.pots[0], saved.contributions).value;
  if (!payments.cash.empty()) statement.cash = real(payments.cash).median();
  statement.cashCapped = payments.capped;
  statement.totalIncome = plan.otherPensions.empty() ? statement.pension.real.median()
                                                     : real(run.totalIncome(payments.pension)).median();
  if (plan.target) statement.targetProbability = run.chanceOfTarget(payments.pension).value;
  if (plan.payout.drawdown)
    statement.outliveProbability = drawdownRisk(plan, scenarios, run, 0, silent).outlive.value;
  return statement;
}

}  // namespace pensio
