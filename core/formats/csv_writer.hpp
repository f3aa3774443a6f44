#pragma once

#include <string>
#include <string_view>

#include "formats/input.hpp"

namespace pensio {

/// One line of CSV. With a decimal comma the cells are separated by semicolons.
class CsvLine {
 public:
  explicit CsvLine(DecimalMark mark = DecimalMark::point) : mark_(mark) {}

  /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
  CsvLine& text(std::string_view value);
  /// `digits` is a number written with a point.
  CsvLine& number(std::string digits);

  /// With its line break.
  [[nodiscard]] std::string finish() const { return line_ + "\n"; }

 private:
  void startCell();

  DecimalMark mark_;
  std::string line_;
  bool started_ = false;
};

}  // namespace pensio
