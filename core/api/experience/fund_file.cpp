#include "api/experience/fund_file.hpp"

#include <algorithm>

#include "api/read/discount_curve.hpp"
#include "api/read/files.hpp"
#include "api/read/mortality.hpp"
#include "formats/names.hpp"
#include "formats/numbers.hpp"
#include "formats/yes_or_no.hpp"

namespace pensio::experience {
namespace {

using Use = FundFileOptions::Use;
using Column = std::optional<std::size_t>;

constexpr int stillAlive = 9999;

struct Layout {
  Column id, year, birth, age, sex, retirementAge, inPayment, died, death, pension, value, income,
      incomeClass;
  /// A column "died" beside the dates of death, which is only checked against them.
  Column diedBesideDate;
};

/// What a row says, before it is known for which years it stands.
struct MemberEntry {
  MemberYear member;
  std::optional<Date> birth = {};
  double retirementAge = 0;
  int deathYear = stillAlive;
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
  } else {
    at.pension = table.find("pension");
    at.death = table.find("dateOfDeath");
    at.income = table.find("income");
    at.incomeClass = table.find("class");
  }
  for (const Column& column : {at.pension, at.income}) {
    if (column) table.requireYearly(*column);
  }
  return at;
}

int yearOfDeath(FundTable& table, std::size_t column) {
  if (table.missing(column) || meansNever(table.text(column))) return stillAlive;
  const bool yearAlone = calendarYearRange.holds(parsePlainNumber(table.text(column)).value_or(0));
  return yearAlone ? table.year(column) : table.date(column).year;
}

void checkDeath(FundTable& table, const Layout& at, const MemberEntry& entry) {
  if (entry.birth && entry.deathYear < entry.birth->year) table.fail(*at.death, "is before the birth");
  if (at.diedBesideDate && entry.deathYear == stillAlive &&
      readYesOrNo(table.text(*at.diedBesideDate)).value_or(false))
    table.fail(*at.diedBesideDate, "marks a death that has no date");
}

MemberEntry readEntry(FundTable& table, const Layout& at, const FundFileOptions& options) {
  MemberEntry entry{{{{options.sex}}, false, table.rowNumber()}, {}, options.retirementAge};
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
    checkDeath(table, at, entry);
  });
  ifFilled(at.income, [&](std::size_t column) { member.income = table.amount(column); });
  ifFilled(at.incomeClass, [&](std::size_t column) { member.incomeClass = table.incomeClass(column); });
  ifFilled(at.retirementAge, [&](std::size_t column) { entry.retirementAge = table.age(column); });
  cell(at.inPayment, [&](std::size_t column) { entry.retirementAge *= table.yesOrNo(column) ? 0 : 1; });
  return entry;
}

YearSpan yearsOf(const std::vector<MemberEntry>& entries, const Layout& at, const FundFileOptions& options,
                 const InputFile& file) {
  if (options.years && at.died && !at.year && options.years->first != options.years->last)
    throw FormatError(R"(For several years, the file needs a column "year" or "dateOfDeath".)");
  if (options.years) return *options.years;
  YearSpan found{stillAlive, 0};
  for (const MemberEntry& entry : entries) {
    const int year = at.year ? entry.member.life.year : entry.deathYear;
    if (year != stillAlive) found = {std::min(found.first, year), std::max(found.last, year)};
  }
  if (at.year) return {options.use == Use::backtest ? found.first : found.last, found.last};
  if (options.use == Use::backtest && found.last > 0) {
    file.note("All members were taken as followed for the whole of " + std::to_string(found.first) + " to " +
              std::to_string(found.last) + R"(, the years with deaths. Give "years" to say so.)");
    return found;
  }
  file.note("The members were taken as those of 1 January " + std::to_string(options.defaultYear) +
            R"(. Give "year" to say so.)");
  return {options.defaultYear, options.defaultYear};
}

/// In whole months, on the first of January.
double ageIn(int year, const Date& birth) {
  return (12 * (year - birth.year) + 1 - birth.month - (birth.day > 1 ? 1 : 0)) / 12.0;
}

std::vector<MemberYear> memberYears(const std::vector<MemberEntry>& entries, YearSpan years,
                                    const InputFile& file) {
  std::vector<MemberYear> members;
  RowFaults faults;
  std::size_t ofOtherYears = 0, deadBefore = 0;
  for (const MemberEntry& entry : entries) {
    const int ownYear = entry.member.life.year;
    const YearSpan span = ownYear > 0 ? YearSpan{ownYear, ownYear} : years;
    const bool inYears = span.first >= years.first && span.last <= years.last;
    if (!inYears || entry.deathYear < span.first) {
      ++(inYears ? deadBefore : ofOtherYears);
      continue;
    }
    for (int year = span.first; year <= std::min(span.last, entry.deathYear); ++year) {
      if (members.size() == maxRows) throw FileTooLarge("Members times years may be at most 5,000,000.");
      MemberYear& member = members.emplace_back(entry.member);
      const double age = entry.birth ? ageIn(year, *entry.birth) : member.life.age + (year - span.first);
      member.life = {member.life.sex, age, year, std::max(0.0, entry.retirementAge - age)};
      member.died = member.died || year == entry.deathYear;
      if (age >= 0 && age < ageCount) continue;
      faults.add(FormatError((age < 0 ? "The member is not yet born" : "The member would be 130 or older") +
                                 (" on 1 January " + std::to_string(year) + "."),
                             member.row));
      break;
    }
  }
  faults.throwIfAny();
  const std::string which =
      std::to_string(years.first) + (years.last > years.first ? " to " + std::to_string(years.last) : "");
  if (members.empty()) throw FormatError("There is no living member in " + which + ".");
  if (ofOtherYears > 0) file.note("Left out, as not of " + which + ": " + counted(ofOtherYears, "row") + ".");
  if (deadBefore > 0)
    file.note("Left out, as dead before the year began: " + counted(deadBefore, "row") + ".");
  return members;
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
  table.forEachRow(progress, [&] {
    const MemberYear& member = entries.emplace_back(readEntry(table, at, options)).member;
    if (at.id) lives.add(table.text(*at.id), member.life.year, member.died, member.row);
    if (at.id && options.keepIds) fund.ids[member.row] = table.text(*at.id);
  });
  lives.check();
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

Valuation readValuation(Field request, const AssumptionSet& set) {
  constexpr std::string_view timings[] = {"advance", "arrears"};
  Valuation valuation{readDiscountCurve(request["discount"], set.annuity.rate)};
  const Field annuity = request["annuity"];
  valuation.terms.paymentsPerYear = annuity["paymentsPerYear"].integer({1, 12}, 1);
  valuation.terms.timing = static_cast<Timing>(annuity["timing"].choice(timings, 1));
  valuation.terms.indexation = annuity["indexation"].number({-0.1, 0.15}, 0);
  return valuation;
}

void checkCovered(Field field, const LifeTable& table, const FundFile& fund) {
  if (!table.female || !table.male) return;
  const Coverage ofWomen = table.female->coverage(), ofMen = table.male->coverage();
  const std::string name = "The life table " + quoted(table.name);
  std::size_t young = 0;
  int firstAge = 0;
  bool ofOtherSex = false;
  for (const MemberYear& member : fund.members) {
    const Life& life = member.life;
    const Coverage& first = life.sex == Sex::male ? ofMen : ofWomen;
    const Coverage& second = life.sex == Sex::female ? ofWomen : ofMen;
    const int firstYear = std::max(first.firstYear, second.firstYear),
              maxAge = std::min(first.maxAge, second.maxAge);
    if (life.year < firstYear || life.age >= maxAge) {
      return field.fail("outsideTable",
                        name +
                            (life.year < firstYear ? " starts in " + std::to_string(firstYear)
                                                   : " ends below age " + std::to_string(maxAge)) +
                            ", and the member in row " + std::to_string(member.row) + " is " +
                            std::to_string(static_cast<int>(life.age)) + " in " + std::to_string(life.year) +
                            ".");
    }
    if (const int age = std::max(first.firstAge, second.firstAge); life.age < age) {
      ++young;
      firstAge = std::max(firstAge, age);
    }
    ofOtherSex = ofOtherSex || table.onlyOf.value_or(life.sex) != life.sex;
  }
  if (young > 0) {
    field.warn("tableContinued",
               name + " starts at age " + std::to_string(firstAge) + ". For younger members (" +
                   counted(young, "row") +
                   ") its rates were continued downwards, at the slope of its first ten ages. Below about 35 "
                   "that gives too few deaths: if the young matter, give a table that covers them.");
  }
  if (ofOtherSex) {
    field.warn("tableOfOneSex", std::string("The life table is that of ") +
                                    (table.onlyOf == Sex::female ? "women" : "men") +
                                    " alone, and is used for the other sex too.");
  }
}

}  // namespace pensio::experience
