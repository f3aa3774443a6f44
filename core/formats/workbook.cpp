#include "formats/workbook.hpp"

#include <charconv>

#include "formats/dates.hpp"
#include "formats/lines.hpp"
#include "formats/names.hpp"
#include "formats/numbers.hpp"
#include "formats/text.hpp"
#include "formats/xml.hpp"

namespace pensio {
namespace {

std::size_t wholeNumber(std::string_view text, std::size_t otherwise) {
  std::from_chars(text.data(), text.data() + text.size(), otherwise);
  return otherwise;
}

/// The text of a string item, without its phonetic hints.
std::string richText(XmlReader& xml) {
  std::string text;
  for (const std::size_t depth = xml.depth(); xml.nextWithin(depth);) {
    if (xml.name() == "t") {
      text += xml.content();
    } else if (xml.name() == "rPh") {
      xml.content();
    }
  }
  return repairedUtf8(trimmed(text));
}

/// A number format without its literal text, colours and conditions.
std::string formatSymbols(std::string_view format) {
  std::string symbols;
  for (std::size_t at = 0; at < format.size(); ++at) {
    const char symbol = format[at];
    if (symbol == '"' || symbol == '[') {
      at = std::min(format.find(symbol == '[' ? ']' : '"', at + 1), format.size());
    } else if (symbol == '\\' || symbol == '_' || symbol == '*') {
      ++at;
    } else {
      symbols += symbol;
    }
  }
  return symbols;
}

/// "C7" gives 2.
std::size_t columnOf(std::string_view reference, std::size_t otherwise) {
  std::size_t column = 0;
  for (const char letter : reference.substr(0, 4)) {
    if (letter >= 'A' && letter <= 'Z') column = column * 26 + (letter - 'A' + 1);
  }
  return column == 0 ? otherwise : column - 1;
}

}  // namespace

class Workbook::SheetRows final : public RowSource {
 public:
  SheetRows(const Workbook& book, std::string text) : book_(book), text_(std::move(text)), xml_(text_) {}

  bool next(Row& row) override {
    do {
      if (!xml_.nextWithin(0)) return false;
    } while (xml_.name() != "row");
    number_ = wholeNumber(xml_.attribute("r"), number_ + 1);
    row.number = number_;
    row.cells.clear();
    std::size_t following = 0;
    std::size_t bytes = 0;
    for (const std::size_t depth = xml_.depth(); xml_.nextWithin(depth);) {
      if (xml_.name() != "c") continue;
      const std::size_t column = columnOf(xml_.attribute("r"), following);
      if (column < following || column >= maxColumns) throw FormatError("A cell is out of place.", number_);
      following = column + 1;
      Cell cell = readCell();
      if (cell.text.empty()) continue;
      bytes += cell.text.size();
      if (bytes > maxRowBytes) throw FileTooLarge("A row may have at most 256 kB.", number_);
      row.cells.resize(column);
      row.cells.push_back(std::move(cell));
    }
    // Shared texts and far-off cells let a few bytes stand for very many.
    expanded_ += bytes + row.cells.size() * 16;
    if (expanded_ > std::uint64_t{2} << 30)
      throw FileTooLarge("The sheet is too large. Save the table as CSV.", number_);
    return true;
  }

 private:
  Cell readCell() {
    const std::string type = xml_.attribute("t");
    const std::size_t style = wholeNumber(xml_.attribute("s"), 0);
    std::string value;
    bool uncalculated = false;
    for (const std::size_t depth = xml_.depth(); xml_.nextWithin(depth);) {
      if (xml_.name() == "f") {
        uncalculated = true;
      } else if (xml_.name() == "is") {
        value = richText(xml_);
      } else if (xml_.name() == "v") {
        value = repairedUtf8(trimmed(xml_.content()));
      }
    }
    // Not empty, lest it pass for a value that was left out on purpose.
    if (value.empty()) return {uncalculated && type != "str" ? "(a formula without a saved value)" : ""};
    if (type == "s") {
      const std::size_t index = wholeNumber(value, book_.strings_.size());
      if (index >= book_.strings_.size())
        throw FormatError("A cell's text is missing from the workbook.", number_);
      return {book_.strings_[index]};
    }
    if (type == "b") return {value == "0" ? "FALSE" : "TRUE"};
    if (!type.empty() && type != "n") return {value};
    const Shown shown = style < book_.styles_.size() ? book_.styles_[style] : Shown::plain;
    if (shown == Shown::date) {
      const std::optional<double> serial = parsePlainNumber(value);
      if (const std::optional<Date> date =
              serial ? dateOfSerial(*serial, book_.countsFrom1904_) : std::nullopt)
        return {date->iso()};
    }
    return {value, shown == Shown::percentage ? Cell::Kind::percentage : Cell::Kind::number};
  }

  const Workbook& book_;
  std::string text_;
  XmlReader xml_;
  std::size_t number_ = 0;
  std::uint64_t expanded_ = 0;
};

Workbook::Workbook(std::string bytes) : archive_(std::move(bytes)) {
  if (!archive_.has("xl/workbook.xml"))
    throw FormatError("This is an archive, but no xlsx workbook. Unpack it, or save it as xlsx or CSV.");
  std::map<std::string, std::string> sheetPaths;
  std::string stringsPath;
  std::string stylesPath;
  const std::string relations = archive_.unpack("xl/_rels/workbook.xml.rels");
  for (XmlReader xml(relations); xml.nextWithin(0);) {
    const std::string type = xml.attribute("Type");
    const std::string target = xml.attribute("Target");
    const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
    if (type.ends_with("/worksheet")) sheetPaths[xml.attribute("Id")] = path;
    if (type.ends_with("/sharedStrings")) stringsPath = path;
    if (type.ends_with("/styles")) stylesPath = path;
  }
  if (archive_.has(stringsPath)) readStrings(stringsPath);
  if (archive_.has(stylesPath)) readStyles(stylesPath);
  const std::string contents = archive_.unpack("xl/workbook.xml");
  for (XmlReader xml(contents); xml.nextWithin(0);) {
    if (xml.name() == "workbookPr" && isOneOf(xml.attribute("date1904"), {"1", "true"}))
      countsFrom1904_ = true;
    if (xml.name() != "sheet") continue;
    if (sheets_.size() == 1000) throw FileTooLarge("A workbook may have at most 1,000 sheets.");
    if (const auto found = sheetPaths.find(xml.attribute("id")); found != sheetPaths.end()) {
      sheets_.push_back({repairedUtf8(xml.attribute("name")), found->second,
                         !isOneOf(xml.attribute("state"), {"", "visible"})});
    }
  }
}

void Workbook::readStrings(const std::string& path) {
  const std::string text = archive_.unpack(path);
  for (XmlReader xml(text); xml.nextWithin(0);) {
    if (strings_.size() > 10'000'000) throw FileTooLarge("A workbook may hold at most 10 million texts.");
    if (xml.name() == "si") strings_.push_back(richText(xml));
  }
}

void Workbook::readStyles(const std::string& path) {
  std::map<std::size_t, Shown> formats{{9, Shown::percentage}, {10, Shown::percentage}};
  for (const std::size_t builtIn : {14, 15, 16, 17, 22}) formats[builtIn] = Shown::date;
  const std::string text = archive_.unpack(path);
  for (XmlReader xml(text); xml.nextWithin(0);) {
    const auto format = [&]() -> Shown& { return formats[wholeNumber(xml.attribute("numFmtId"), 0)]; };
    if (xml.name() == "numFmt") {
      const std::string symbols = formatSymbols(xml.attribute("formatCode"));
      format() = symbols.find('%') != std::string::npos               ? Shown::percentage
                 : symbols.find_first_of("ydYD") != std::string::npos ? Shown::date
                                                                      : Shown::plain;
    } else if (xml.name() == "cellXfs") {
      for (const std::size_t depth = xml.depth(); xml.nextWithin(depth);) {
        if (xml.name() == "xf") styles_.push_back(format());
      }
    }
  }
}

std::unique_ptr<RowSource> Workbook::rows(const Sheet& sheet) {
  return std::make_unique<SheetRows>(*this, archive_.unpack(sheet.path));
}

}  // namespace pensio
