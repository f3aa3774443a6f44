// Which column of a file of records holds what.
#pragma once

#include <array>

#include "api/json/reader.hpp"
#include "formats/table_reader.hpp"

namespace pensio::survival {

enum class Role : std::uint8_t {
  entryAge,
  exitAge,
  died,
  dateOfBirth,
  entryDate,
  exitDate,
  dateOfDeath,
  pension,
  sex,
  id
};

inline constexpr std::size_t roleCount = 10;
inline constexpr std::size_t maxColumnName = 200;

/// A column's name, and the place in the request that gave it.
struct NamedColumn {
  Field field;
  std::string name;
};

struct Columns {
  std::array<std::optional<std::size_t>, roleCount> byRole = {};
  /// Whether ages follow from dates. Otherwise a date serves only for the calendar time.
  bool byDates = false;

  [[nodiscard]] const std::optional<std::size_t>& operator[](Role role) const {
    return byRole[static_cast<int>(role)];
  }
  /// Whether the records have a calendar time.
  [[nodiscard]] bool dated() const { return (*this)[Role::entryDate] || (*this)[Role::dateOfBirth]; }
};

/// The request's `columns`. One that it does not name is looked for under its usual names, except for the id.
class ColumnRequest {
 public:
  explicit ColumnRequest(Field columns);

  [[nodiscard]] bool names(Role role) const { return !names_[static_cast<int>(role)].empty(); }
  [[nodiscard]] Field field(Role role) const;

  /// It refers to this object.
  [[nodiscard]] HeaderRule headerRule() const;

  /// Notes a fault for each column that is missing. Beside ages, a date is used only if it is named or
  /// `calendarWanted`.
  [[nodiscard]] Columns find(const TableReader& table, bool calendarWanted) const;

 private:
  [[nodiscard]] ColumnNames namesOf(Role role) const;

  Field columns_;
  std::array<std::string, roleCount> names_;
};

/// Notes a fault if there is no such column.
std::optional<std::size_t> findNamed(const TableReader& table, const NamedColumn& column);

}  // namespace pensio::survival
