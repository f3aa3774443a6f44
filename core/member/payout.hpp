#pragma once

#include "member/accumulation.hpp"

namespace pensio {

/// What one strategy's pot becomes at retirement.
struct Payments {
  /// Empty when none is asked for.
  Outcomes cash;
  /// The first year's income.
  Outcomes pension;
  /// Whether the cap cut the cash in any scenario.
  bool capped = false;
};

/// A plan in every scenario, to the first year of retirement.
class Run {
 public:
  /// Keeps a reference to `plan`. The scenarios must be prepared to retirement.
  Run(const Plan& plan, const Scenarios& scenarios, Fan fan, Progress& progress);

  /// The work that making one reports.
  static double work(const Plan& plan);

  [[nodiscard]] const Accumulation& accumulation() const { return accumulation_; }
  /// Empty in drawdown.
  [[nodiscard]] const Outcomes& annuityPrices() const { return annuityPrices_; }
  [[nodiscard]] Payments payments(std::size_t strategy) const;

  /// `pension` and the other pensions that count.
  [[nodiscard]] Outcomes totalIncome(const Outcomes& pension) const;
  /// The plan must have a target.
  [[nodiscard]] Outcomes target() const;
  [[nodiscard]] Estimate chanceOfTarget(const Outcomes& pension) const;

 private:
  const Plan& plan_;
  Accumulation accumulation_;
  Outcomes annuityPrices_;
  /// By strategy; only where a cap can bind.
  std::vector<Outcomes> employerPots_;
};

}  // namespace pensio
