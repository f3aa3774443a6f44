#pragma once

#include <string>
#include <vector>

namespace pensio {

inline constexpr std::size_t maxColumns = 16384;

struct Cell {
  /// A workbook stores numbers in one spelling, and percentages as fractions. Its dates become ISO text.
  enum class Kind { text, number, percentage };

  /// Trimmed UTF-8.
  std::string text;
  Kind kind = Kind::text;
};

struct Row {
  /// The line on which it starts, or its row in the sheet, from 1.
  std::size_t number = 0;
  std::vector<Cell> cells;
};

class RowSource {
 public:
  virtual ~RowSource() = default;

  /// False at the end. Throws FormatError.
  virtual bool next(Row& row) = 0;
};

}  // namespace pensio
