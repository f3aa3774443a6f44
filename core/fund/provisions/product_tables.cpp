#include "fund/provisions/product_tables.hpp"

#include "numerics/portable_math.hpp"

namespace pensio::provisions {
namespace {

MonthTable monthlyChances(const std::vector<double>& yearly) {
  MonthTable chances;
  for (int month = 1; month < MonthTable::size; ++month) {
    const auto year = static_cast<std::size_t>((month - 1) / 12);
    const bool changes = month % 12 == 1 && year < yearly.size();
    chances[month] = changes ? -portable::expm1(portable::log1p(-yearly[year]) / 12) : chances[month - 1];
  }
  return chances;
}

void fill(Lapses& lapses, const MonthTable& surrender, const MonthTable& paidUp, const MonthTable& weight) {
  lapses.stays[0] = lapses.pays[0] = 1;
  lapses.staysWeight[0] = weight[0];
  for (int month = 1; month < MonthTable::size; ++month) {
    const double s = surrender[month];
    const double u = paidUp[month];
    lapses.stays[month] = lapses.stays[month - 1] * (1 - s);
    lapses.leaves[month] = lapses.stays[month - 1] * s;
    lapses.pays[month] = lapses.pays[month - 1] * (1 - u);
    lapses.leavesPaying[month] = lapses.leaves[month] * lapses.pays[month - 1] * (1 - u / 2);
    lapses.stopsPaying[month] = lapses.pays[month - 1] * u * (1 - s / 2) / (1 - s);
    lapses.staysWeight[month] = lapses.stays[month] * weight[month];
    lapses.leavesWeight[month] = lapses.leaves[month] * weight[month];
  }
}

}  // namespace

ProductTables::ProductTables(const Product& product) {
  const double loading = (product.expenseLoading + product.taxLoading) / 12;
  weight[0] = product.claimFactor;
  double loaded = product.claimFactor * (1 + loading);
  for (int month = 1; month <= lastAge; ++month) {
    weight[month] = loaded * product.discount[month];
    loaded *= 1 + loading + loading * loading / 2;
  }
  for (const int step : {1, 2, 3, 4, 6, 12}) {
    MonthTable& sums = weightsFrom[step - 1];
    for (int month = lastAge; month >= 0; --month) sums[month] = weight[month] + sums[month + step];
  }
  const MonthTable paidUp = monthlyChances(product.paidUpRates);
  fill(transferable, monthlyChances(product.surrenderRates), paidUp, weight);
  fill(bound, MonthTable(), paidUp, weight);
}

const double* dueMonths(int step, int month) {
  static const std::vector<MonthTable> patterns = [] {
    std::vector<MonthTable> bySteps(12);
    for (int each = 1; each <= 12; ++each) {
      for (int at = 0; at < MonthTable::size; at += each) bySteps[each - 1][at] = 1;
    }
    return bySteps;
  }();
  return &patterns[step - 1][phaseOf(-month, step)];
}

}  // namespace pensio::provisions
