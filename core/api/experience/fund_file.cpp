#include "api/experience/fund_file.hpp"

#include <algorithm>

#include "api/experience/member_years.hpp"
#include "api/read/files.hpp"
#include "api/read/mortality.hpp"
#include "formats/names.hpp"
#include "formats/numbers.hpp"
#include "formats/units.hpp"
#include "formats/yes_or_no.hpp"

namespace pensio::experience {
namespace {

using Use = FundFileOptions::Use;
using Column = std::optional<std::size_t>;

struct Layout {
  Column id, year, birth, age, sex, retirementAge, inPayment, entry, exit, died, death, pension, value,
      income, incomeClass;
  /// A column "died" beside the dates of death, which is only checked against them.
  Column diedBesideDate;
};

std::vector<ColumnNames> requiredOfMembers(const FundFileOptions& options) {
  const Columns& columns = options.columns;
  const ColumnNames age = columns.anyOf({"age", "dateOfBirth"});
  if (options.use == Use::experience) return {age, columns.anyOf({"income", "class"})};
  return {age, columns.anyOf({"pension", "value"}), columns.anyOf({"died", "dateOfDeath"})};
}

/// Of two columns that say the same, the second is used only if the request names it or the first is not
/// there.
std::pair<Column, Column> either(FundTable& table, const Columns& columns, std::string_view first,
                                 std::string_view second) {
  const Column preferred = columns.named(second) ? Column() : table.find(first);
  return {preferred, preferred ? Column() : table.find(second)};
}

Layout layoutOf(FundTable& table, const FundFileOptions& options) {
  Layout at{};
  at.id = table.find("id");
  at.year = table.find("year");
  at.sex = table.find("sex");
  at.retirementAge = table.find("retirementAge");
  at.inPayment = table.find("inPayment");
  std::tie(at.birth, at.age) = either(table, options.columns, "dateOfBirth", "age");
  if (options.use == Use::backtest) {
    std::tie(at.pension, at.value) = either(table, options.columns, "pension", "value");
    // Dates say more than a flag, unless each row is of one year.
    if (at.year) std::tie(at.died, at.death) = either(table, options.columns, "died", "dateOfDeath");
    if (!at.year) std::tie(at.death, at.died) = either(table, options.columns, "dateOfDeath", "died");
    if (at.death) at.diedBesideDate = table.find("died");
    at.entry = table.find("entryDate");
    at.exit = table.find("exitDate");
  } else {
    at.pension = table.find("pension");
    at.death = table.find("dateOfDeath");
    at.income = table.find("income");
    at.incomeClass = table.find("class");
  }
  for (const Column& column : {at.pension, at.income}) {
    if (column) requireYearlyAmounts(table, *column);
  }
  return at;
}

bool isYearAlone(const std::string& text) {
  return calendarYearRange.holds(parsePlainNumber(text).value_or(0));
}

int yearOfDeath(FundTable& table, std::size_t column) {
  if (table.missing(column) || meansNever(table.text(column))) return stillAlive;
  return isYearAlone(table.text(column)) ? table.year(column) : table.date(column).year;
}

void checkDeath(FundTable& table, const Layout& at, const MemberEntry& entry, std::optional<YearSpan> years) {
  if (entry.birth && entry.deathYear < entry.birth->year) table.fail(*at.death, "is before the birth");
  const std::optional<bool> died =
      at.diedBesideDate ? readYesOrNo(table.text(*at.diedBesideDate)) : std::nullopt;
  if (died == true && entry.deathYear == stillAlive)
    table.fail(*at.diedBesideDate, "marks a death that has no date");
  const int lastYear = at.year ? entry.member.life.year : years ? years->last : stillAlive - 1;
  const int firstYear = at.year ? lastYear : years ? years->first : 0;
  if (died == false && entry.deathYear >= firstYear && entry.deathYear <= lastYear)
    table.fail(*at.diedBesideDate, "says alive, but there is a date of death");
}

/// Says whether it passed over a death after the exit.
bool readSpell(FundTable& table, const Layout& at, std::optional<YearSpan> years, MemberEntry& entry) {
  const auto day = [&table](const Column& column) {
    const bool given = column && !table.missing(*column) && !meansNever(table.text(*column));
    return given ? std::optional(table.date(*column)) : std::nullopt;
  };
  entry.entry = day(at.entry);
  entry.exit = day(at.exit);
  if (entry.entry && entry.exit && entry.exit->days() < entry.entry->days())
    table.fail(*at.exit, "is before the entry");
  // Without a year, "died" tells why the member left.
  if (at.exit && !at.year && std::exchange(entry.member.died, false)) {
    const int onlyYear = years && years->first == years->last ? years->first : stillAlive;
    entry.deathYear = entry.exit ? entry.exit->year : onlyYear;
    if (entry.deathYear == stillAlive) table.fail(*at.died, "marks a death that has no date");
  }
  const int deathYear = entry.member.died && at.year ? entry.member.life.year : entry.deathYear;
  if (entry.entry && deathYear < entry.entry->year) table.fail(*at.entry, "is after the death");
  if (!entry.exit || entry.deathYear == stillAlive) return false;
  const bool sameYear =
      at.death && entry.deathYear == entry.exit->year && !isYearAlone(table.text(*at.death));
  const bool afterExit =
      sameYear ? table.date(*at.death).days() > entry.exit->days() : entry.deathYear > entry.exit->year;
  if (afterExit) entry.deathYear = stillAlive;
  return afterExit;
}

MemberEntry readEntry(FundTable& table, const Layout& at, const FundFileOptions& options) {
  MemberEntry entry{.member = {{{options.sex}}, false, table.rowNumber()},
                    .retirementAge = options.retirementAge};
  MemberYear& member = entry.member;
  const auto cell = [&table](const Column& column, const auto& read) {
    if (column) table.checking([&] { read(*column); });
  };
  const auto ifFilled = [&](const Column& column, const auto& read) {
    cell(column, [&](std::size_t index) { table.missing(index) ? void() : read(index); });
  };
  cell(at.year, [&](std::size_t column) { member.life.year = table.year(column); });
  cell(at.birth, [&](std::size_t column) { entry.birth = table.date(column); });
  cell(at.age, [&](std::size_t column) { member.life.age = table.age(column); });
  cell(at.sex, [&](std::size_t column) { member.life.sex = table.sex(column); });
  cell(at.pension ? at.pension : at.value,
       [&](std::size_t column) { member.pension = table.amount(column); });
  cell(at.died, [&](std::size_t column) { member.died = table.yesOrNo(column); });
  cell(at.death, [&](std::size_t column) {
    entry.deathYear = yearOfDeath(table, column);
    checkDeath(table, at, entry, options.years);
  });
  ifFilled(at.income, [&](std::size_t column) { member.income = table.amount(column); });
  ifFilled(at.incomeClass, [&](std::size_t column) { member.incomeClass = table.incomeClass(column); });
  ifFilled(at.retirementAge, [&](std::size_t column) { entry.retirementAge = table.age(column); });
  cell(at.inPayment, [&](std::size_t column) { entry.retirementAge *= table.yesOrNo(column) ? 0 : 1; });
  return entry;
}

YearSpan yearsOf(const std::vector<MemberEntry>& entries, const Layout& at, const FundFileOptions& options,
                 const InputFile& file) {
  if (options.years && at.died && !at.year && !at.exit && options.years->first != options.years->last)
    throw FormatError(R"(For several years, the file needs a column "year" or "dateOfDeath".)");
  if (options.years) return *options.years;
  YearSpan found{stillAlive, 0};
  for (const MemberEntry& entry : entries) {
    const int year = at.year ? entry.member.life.year : entry.deathYear;
    if (year != stillAlive) found = {std::min(found.first, year), std::max(found.last, year)};
  }
  if (at.year) return {options.use == Use::backtest ? found.first : found.last, found.last};
  if (options.use == Use::backtest && found.last > 0) {
    file.note("The members were taken as followed for the whole of " + std::to_string(found.first) + " to " +
              std::to_string(found.last) + R"(, the years with deaths. Give "years" to say so.)");
    return found;
  }
  file.note("The members were taken as those of 1 January " + std::to_string(options.defaultYear) +
            R"(. Give "year" to say so.)");
  return {options.defaultYear, options.defaultYear};
}

FundFile readMembers(const InputFile& file, const FundFileOptions& options, bool sexGiven,
                     Progress& progress) {
  FundTable table(file, options.columns, requiredOfMembers(options));
  const Layout at = layoutOf(table, options);
  if (!at.sex && !sexGiven) file.note(R"(There is no column "sex", so every member was taken as unisex.)");
  if (at.value && !options.columns.named("value") &&
      isOneOf(withoutBrackets(table.header()[*at.value]), {"amount"}))
    file.note(
        R"(The amounts were taken as present values. If they are yearly pensions, head them "pension".)");
  FundFile fund{{},
                {},
                at.pension.has_value(),
                at.income.has_value(),
                at.incomeClass.has_value(),
                at.value.has_value()};
  std::vector<MemberEntry> entries;
  LifeRegister lives;
  std::size_t deathsAfterExit = 0;
  table.forEachRow(progress, [&] {
    MemberEntry& entry = entries.emplace_back(readEntry(table, at, options));
    if (readSpell(table, at, options.years, entry)) ++deathsAfterExit;
    const MemberYear& member = entry.member;
    if (at.id) lives.add(table.text(*at.id), member.life.year, member.died, member.row);
    if (at.id && options.keepIds) fund.ids[member.row] = table.text(*at.id);
  });
  lives.check();
  if (deathsAfterExit > 0)
    file.note("Not counted, as dated after the exit: " + counted(deathsAfterExit, "death") + ".");
  fund.members = memberYears(entries, yearsOf(entries, at, options, file), file);
  return fund;
}

}  // namespace

std::optional<FundFile> readFundFile(Field request, FundFileOptions options, Progress& progress) {
  const bool sexGiven = request["sex"].given();
  options.sex = readSex(request["sex"]);
  options.retirementAge = request["retirementAge"].number({0, 100}, 67);
  return readFile(request["members"], {.dates = true},
                  [&](const InputFile& file) { return readMembers(file, options, sexGiven, progress); });
}

}  // namespace pensio::experience
