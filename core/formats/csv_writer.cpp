#include "formats/csv_writer.hpp"

#include <algorithm>

namespace pensio {

void CsvLine::startCell() {
  if (started_) line_ += mark_ == DecimalMark::point ? ',' : ';';
  started_ = true;
}

CsvLine& CsvLine::text(std::string_view value) {
  constexpr std::string_view separators = ",;\t\r\n";
  startCell();
  const bool quote = value.find_first_of("\",;\t\r\n") != std::string_view::npos;
  if (quote) line_ += '"';
  // A spreadsheet that expects another separator starts a cell after any of them, quoted or not.
  bool atStart = true;
  for (const char letter : value) {
    if (atStart && std::string_view("=+-@").find(letter) != std::string_view::npos) line_ += '\'';
    atStart =
        separators.find(letter) != std::string_view::npos || (atStart && (letter == ' ' || letter == '"'));
    line_.append(letter == '"' ? 2 : 1, letter);
  }
  if (quote) line_ += '"';
  return *this;
}

CsvLine& CsvLine::number(std::string digits) {
  startCell();
  if (mark_ == DecimalMark::comma) std::replace(digits.begin(), digits.end(), '.', ',');
  line_ += digits;
  return *this;
}

}  // namespace pensio
