#include "api/read/member_file.hpp"

#include <algorithm>

#include "formats/names.hpp"
#include "formats/units.hpp"

namespace pensio {

struct MemberFile::ColumnKind {
  enum Holds { number, yearlyAmount, share, birthDate, sex, strategy, statePension };

  ColumnNames names;
  Holds holds;
  /// Its place in a request.
  std::string_view object, field;
};

namespace {

using Kind = JsonValue::Kind;
using ColumnKind = MemberFile::ColumnKind;

const std::vector<ColumnKind>& columnKinds() {
  static const std::vector<ColumnKind> kinds = {
      {{"age"}, ColumnKind::number, "member", "age"},
      {{"dateOfBirth", "birthDate", "dob", "born"}, ColumnKind::birthDate, "member", "age"},
      {{"salary", "annualSalary", "yearlySalary"}, ColumnKind::yearlyAmount, "member", "salary"},
      {{"balance", "savings", "pot"}, ColumnKind::number, "member", "balance"},
      {{"retirementAge"}, ColumnKind::number, "member", "retirementAge"},
      {{"sex", "gender"}, ColumnKind::sex, "member", "sex"},
      {{"salariesPerYear"}, ColumnKind::number, "member", "salariesPerYear"},
      {{"employee", "employeeRate", "employeeContribution"}, ColumnKind::share, "contributions", "employee"},
      {{"employer", "employerRate", "employerContribution"}, ColumnKind::share, "contributions", "employer"},
      {{"employeeAmount"}, ColumnKind::yearlyAmount, "contributions", "employeeAmount"},
      {{"employerAmount"}, ColumnKind::yearlyAmount, "contributions", "employerAmount"},
      {{"strategy", "style"}, ColumnKind::strategy, "", "strategies"},
      {{"statePension"}, ColumnKind::statePension, "", "otherPensions"},
  };
  return kinds;
}

std::vector<ColumnNames> requiredColumns() {
  ColumnNames age = columnKinds()[0].names;
  age.insert(age.end(), columnKinds()[1].names.begin(), columnKinds()[1].names.end());
  return {age, columnKinds()[2].names};
}

/// Adds an empty object if there is no such field.
JsonValue& fieldOf(JsonValue& object, std::string_view key) {
  for (JsonValue& item : object.items) {
    if (item.key == key) return item;
  }
  return object.items.emplace_back(JsonValue{Kind::object, 0, "", std::string(key)});
}

void place(JsonValue& request, const ColumnKind& kind, JsonValue value) {
  JsonValue& target = fieldOf(kind.object.empty() ? request : fieldOf(request, kind.object), kind.field);
  if (kind.holds == ColumnKind::statePension)
    value.items.insert(value.items.end(), target.items.begin(), target.items.end());
  value.key = target.key;
  target = std::move(value);
}

JsonValue listOf(JsonValue item) { return {Kind::list, 0, "", "", {std::move(item)}}; }

/// In whole months.
double ageOn(const Date& today, const Date& birth) {
  return (12 * (today.year - birth.year) + today.month - birth.month - (today.day < birth.day ? 1 : 0)) /
         12.0;
}

}  // namespace

MemberFile::MemberFile(const InputFile& file, JsonValue scheme, Date today)
    : table_(file, requiredColumns()), scheme_(std::move(scheme)), today_(today) {
  id_ = table_.findColumn({"id", "memberId", "member", "memberNumber", "number", "name"});
  std::vector<std::string> unused = table_.header();
  if (id_) unused[*id_].clear();
  const bool hasBirthDates = table_.findColumn(columnKinds()[1].names).has_value();
  for (const ColumnKind& kind : columnKinds()) {
    const std::optional<std::size_t> index = table_.findColumn(kind.names);
    if (!index) continue;
    const bool yearly = kind.holds == ColumnKind::yearlyAmount || kind.holds == ColumnKind::statePension;
    (yearly ? requireYearlyAmounts : requireFullFigures)(table_, *index);
    columns_.push_back({&kind, *index});
    unused[*index].clear();
  }
  if (hasBirthDates && columns_[0].kind->holds != ColumnKind::birthDate) {
    file.note("Where a row has both an age and a date of birth, the date is used.");
  }
  std::erase(unused, "");
  if (!unused.empty()) file.note("These columns are not used: " + citedList(unused) + ".");
}

bool MemberFile::hasContributions() const {
  return std::any_of(columns_.begin(), columns_.end(),
                     [](const Column& column) { return column.kind->object == "contributions"; });
}

std::size_t MemberFile::skipRest() {
  std::size_t rows = 0;
  while (table_.next()) ++rows;
  return rows;
}

std::optional<MemberRow> MemberFile::next() {
  if (!table_.next()) return std::nullopt;
  MemberRow row{table_.rowNumber(), "", scheme_, {}, {}};
  fieldOf(row.request, "strategies").items.resize(1);
  for (const Column& column : columns_) {
    try {
      if (id_) row.id = table_.text(*id_);
      if (!table_.missing(column.index)) {
        place(row.request, *column.kind, readCell(column));
      } else if (column.kind->field != "age" && column.kind->field != "salary") {
        row.notes.push_back(table_.header()[column.index] + ": Empty, so the scheme's default is used.");
      }
    } catch (const FormatError& error) {
      if (row.faults.empty() || row.faults.back() != error.what()) row.faults.emplace_back(error.what());
    }
  }
  return row;
}

JsonValue MemberFile::readCell(const Column& column) {
  const std::size_t index = column.index;
  switch (column.kind->holds) {
    case ColumnKind::share: return {Kind::number, readShare(index)};
    case ColumnKind::birthDate: return {Kind::number, ageOn(today_, table_.date(index))};
    case ColumnKind::strategy: return listOf(readStrategy(index));
    case ColumnKind::sex:
      if (isOneOf(table_.text(index), {"f", "female", "woman", "w", "v"})) return {Kind::text, 0, "female"};
      if (isOneOf(table_.text(index), {"m", "male", "man"})) return {Kind::text, 0, "male"};
      if (isOneOf(table_.text(index), {"u", "x", "unisex"})) return {Kind::text, 0, "unisex"};
      table_.fail(index, "is not female, male or unisex");
    default: break;
  }
  if (table_.isPercentage(index)) table_.fail(index, "must not be a percentage");
  if (column.kind->holds != ColumnKind::statePension) return {Kind::number, table_.number(index)};
  return listOf({Kind::object, 0, "", "", {{Kind::number, table_.number(index), "", "amount"}}});
}

double MemberFile::readShare(std::size_t column) {
  const double value = table_.number(column);
  if (table_.isPercentage(column)) return value;
  const std::string heading = table_.heading(column);
  if (heading.find('%') != std::string::npos || nameKey(heading).find("percent") != std::string::npos)
    return value / 100;
  if (value >= 0.5)
    table_.fail(column,
                "looks like a percentage. Add a % to it or to the column's name, or write 5% as 0.05");
  return value;
}

JsonValue MemberFile::readStrategy(std::size_t column) {
  const std::string& wanted = table_.text(column);
  std::vector<std::string> names;
  for (const bool exact : {true, false}) {
    for (const JsonValue& strategy : scheme_["strategies"].items) {
      const std::string& name = strategy["name"].text;
      if (exact ? name == wanted : nameKey(name) == nameKey(wanted)) return strategy;
      if (exact) names.push_back(name);
    }
  }
  if (isOneOf(wanted, {"cautious", "balanced", "adventurous"})) return {Kind::text, 0, nameKey(wanted)};
  table_.fail(column, "is neither cautious, balanced or adventurous, nor one of the request's strategies, " +
                          citedList(names));
}

std::string MemberFile::describe(const Notice& notice) const {
  std::string place = notice.field;
  for (const Column& column : columns_) {
    const ColumnKind& kind = *column.kind;
    const std::string pointer = kind.object.empty() ? pointerStep(kind.field) + "/0/amount"
                                                    : pointerStep(kind.object) + pointerStep(kind.field);
    if (notice.field == pointer)
      place = (kind.holds == ColumnKind::birthDate ? "Age from " : "") + table_.header()[column.index];
  }
  return (place.empty() ? "" : place + ": ") + notice.message;
}

}  // namespace pensio
