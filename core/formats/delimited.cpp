#include "formats/delimited.hpp"

#include <algorithm>
#include <map>

#include "formats/names.hpp"

namespace pensio {
namespace {

/// How many of the first rows agree on a number of cells above one.
int agreeingRows(LineReader& lines, char separator) {
  lines.rewind();
  DelimitedRows rows(lines, separator);
  std::map<std::size_t, int> rowsByWidth;
  int most = 0;
  try {
    for (Row row; rows.next(row) && row.number <= 200;) {
      if (row.cells.size() > 1) most = std::max(most, ++rowsByWidth[row.cells.size()]);
    }
  } catch (const FormatError&) {
    // If this is the file's separator, reading it will meet the fault again.
  }
  return most;
}

}  // namespace

std::size_t DelimitedRows::endOfCell(std::string_view rest) const {
  return std::min(rest.size(), separator_ == whiteSpace ? rest.find_first_of(" \t") : rest.find(separator_));
}

void DelimitedRows::readQuoted(std::string_view& rest, std::string& text, std::size_t rowNumber) {
  const auto unclosed = [rowNumber] { return FormatError("A quotation mark is not closed.", rowNumber); };
  const std::size_t firstLine = lines_.number();
  rest.remove_prefix(1);
  for (;;) {
    const std::size_t quote = rest.find('"');
    text += rest.substr(0, quote);
    if (quote == std::string_view::npos) {
      text += '\n';
      if (text.size() > maxRowBytes || !lines_.next(rest)) throw unclosed();
      continue;
    }
    rest.remove_prefix(quote + 1);
    if (!rest.starts_with('"')) break;
    text += '"';
    rest.remove_prefix(1);
  }
  // A stray mark would otherwise swallow every row up to the next one.
  if (lines_.number() > firstLine && !trimmed(rest.substr(0, endOfCell(rest))).empty()) throw unclosed();
}

bool DelimitedRows::next(Row& row) {
  std::string_view rest;
  if (!lines_.next(rest)) return false;
  row.number = lines_.number();
  std::size_t count = 0;
  std::size_t bytes = 0;
  for (bool more = true; more;) {
    while (rest.starts_with(' ') || (separator_ == whiteSpace && rest.starts_with('\t')))
      rest.remove_prefix(1);
    if (separator_ == whiteSpace && rest.empty()) break;
    if (count == maxColumns) throw FileTooLarge("A row may have at most 16,384 cells.", row.number);
    if (count == row.cells.size()) row.cells.emplace_back();
    std::string& text = row.cells[count++].text;
    text.clear();
    if (rest.starts_with('"')) readQuoted(rest, text, row.number);
    const std::size_t end = endOfCell(rest);
    text += rest.substr(0, end);
    if (const std::string_view inner = trimmed(text); inner.size() < text.size()) text = std::string(inner);
    bytes += text.size();
    if (bytes > maxRowBytes) throw FileTooLarge("A row may have at most 256 kB.", row.number);
    more = end < rest.size();
    rest.remove_prefix(more ? end + 1 : end);
  }
  row.cells.resize(count);
  return true;
}

std::vector<char> likelySeparators(LineReader& lines) {
  lines.rewind();
  if (std::string_view first; lines.next(first)) {
    if (first.starts_with('"')) first.remove_prefix(1);
    if (first.size() > 4 && first[3] == '=' && nameKey(first.substr(0, 3)) == "sep" && (first[4] & 0x80) == 0)
      return {first[4]};
  }
  // Commas and spaces also stand within numbers and names, so they count for less.
  struct Candidate {
    char separator;
    int weight;
  };
  std::vector<Candidate> candidates{{'\t', 9}, {';', 9}, {'|', 9}, {',', 3}, {whiteSpace, 1}};
  for (Candidate& candidate : candidates) candidate.weight *= agreeingRows(lines, candidate.separator);
  std::stable_sort(candidates.begin(), candidates.end(), [](const Candidate& first, const Candidate& second) {
    return first.weight > second.weight;
  });
  std::vector<char> separators;
  for (const Candidate& candidate : candidates) {
    if (candidate.weight > 0 || candidate.separator == ',') separators.push_back(candidate.separator);
  }
  return separators;
}

}  // namespace pensio
