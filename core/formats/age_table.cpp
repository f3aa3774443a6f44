#include "formats/age_table.hpp"

#include <algorithm>
#include <tuple>

#include "formats/age_headings.hpp"
#include "formats/names.hpp"
#include "formats/numbers.hpp"
#include "formats/table_reader.hpp"

namespace pensio {
namespace {

constexpr std::size_t maxAgeSeries = 20000;

ColumnNames ageNames() {
  return {"age", "ages", "x", "age x", "alter", "leeftijd", "âge", "idade", "edad", "età"};
}

/// Its columns of sex and age have no names.
bool isDestatisHeader(const Row& row) {
  return row.cells.size() > 2 && row.cells[0].text.empty() && row.cells[1].text.empty() &&
         row.cells[2].text.ends_with(")]") && readHeading(row.cells[2].text).measure;
}

/// Years across the top, and anything but a number in the corner.
bool isMatrixHeader(const Row& row) {
  const auto isYear = [](const Cell& cell) { return cell.text.size() <= 5 && readHeading(cell.text).year; };
  return row.cells.size() > 3 && !readNumber(row.cells[0].text).any() &&
         std::all_of(row.cells.begin() + 1, row.cells.end(), isYear);
}

std::string titleOf(const TableReader& table) {
  std::string title;
  for (const Row& row : table.source().titles()) {
    for (const Cell& cell : row.cells) title.append(cell.text, 0, 200).append(" ");
    if (title.size() > 2000) break;
  }
  return title;
}

class AgeTableReader {
 public:
  explicit AgeTableReader(const InputFile& file)
      : table_(file, {[](const Row& row, const std::string&) {
                        return (filledCells(row) > 1 && namesColumn(row, ageNames())) ||
                               isDestatisHeader(row) || isMatrixHeader(row);
                      },
                      R"(a column "age" and one of figures)"}),
        destatis_(isDestatisHeader(table_.source().header())),
        ages_(destatis_ ? 1 : table_.findColumn(ageNames()).value_or(0)),
        years_(table_.findColumn({"year", "calendar year", "period", "time period", "jahr", "jaar", "année",
                                  "ano", "año", "cohort", "year of birth", "birth year", "generation"})),
        sexes_(destatis_ ? 0
                         : table_.findColumn({"sex", "gender", "geschlecht", "geslacht", "sexe", "sexo"})) {
    const std::string title = titleOf(table_);
    if (title.find("Last modified") != std::string::npos)
      result_.country = trimmed(std::string_view(title).substr(0, title.find(',')));
    const Heading above = readHeading(title + table_.header()[ages_]);
    result_.byCohort =
        above.byCohort ||
        (years_ && !isOneOf(table_.header()[*years_], {"year", "calendaryear", "period", "timeperiod", "jahr",
                                                       "jaar", "année", "ano", "año"}));
    describeColumns(above);
  }

  AgeTable read() {
    while (table_.next()) {
      if (!destatis_ || !readBlockLabel()) readRow();
    }
    if (result_.series.empty())
      throw FormatError("There are no figures below the header.", table_.source().header().number);
    return std::move(result_);
  }

 private:
  struct Column {
    std::size_t index;
    Heading heading;
  };

  /// Names such as "qx" recur under group names such as "Men", which stand once in the row above.
  [[nodiscard]] std::string groupOf(std::size_t column) const {
    const std::vector<std::string>& header = table_.header();
    const std::vector<Row>& titles = table_.source().titles();
    if (titles.empty() || std::count(header.begin(), header.end(), header[column]) == 1) return "";
    const std::vector<Cell>& cells = titles.back().cells;
    for (std::size_t at = std::min(column + 1, cells.size()); at > 0; --at) {
      if (!cells[at - 1].text.empty()) return cells[at - 1].text + " ";
    }
    return "";
  }

  void describeColumns(const Heading& above) {
    const std::vector<std::string>& header = table_.header();
    if (header.size() > 2000) throw FileTooLarge("A table by age may have at most 2,000 columns.");
    const auto names = [](const std::string& name, std::string_view exact) {
      return name == std::string(exact) + "x" || name.find(std::string(exact) + "(x)") != std::string::npos;
    };
    const bool hasSurvivors =
        std::any_of(header.begin(), header.end(), [&](const std::string& name) { return names(name, "l"); });
    for (std::size_t index = 0; index < header.size(); ++index) {
      const bool yearsLived = hasSurvivors && names(header[index], "L");
      if (index == ages_ || index == years_ || index == sexes_ || header[index].empty() || yearsLived)
        continue;
      Heading heading = readHeading(groupOf(index) + table_.heading(index));
      if (heading.otherMeasure) continue;
      result_.byCohort = result_.byCohort || heading.byCohort;
      if (!heading.measure && heading.rest.empty()) heading.measure = above.measure;
      if (!heading.population && above.population != Population::total) heading.population = above.population;
      columns_.push_back({index, std::move(heading)});
    }
    // Where y is a woman's age, x is a man's.
    if (!table_.findColumn({"qy", "ly"})) return;
    for (Column& column : columns_) {
      if (!column.heading.population) column.heading.population = Population::male;
    }
  }

  /// Says whether the row holds no figures.
  bool readBlockLabel() {
    if (!table_.text(ages_).empty()) return false;
    if (!table_.text(0).empty()) block_ = table_.text(0);
    return true;
  }

  std::pair<int, bool> readAge() {
    const std::string& text = table_.text(ages_);
    if (readNumber(text).any()) return {table_.integer(ages_, 0, highestAge), false};
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    const std::optional<double> age = parsePlainNumber(std::string_view(text).substr(0, digits));
    bool open = text.find('+') != std::string::npos;
    bool single = age && *age <= highestAge;
    for (const std::string& word : wordsOf(std::string_view(text).substr(digits))) {
      const bool upward =
          isOneOf(word, {"over", "older", "more", "above", "plus", "mehr", "älter", "ouder", "meer"});
      open = open || upward;
      single = single && (upward || isOneOf(word, {"year", "years", "y", "jahr", "jahre", "jaar", "an", "ans",
                                                   "anos", "and", "or", "und", "of", "et"}));
    }
    if (!single) table_.fail(ages_, "is not a single year of age from 0 to 130");
    return {static_cast<int>(*age), open};
  }

  void readRow() {
    const auto [age, open] = readAge();
    if (sexes_ && !(destatis_ && sex_ && table_.text(*sexes_).empty())) {
      sex_ = populationNamed(table_.text(*sexes_));
      if (!sex_) table_.fail(*sexes_, "is not female, male or total");
    }
    std::optional<int> year;
    if (years_) {
      const std::string& text = table_.text(*years_);
      const bool period = text.size() > 5 && (text[4] == '/' || text[4] == '-');
      block_ = period ? text : "";
      if (!period) year = table_.integer(*years_, 1700, 2250);
    }
    for (const Column& column : columns_) {
      const Heading& heading = column.heading;
      AgeSeries& series =
          seriesFor({block_ + (block_.empty() || heading.rest.empty() ? "" : " ") + heading.rest,
                     heading.measure, sex_ ? sex_ : heading.population, year ? year : heading.year});
      if (series.fault) continue;
      try {
        if (!series.byAge.emplace(age, AgeSeries::Value{figure(column), table_.rowNumber()}).second)
          table_.fail(ages_, "has two figures of the same kind, sex and year");
        if (open) series.openAge = age;
      } catch (const FormatError& error) {
        series.fault = error;
      }
    }
  }

  std::optional<double> figure(const Column& column) {
    if (table_.missing(column.index)) return {};
    const double value = table_.number(column.index);
    if (value < 0 || value > 1e12) table_.fail(column.index, "is negative or too large");
    const bool count = column.heading.measure >= Measure::deaths;
    return count || table_.isPercentage(column.index) ? value : value / column.heading.divisor;
  }

  AgeSeries& seriesFor(AgeSeries wanted) {
    const auto numbered = [](const auto& part) { return part ? static_cast<int>(*part) : -1; };
    const auto [place, isNew] = indices_.try_emplace(
        {numbered(wanted.year), numbered(wanted.measure), numbered(wanted.population), wanted.label},
        result_.series.size());
    if (isNew) {
      if (result_.series.size() == maxAgeSeries || wanted.label.size() > 1000)
        throw FileTooLarge("A file may hold at most 20,000 tables by age, with short names.",
                           table_.rowNumber());
      result_.series.push_back(std::move(wanted));
    }
    return result_.series[place->second];
  }

  TableReader table_;
  bool destatis_;
  std::size_t ages_;
  std::optional<std::size_t> years_, sexes_;
  std::vector<Column> columns_;
  std::string block_;
  std::optional<Population> sex_;
  std::map<std::tuple<int, int, int, std::string>, std::size_t> indices_;
  AgeTable result_;
};

}  // namespace

AgeTable readAgeTable(const InputFile& file) { return AgeTableReader(file).read(); }

}  // namespace pensio
