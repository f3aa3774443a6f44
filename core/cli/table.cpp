#include "cli/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pensio::cli {
namespace {

std::size_t width(const std::string& text) {
  return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xc0) != 0x80; });
}

}  // namespace

std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const bool wideControl =
        byte == 0xc2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xa0;
    shown += byte < 0x20 || byte == 0x7f || wideControl ? ' ' : text[i];
    if (wideControl) ++i;
  }
  return shown;
}

std::string money(double amount) {
  std::string digits = decimal(std::abs(amount), 0);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return amount < -0.5 ? "-" + digits : digits;
}

std::string percent(double fraction, int decimals) { return decimal(100 * fraction, decimals) + "%"; }

std::string decimal(double value, int decimals) { return fmt::format("{:.{}f}", value, decimals); }

std::string table(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column)
      widths[column] = std::max(widths[column], width(row[column]));
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::string gap(widths[column] - width(row[column]), ' ');
      text += "  " + (column == 0 ? row[0] + (row.size() > 1 ? gap : "") : gap + row[column]);
    }
    text += '\n';
  }
  return text;
}

}  // namespace pensio::cli
