// Zip archives, their unpacking, and the parts that list a workbook's sheets.
#include "target.hpp"

void pensio::fuzz::tryInput(std::string_view bytes) {
  Workbook book{std::string(bytes)};
  for (const Workbook::Sheet& sheet : book.sheets()) book.rows(sheet);
}
