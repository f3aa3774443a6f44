// A product's expected cash flows, by months from the valuation date.
#pragma once

#include <vector>

#include "fund/provisions/basis.hpp"
#include "fund/provisions/month_table.hpp"

namespace pensio::provisions {

/// What the policies themselves pay and get.
struct PolicyFlows {
  MonthTable pensions, bequests, transfers, premiums;
  /// The last month that may hold any.
  int lastMonth = 0;

  void add(const PolicyFlows& other);
};

/// All of one length. `claims` are pensions, bequests and transfers; `net` is claims less premiums, plus
/// expenses and taxes.
struct CashFlows {
  std::vector<double> pensions, bequests, transfers, claims, premiums, expenses, taxes, net;
};

/// Adds the expenses and taxes of section A.1, which depend on the provision in each later month.
CashFlows withLoadings(const PolicyFlows& flows, const Product& product);

double presentValue(const std::vector<double>& flow, const Product& product);

/// Adds the months 0 to 11 of `monthly` to the first entry of `yearly`, and so on.
void addByYear(CashFlows& yearly, const CashFlows& monthly);

}  // namespace pensio::provisions
