#include "api/backtest/records_file.hpp"

namespace pensio::backtest {
namespace {

using experience::Columns;
using experience::FundTable;

/// For each basis, its column of chances and then that of values; last, the column of deaths.
std::vector<ColumnNames> requiredOfRecords(const Columns& columns, const std::vector<Basis>& bases) {
  std::vector<ColumnNames> names;
  for (const Basis& basis : bases) {
    names.push_back(basis.qColumn.empty() ? columns.of("q") : ColumnNames{basis.qColumn});
    names.push_back(basis.valueColumn.empty() ? columns.of("value") : ColumnNames{basis.valueColumn});
  }
  names.push_back(columns.of("died"));
  return names;
}

}  // namespace

std::size_t readRecords(const InputFile& file, const Columns& columns,
                        std::optional<experience::YearSpan> years, std::vector<Basis>& bases,
                        Progress& progress) {
  const std::vector<ColumnNames> required = requiredOfRecords(columns, bases);
  FundTable table(file, columns, required);
  std::vector<std::size_t> at;
  at.reserve(required.size());
  for (const ColumnNames& names : required) at.push_back(table.need(names));
  const std::optional<std::size_t> id = table.find("id"), year = table.find("year"), age = table.find("age");
  if (!year && years && years->first != years->last)
    throw FormatError(R"(For several years, the file needs a column "year".)");

  experience::LifeRegister lives;
  std::size_t rows = 0, ofOtherYears = 0;
  table.forEachRow(progress, [&] {
    Risk risk;
    table.checking([&] { risk.died = table.yesOrNo(at.back()); });
    if (age) table.checking([&] { risk.age = static_cast<int>(table.age(*age)); });
    const int inYear = year ? table.year(*year) : years ? years->first : noYear;
    if (years && (inYear < years->first || inYear > years->last)) return void(++ofOtherYears);
    if (id) lives.add(table.text(*id), inYear, risk.died, table.rowNumber());
    if (++rows * bases.size() > maxTrials) throw FileTooLarge(tooManyTrials, table.rowNumber());
    for (std::size_t index = 0; index < bases.size(); ++index) {
      table.checking([&] { risk.q = table.chance(at[2 * index]); });
      table.checking([&] { risk.value = table.amount(at[2 * index + 1]); });
      bases[index].risks[inYear].push_back(risk);
    }
  });
  lives.check();
  if (rows == 0) throw FormatError("No row is of the years asked for.");
  if (ofOtherYears > 0)
    file.note("Left out, as of other years: " + experience::counted(ofOtherYears, "row") + ".");
  return rows;
}

}  // namespace pensio::backtest
