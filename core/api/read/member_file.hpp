#pragma once

#include "api/json/value.hpp"
#include "api/notice.hpp"
#include "formats/table_reader.hpp"

namespace pensio {

/// A row of a file of members, as the `project` request that the member would make.
struct MemberRow {
  std::size_t number = 0;
  std::string id;
  JsonValue request;
  /// The row cannot be used if there is a fault.
  std::vector<std::string> faults, notes;
};

class MemberFile {
 public:
  /// `scheme` is the part of a request that all members share; it has `strategies` spelt out. Ages are taken
  /// on `today`. Like `next`, it throws FormatError for a fault that is not confined to a row.
  MemberFile(const InputFile& file, JsonValue scheme, Date today);

  std::optional<MemberRow> next();

  /// Counts the rows that are left, and passes over them.
  std::size_t skipRest();

  /// A notice about a row's request, in the file's terms.
  [[nodiscard]] std::string describe(const Notice& notice) const;

  [[nodiscard]] bool hasContributions() const;
  [[nodiscard]] bool guessedEncoding() const { return table_.source().guessedEncoding(); }

  struct ColumnKind;

 private:
  struct Column {
    const ColumnKind* kind;
    std::size_t index;
  };

  JsonValue readCell(const Column& column);
  JsonValue readStrategy(std::size_t column);
  double readShare(std::size_t column);

  TableReader table_;
  JsonValue scheme_;
  Date today_;
  std::optional<std::size_t> id_;
  std::vector<Column> columns_;
};

}  // namespace pensio
