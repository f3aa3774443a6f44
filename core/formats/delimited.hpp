// Rows of CSV and its kin.
#pragma once

#include "formats/lines.hpp"
#include "formats/rows.hpp"

namespace pensio {

/// As a separator, any run of spaces and tabs.
inline constexpr char whiteSpace = ' ';

class DelimitedRows final : public RowSource {
 public:
  DelimitedRows(LineReader& lines, char separator) : lines_(lines), separator_(separator) {}

  bool next(Row& row) override;

 private:
  void readQuoted(std::string_view& rest, std::string& text, std::size_t rowNumber);
  [[nodiscard]] std::size_t endOfCell(std::string_view rest) const;

  LineReader& lines_;
  char separator_;
};

/// The separators that the first rows allow, the likeliest first.
std::vector<char> likelySeparators(LineReader& lines);

}  // namespace pensio
