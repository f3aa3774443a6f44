// Records that are left out or doubted, and how the request is told of them by row.
#pragma once

#include "api/json/reader.hpp"
#include "formats/table_reader.hpp"
#include "fund/survival/portfolio.hpp"

namespace pensio::survival {

struct Rejection {
  std::size_t row = 0;
  /// Otherwise it is impossible or unreadable.
  bool duplicate = false;
  std::string cause;
};

class Screening {
 public:
  /// `records` names the file.
  explicit Screening(Field records) : records_(records) {}

  void reject(Rejection rejection, bool died);

  /// Notes a row that gave a life. `id` is empty if it has none.
  void admit(const TableReader& table, const std::string& id);

  /// For each of the admitted `lives`, whether it stays. One id may have several spells, but none that
  /// overlap and none after a death. They are compared in calendar time, or else by age.
  std::vector<bool> screen(Lives lives, bool byCalendar);

  /// Warns of all that was found. Throws a Refusal if so much is left out that the rest would mislead.
  void report();

  [[nodiscard]] std::size_t rows() const { return rows_.size() + unread_; }
  [[nodiscard]] std::size_t impossible() const { return impossible_; }
  [[nodiscard]] std::size_t duplicates() const { return duplicates_; }
  /// The first thousand of each kind, by row, once reported.
  [[nodiscard]] const std::vector<Rejection>& rejections() const { return rejections_; }

 private:
  void note(Rejection rejection, bool died);
  [[nodiscard]] std::string_view idOf(std::size_t life) const;
  void rejectOverlaps(Lives lives, bool byCalendar, std::vector<bool>& kept);
  void warnOfIdenticalRows() const;
  void warnOfDeathsOnEntry(Lives lives, const std::vector<bool>& kept) const;

  Field records_;
  /// By admitted life: its row, and where its id ends in `ids_`.
  std::vector<std::uint32_t> rows_, idEnds_;
  std::string ids_;
  /// Of each row without an id, a hash of its cells and its number.
  std::vector<std::pair<std::uint64_t, std::uint32_t>> fingerprints_;
  std::vector<Rejection> rejections_;
  std::size_t unread_ = 0, impossible_ = 0, duplicates_ = 0, deathsLeftOut_ = 0;
};

}  // namespace pensio::survival
