#include "api/survival/columns.hpp"

#include "formats/names.hpp"

namespace pensio::survival {
namespace {

/// The first is also the request's field.
const ColumnNames& usualNames(Role role) {
  static const ColumnNames names[roleCount] = {
      {"entryAge", "ageAtEntry", "startAge", "enter", "entry"},
      {"exitAge", "ageAtExit", "endAge", "exit"},
      {"died", "dead", "death", "deceased", "event"},
      {"dateOfBirth", "birthDate", "dob", "born"},
      {"entryDate", "dateOfEntry", "startDate", "entryYear"},
      {"exitDate", "dateOfExit", "endDate", "dateOfLeaving", "leavingDate"},
      {"dateOfDeath", "deathDate", "dod"},
      {"pension", "annualPension", "amount"},
      {"sex", "gender"},
      {"id"},
  };
  return names[static_cast<int>(role)];
}

}  // namespace

std::optional<std::size_t> findNamed(const TableReader& table, const NamedColumn& column) {
  const std::optional<std::size_t> found = table.findColumn({column.name});
  if (!found) {
    Notice notice = unknownName(column.field.pointer(), "unknownChoice", column.name, table.header());
    notice.message =
        "The file has no column " + cited(column.name) + ". It has " + citedList(table.header()) + ".";
    column.field.fail(std::move(notice));
  }
  return found;
}

ColumnRequest::ColumnRequest(Field columns) : columns_(columns) {
  for (std::size_t index = 0; index < roleCount; ++index) {
    const Field name = field(static_cast<Role>(index));
    if (!name.given()) continue;
    names_[index] = name.text(maxColumnName);
    if (name.valid() && names_[index].empty()) name.fail("required", "Give the name of a column.");
  }
}

Field ColumnRequest::field(Role role) const { return columns_[usualNames(role).front()]; }

ColumnNames ColumnRequest::namesOf(Role role) const {
  if (names(role)) return {names_[static_cast<int>(role)]};
  return role == Role::id ? ColumnNames{} : usualNames(role);
}

HeaderRule ColumnRequest::headerRule() const {
  const auto cite = [this](Role role) { return cited(namesOf(role).front()); };
  // Two are enough, so that each missing column can then be reported at its own field.
  const auto accepts = [this](const Row& row, const std::string&) {
    int known = 0;
    for (std::size_t role = 0; role < roleCount; ++role)
      known += namesColumn(row, namesOf(static_cast<Role>(role))) ? 1 : 0;
    return known >= 2;
  };
  return {accepts, "the columns " + cite(Role::entryAge) + ", " + cite(Role::exitAge) + " and " +
                       cite(Role::died) + ", or " + cite(Role::dateOfBirth) + ", " + cite(Role::entryDate) +
                       " and " + cite(Role::exitDate) + " in the place of the ages"};
}

Columns ColumnRequest::find(const TableReader& table, bool calendarWanted) const {
  Columns found;
  for (std::size_t index = 0; index < roleCount; ++index) {
    const auto role = static_cast<Role>(index);
    found.byRole[index] =
        names(role) ? findNamed(table, {field(role), names_[index]}) : table.findColumn(namesOf(role));
  }
  const auto forget = [&](Role role, const char* reason) {
    if (names(role)) field(role).fail("conflict", reason);
    found.byRole[static_cast<int>(role)].reset();
  };
  const auto need = [&](Role role) {
    if (!found[role] && !names(role))
      field(role).fail({field(role).pointer(),
                        "required",
                        "Name this column. The file has " + citedList(table.header()) + ".",
                        {},
                        table.header()});
  };
  const bool hasAges = found[Role::entryAge] && found[Role::exitAge];
  found.byDates =
      !names(Role::entryAge) && !names(Role::exitAge) &&
      (names(Role::exitDate) || names(Role::dateOfDeath) ||
       (!hasAges && (found[Role::exitDate] || found[Role::dateOfDeath] || found[Role::dateOfBirth])));
  if (found.byDates) {
    for (const Role role : {Role::dateOfBirth, Role::entryDate}) need(role);
    if (!found[Role::dateOfDeath] && !names(Role::dateOfDeath)) {
      for (const Role role : {Role::exitDate, Role::died}) need(role);
    }
    return found;
  }
  for (const Role role : {Role::entryAge, Role::exitAge, Role::died}) need(role);
  for (const Role role : {Role::exitDate, Role::dateOfDeath}) forget(role, "Cannot go with columns of ages.");
  for (const Role role : {Role::entryDate, Role::dateOfBirth}) {
    const bool otherNamed = names(role == Role::entryDate ? Role::dateOfBirth : Role::entryDate);
    if (!names(role) && (otherNamed || !calendarWanted)) found.byRole[static_cast<int>(role)].reset();
  }
  return found;
}

}  // namespace pensio::survival
