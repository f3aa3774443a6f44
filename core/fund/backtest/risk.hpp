#pragma once

#include <span>

namespace pensio::backtest {

/// One life in one year. Lives are independent.
struct Risk {
  /// The chance of dying in that year.
  double q = 0;
  /// What a death releases; not negative.
  double value = 0;
  bool died = false;
  /// In whole years; negative if it is not known.
  int age = -1;
};

using Risks = std::span<const Risk>;

/// A smaller chance counts as none. In the largest fund, all of them together stay below rounding.
inline constexpr double negligibleChance = 1e-22;

/// Kahan's summation, whose error does not grow with the number of terms.
class CarefulSum {
 public:
  void add(double term) {
    const double corrected = term - lost_;
    const double sum = sum_ + corrected;
    lost_ = (sum - sum_) - corrected;
    sum_ = sum;
  }

  [[nodiscard]] double value() const { return sum_; }

 private:
  double sum_ = 0, lost_ = 0;
};

}  // namespace pensio::backtest
