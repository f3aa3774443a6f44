#pragma once

#include "fund/provisions/policy.hpp"

namespace pensio::provisions {

/// A figure for each month, of age or from the valuation date. The margins let the kernels read whole blocks.
class MonthTable {
 public:
  /// Beyond `lastAge` there is room for a shift of age, a step between payments and a block.
  static constexpr int size = lastAge + 48;

  double& operator[](int month) { return values_[margin + month]; }
  const double& operator[](int month) const { return values_[margin + month]; }

 private:
  static constexpr int margin = 8;

  alignas(64) double values_[margin + size] = {};
};

}  // namespace pensio::provisions
