// What the files of `experience` and `backtest` have in common: columns that the request may name, the kinds
// of cell, and faults that are gathered from all rows.
#pragma once

#include <map>
#include <span>

#include "api/json/reader.hpp"
#include "formats/table_reader.hpp"
#include "mortality/mortality.hpp"
#include "numerics/progress.hpp"

namespace pensio::experience {

inline constexpr std::size_t maxRows = 5'000'000;
inline constexpr Range calendarYearRange{1700, 2250};
inline constexpr double largestAmount = 1e15;

/// The names under which a column is looked for, by a key such as "dateOfBirth".
class Columns {
 public:
  Columns() = default;
  /// `field` may give another name for each of `keys`.
  Columns(Field field, std::span<const std::string_view> keys);

  [[nodiscard]] ColumnNames of(std::string_view key) const;
  /// For a header that needs one of them.
  [[nodiscard]] ColumnNames anyOf(std::initializer_list<std::string_view> keys) const;
  [[nodiscard]] bool named(std::string_view key) const { return given_.count(key) > 0; }

 private:
  std::map<std::string_view, std::string> given_;
};

/// Makes one error of many, since a field of the request takes only one.
class RowFaults {
 public:
  void add(const FormatError& fault);
  void throwIfAny() const;

 private:
  std::size_t firstRow_ = 0, lastRow_ = 0, rows_ = 0;
  std::string text_;
};

/// Everything throws FormatError.
class FundTable : public TableReader {
 public:
  /// Keeps references to `file` and `columns`.
  FundTable(const InputFile& file, const Columns& columns, const std::vector<ColumnNames>& required);

  /// A column that the request names must be there.
  std::optional<std::size_t> find(std::string_view key);
  std::size_t need(const ColumnNames& names);

  /// Calls `read` on each row, and then throws the faults of them all. The columns that were never asked for
  /// are noted first.
  void forEachRow(Progress& progress, const std::function<void()>& read);
  /// Notes a fault in `read` and goes on, so that the rest of the row is checked too.
  void checking(const std::function<void()>& read);

  /// From 0 to `largestAmount`.
  double amount(std::size_t column);
  /// In percent or per mille if the heading says so.
  double chance(std::size_t column);
  double age(std::size_t column);
  int year(std::size_t column);
  bool yesOrNo(std::size_t column);
  Sex sex(std::size_t column);
  /// From "3" or "Class 3"; 0 for "none".
  int incomeClass(std::size_t column);

 private:
  const InputFile& file_;
  const Columns& columns_;
  std::vector<std::string> unused_;
  std::map<std::size_t, double> divisors_;
  RowFaults faults_;
};

/// Finds lives that are listed twice in a year, or again after their death. They would not be independent.
class LifeRegister {
 public:
  void add(const std::string& id, int year, bool died, std::size_t row);
  /// Throws FormatError.
  void check();

 private:
  struct Entry {
    std::string id;
    int year = 0;
    bool died = false;
    std::size_t row = 0;
  };

  std::vector<Entry> entries_;
};

/// "1 row", "2 rows".
std::string counted(std::size_t count, const std::string& thing);

}  // namespace pensio::experience
