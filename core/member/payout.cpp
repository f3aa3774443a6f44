#include "member/payout.hpp"

#include <algorithm>

#include "member/annuity_prices.hpp"

namespace pensio {
namespace {

bool capCanBind(const Payout& payout) {
  return payout.cap && payout.lumpSumShare > std::min(payout.cap->ofEmployerPart, payout.cap->ofOwnPart);
}

/// A pot is linear in what is paid in, so the employer's part is the pot of the employer's payments alone.
Plan employerPart(Plan plan) {
  plan.member.balance *= plan.payout.employerShareOfBalance;
  plan.contributions.oneOffs.clear();
  for (ContributionLevel& level : plan.contributions.levels) level.employee = level.employeeAmount = 0;
  return plan;
}

}  // namespace

Run::Run(const Plan& plan, const Scenarios& scenarios, Fan fan, Progress& progress)
    : plan_(plan), accumulation_(accumulate(plan, scenarios, fan, progress)) {
  if (!plan.payout.drawdown) annuityPrices_ = pensio::annuityPrices(plan, scenarios, accumulation_);
  if (capCanBind(plan.payout))
    employerPots_ = accumulate(employerPart(plan), scenarios, Fan::skip, progress).pots;
}

double Run::work(const Plan& plan) {
  return yearsFor(plan.member.months()) * (capCanBind(plan.payout) ? 2 : 1);
}

Payments Run::payments(std::size_t strategy) const {
  const Payout& payout = plan_.payout;
  Payments payments;
  Outcomes rest = accumulation_.pots[strategy];
  if (payout.lumpSumShare > 0) payments.cash.resize(rest.size());
  for (std::size_t i = 0; i < payments.cash.size(); ++i) {
    const double wanted = payout.lumpSumShare * rest[i];
    double allowed = wanted;
    if (!employerPots_.empty()) {
      const double employers = std::min(employerPots_[strategy][i], rest[i]);
      allowed = payout.cap->ofEmployerPart * employers + payout.cap->ofOwnPart * (rest[i] - employers);
    }
    payments.capped = payments.capped || !reaches(allowed, wanted);
    payments.cash[i] = std::min(wanted, allowed);
    rest[i] -= payments.cash[i];
  }
  if (!payout.drawdown) {
    payments.pension = over(rest, annuityPrices_);
    return payments;
  }
  const Drawdown& drawdown = *payout.drawdown;
  payments.pension = combine(rest, accumulation_.prices, [&drawdown](double pot, double price) {
    return drawdown.amount ? std::min(*drawdown.amount * price, pot) : drawdown.rate * pot;
  });
  return payments;
}

Outcomes Run::totalIncome(const Outcomes& pension) const {
  double others = 0;
  for (const OtherPension& other : plan_.otherPensions) others += plan_.counts(other) ? other.amount : 0;
  return combine(pension, accumulation_.prices,
                 [others](double own, double price) { return own + others * price; });
}

Outcomes Run::target() const {
  const Target target = plan_.target.value();
  return combine(accumulation_.finalSalary, accumulation_.prices, [target](double salary, double price) {
    return target.amount * price + target.shareOfSalary * salary;
  });
}

Estimate Run::chanceOfTarget(const Outcomes& pension) const {
  return chanceOfReaching(totalIncome(pension), target());
}

}  // namespace pensio
