// What all policies of a product share, by months from the valuation date.
//
// Expenses and taxes are linear in claims c, premiums p and the provision itself, so the backward recursion
// of section A.1 unrolls into a sum: provision = sum over t of weight(t) * (c(t) - i * p(t)), with
//
//   weight(t) = v (1 + L) (1 + L + L^2 / 2)^(t - 1) df(t),   L = (l_e + l_t) / 12,   weight(0) = v.
#pragma once

#include "fund/provisions/basis.hpp"
#include "fund/provisions/month_table.hpp"

namespace pensio::provisions {

/// The chain without mortality, which multiplies every living state alike. s and u are the monthly chances
/// of a transfer and of becoming paid-up.
struct Lapses {
  /// The product of (1 - s), and its fall in the month.
  MonthTable stays, leaves;
  /// The product of (1 - u).
  MonthTable pays;
  /// The move from paying to transferred.
  MonthTable leavesPaying;
  /// The move from paying to paid-up, over `stays`.
  MonthTable stopsPaying;
  /// `stays` and `leaves` times the weight.
  MonthTable staysWeight, leavesWeight;
};

struct ProductTables {
  explicit ProductTables(const Product& product);

  MonthTable weight;
  /// By step less 1: the sum of the weights of this month and of every step after it.
  MonthTable weightsFrom[12];
  Lapses transferable, bound;
};

/// 1 in the months from the valuation date that lie a multiple of `step` from `month`, and 0 in the others.
const double* dueMonths(int step, int month);

}  // namespace pensio::provisions
