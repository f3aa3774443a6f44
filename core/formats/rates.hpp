// What series and curves share: maturities, and the choice between percent and fractions.
#pragma once

#include <span>

#include "formats/table_reader.hpp"

namespace pensio {

/// In years, from "10", "10Y", "3 months", "1Y6M" or an ECB key that ends in a spot rate's "SR_10Y".
std::optional<double> maturityNamed(std::string_view name);

/// A cell that holds a maturity.
double maturityIn(TableReader& table, std::size_t column);

/// Collects one unit's rates as they are written, since the unit may only follow from all of them.
class RateColumn {
 public:
  /// `heading` may state the unit.
  void describe(std::string_view heading);
  double read(TableReader& table, std::size_t column);

  /// Takes in another column's, which must be written alike.
  void join(const RateColumn& other);

  /// What the rates read must be divided by to be fractions.
  [[nodiscard]] double divisor(const InputFile& file) const;

 private:
  std::optional<RateUnit> stated_;
  std::optional<bool> percentSigns_;
  bool basisPoints_ = false;
  double largest_ = 0;
  std::size_t rowOfLargest_ = 0;
};

}  // namespace pensio
