#include "fund/provisions/cash_flows.hpp"

namespace pensio::provisions {
namespace {

constexpr std::vector<double> CashFlows::*allFlows[] = {
    &CashFlows::pensions, &CashFlows::bequests, &CashFlows::transfers, &CashFlows::claims,
    &CashFlows::premiums, &CashFlows::expenses, &CashFlows::taxes,     &CashFlows::net};

}  // namespace

void PolicyFlows::add(const PolicyFlows& other) {
  for (int month = 0; month <= other.lastMonth; ++month) {
    pensions[month] += other.pensions[month];
    bequests[month] += other.bequests[month];
    transfers[month] += other.transfers[month];
    premiums[month] += other.premiums[month];
  }
  lastMonth = std::max(lastMonth, other.lastMonth);
}

CashFlows withLoadings(const PolicyFlows& flows, const Product& product) {
  CashFlows out;
  for (const auto flow : allFlows) (out.*flow).resize(flows.lastMonth + 1);
  double provision = 0;
  for (int month = flows.lastMonth; month >= 0; --month) {
    out.pensions[month] = flows.pensions[month];
    out.bequests[month] = flows.bequests[month];
    out.transfers[month] = flows.transfers[month];
    const double claims = out.claims[month] =
        out.pensions[month] + out.bequests[month] + out.transfers[month];
    const double premiums = out.premiums[month] = flows.premiums[month];
    // No time passes before the payments of month 0.
    const double expense = month > 0 ? product.expenseLoading / 12 : 0;
    const double tax = month > 0 ? product.taxLoading / 12 : 0;
    const double loaded = product.claimFactor * (claims - product.premiumFactor * premiums);
    out.expenses[month] =
        (loaded - (claims - premiums)) + loaded * expense + provision * (expense + expense * expense / 2);
    out.taxes[month] = loaded * tax + provision * (tax + expense * tax + tax * tax / 2);
    out.net[month] = claims - premiums + out.expenses[month] + out.taxes[month];
    if (month > 0)
      provision = (out.net[month] + provision) * product.discount[month] / product.discount[month - 1];
  }
  return out;
}

double presentValue(const std::vector<double>& flow, const Product& product) {
  double value = 0;
  for (std::size_t month = 0; month < flow.size(); ++month) value += flow[month] * product.discount[month];
  return value;
}

void addByYear(CashFlows& yearly, const CashFlows& monthly) {
  for (const auto flow : allFlows) {
    const std::vector<double>& months = monthly.*flow;
    std::vector<double>& years = yearly.*flow;
    years.resize(std::max(years.size(), (months.size() + 11) / 12));
    for (std::size_t month = 0; month < months.size(); ++month) years[month / 12] += months[month];
  }
}

}  // namespace pensio::provisions
