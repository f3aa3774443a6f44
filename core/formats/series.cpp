#include "formats/series.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "formats/names.hpp"
#include "formats/numbers.hpp"
#include "formats/rates.hpp"

namespace pensio {
namespace {

constexpr std::size_t maxObservations = 5'000'000;
constexpr std::size_t maxSeries = 2000;

ColumnNames dateNames() {
  return {"date", "time period", "observation date", "period", "datum", "data", "fecha", "day", "month",
          "time", "year"};
}

struct Observation {
  int day;
  Date date;
  double value;
  std::size_t row;
};

struct Candidate {
  std::string name;
  std::optional<double> maturity;
  std::vector<Observation> observations = {};
  /// It counts only if this series is chosen: other columns may hold anything.
  std::optional<FormatError> fault = {};
  std::size_t gaps = 0;
};

/// The ECB ends a column's title with the series key in brackets.
std::string shortName(const std::string& title) {
  const std::size_t open = title.rfind('(');
  if (open == std::string::npos || !title.ends_with(')')) return title;
  std::string key = title.substr(open + 1, title.size() - open - 2);
  return std::count(key.begin(), key.end(), '.') >= 3 ? key : title;
}

/// Python's yfinance calls its column of dates "Price", and adds two more rows of labels.
bool isYfinanceHeader(const Row& row) {
  return row.cells[0].text == "Price" && namesColumn(row, {"close"}) && !namesColumn(row, dateNames());
}

bool isSeriesHeader(const Row& row, const std::string& /*sheet*/) {
  const auto isDate = [](const Cell& cell) { return readDate(cell.text).any(); };
  return isYfinanceHeader(row) || (filledCells(row) > 1 && namesColumn(row, dateNames()) &&
                                   std::none_of(row.cells.begin(), row.cells.end(), isDate));
}

class SeriesFile {
 public:
  SeriesFile(const InputFile& file, bool ofRates)
      : file_(file),
        table_(file, {isSeriesHeader, R"(a column "date" and one of values)"}),
        dates_(isYfinanceHeader(table_.source().header()) ? 0 : table_.column(dateNames())),
        ofRates_(ofRates) {
    const std::optional<std::size_t> keys =
        table_.findColumn({"key", "series key", "data type fm", "maturity", "tenor", "term", "series"});
    const std::optional<std::size_t> values =
        table_.findColumn({"obs value", "value", "rate", "yield", "spot rate", "spot", "price"});
    if (values && (keys || nameKey(table_.header()[*values]) == "obsvalue")) {
      readLong(keys, *values);
    } else {
      readPivoted();
    }
    const auto empty = [](const Candidate& each) { return each.observations.empty(); };
    if (std::all_of(all_.begin(), all_.end(), empty)) {
      for (const Candidate& each : all_) {
        if (each.fault) throw FormatError(*each.fault);
      }
      throw FormatError("There are no values below the header.", table_.source().header().number);
    }
    for (const Candidate& each : all_) {
      if (empty(each) && each.maturity) file.note(cited(each.name) + " has no numbers, and was left out.");
    }
    all_.erase(std::remove_if(all_.begin(), all_.end(), empty), all_.end());
  }

  [[nodiscard]] std::vector<std::string> names() const {
    std::vector<std::string> names;
    names.reserve(all_.size());
    for (const Candidate& each : all_) names.push_back(each.name);
    return names;
  }

  [[nodiscard]] std::size_t chosen(std::string_view wanted) const {
    return choose(names(), wanted, "series", "column");
  }

  Series take(std::size_t index) {
    Candidate& from = all_[index];
    if (from.fault) throw FormatError(*from.fault);
    std::stable_sort(
        from.observations.begin(), from.observations.end(),
        [](const Observation& first, const Observation& second) { return first.day < second.day; });
    Series series{from.name, from.maturity};
    for (const Observation& each : from.observations) {
      if (!ofRates_ && each.value <= 0) throw FormatError("A price must be above 0.", each.row);
      if (series.dates.empty() || series.dates.back() != each.date) {
        series.dates.push_back(each.date);
        series.values.push_back(each.value);
      } else if (series.values.back() != each.value) {
        throw FormatError(cited(from.name) + " already has another value for " + each.date.iso() + ".",
                          each.row);
      }
    }
    if (from.gaps > 0)
      file_.note("Rows without a value for " + cited(from.name) + ": " + std::to_string(from.gaps) + ".");
    return series;
  }

  /// Series that are taken together share their unit.
  std::vector<Series> takeRates(const std::vector<std::size_t>& indices) {
    std::vector<Series> taken;
    RateColumn together;
    for (const std::size_t index : indices) {
      taken.push_back(take(index));
      together.join(units_.at(taken.back().name));
    }
    const double divisor = together.divisor(file_);
    for (Series& series : taken) {
      for (double& value : series.values) value /= divisor;
    }
    return taken;
  }

 private:
  Date date() {
    const std::optional<Date> end = readPeriodEnd(table_.text(dates_));
    return end ? *end : table_.date(dates_);
  }

  void add(std::string name, std::optional<double> maturity, const std::string& heading) {
    if (all_.size() == maxSeries)
      throw FileTooLarge("A file may hold at most 2,000 series.", table_.rowNumber());
    units_[name].describe(heading);
    all_.push_back({std::move(name), maturity});
  }

  void observe(Candidate& series, const Date& date, std::size_t column) {
    if (table_.missing(column)) {
      ++series.gaps;
      return;
    }
    if (++count_ > maxObservations)
      throw FileTooLarge("A file may hold at most 5 million values.", table_.rowNumber());
    if (series.fault && (!series.observations.empty() || !readNumber(table_.text(column)).any())) return;
    try {
      const double value = ofRates_ ? units_[series.name].read(table_, column) : table_.number(column);
      series.observations.push_back({date.days(), date, value, table_.rowNumber()});
    } catch (const FormatError& error) {
      if (!series.fault) series.fault = error;
      // A doubtful number still shows that this is a series.
      if (readNumber(table_.text(column)).any()) series.observations.push_back({});
    }
  }

  void readPivoted() {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table_.header().size(); ++column) {
      const std::string& title = table_.header()[column];
      if (column == dates_ || title.empty() || namesColumn({0, {{title}}}, dateNames())) continue;
      columns.push_back(column);
      add(shortName(title), maturityNamed(shortName(title)), table_.heading(column));
    }
    while (table_.next()) {
      if (isOneOf(table_.text(dates_), {"ticker", "date"})) continue;
      const Date day = date();
      for (std::size_t index = 0; index < columns.size(); ++index) observe(all_[index], day, columns[index]);
    }
  }

  void readLong(std::optional<std::size_t> keys, std::size_t values) {
    const bool byMaturity = keys && keys == table_.findColumn({"maturity", "tenor", "term"});
    const std::optional<std::size_t> unit = table_.findColumn({"unit"});
    std::map<std::string, std::size_t> indices;
    while (table_.next()) {
      const std::string& name = keys ? table_.text(*keys) : table_.header()[values];
      const auto [place, isNew] = indices.emplace(name, all_.size());
      if (isNew) {
        add(name, byMaturity ? maturityIn(table_, *keys) : maturityNamed(name),
            name + " " + table_.heading(values) + " " + (unit ? table_.text(*unit) : ""));
      }
      observe(all_[place->second], date(), values);
    }
  }

  const InputFile& file_;
  TableReader table_;
  std::size_t dates_;
  bool ofRates_;
  std::vector<Candidate> all_;
  std::map<std::string, RateColumn> units_;
  std::size_t count_ = 0;
};

}  // namespace

std::vector<Series> readRateSeries(const InputFile& file) {
  SeriesFile contents(file, true);
  if (!file.options.select.empty()) return contents.takeRates({contents.chosen(file.options.select)});
  std::vector<std::size_t> all(contents.names().size());
  std::iota(all.begin(), all.end(), 0);
  return contents.takeRates(all);
}

Series readOneRateSeries(const InputFile& file) {
  SeriesFile contents(file, true);
  return std::move(contents.takeRates({contents.chosen(file.options.select)}).front());
}

Series readPriceSeries(const InputFile& file) {
  SeriesFile contents(file, false);
  const std::vector<std::string> names = contents.names();
  for (const std::string_view usual :
       {"adjclose", "adjustedclose", "close", "closelast", "price", "schlusskurs"}) {
    for (std::size_t index = 0; index < names.size() && file.options.select.empty(); ++index) {
      if (nameKey(withoutBrackets(names[index])) == usual)
        return contents.take(contents.chosen(names[index]));
    }
  }
  return contents.take(contents.chosen(file.options.select));
}

}  // namespace pensio
