// What a file's clear cells say about its doubtful ones: 12,5 shows how to read 1.234, and 25/12/2024 how
// to read 01/02/2024.
#pragma once

#include "formats/input.hpp"
#include "formats/rows.hpp"

namespace pensio {

/// Counts, by column, the cells that allow only one of a `Choice` of two.
template <class Choice>
class Evidence {
 public:
  void add(std::size_t column, bool allowsFirst, bool allowsSecond) {
    if (allowsFirst == allowsSecond) return;
    if (column >= columns_.size()) columns_.resize(column + 1);
    for (Votes* votes : {&columns_[column], &file_}) ++(allowsFirst ? votes->first : votes->second);
  }

  /// By a majority.
  [[nodiscard]] std::optional<Choice> ofColumn(std::size_t column) const {
    if (column >= columns_.size() || columns_[column].first == columns_[column].second) return {};
    return static_cast<Choice>(columns_[column].first > columns_[column].second ? 0 : 1);
  }

  /// The column's, or else what all the other columns agree on.
  [[nodiscard]] std::optional<Choice> settled(std::size_t column) const {
    if (ofColumn(column) || (file_.first == 0) == (file_.second == 0)) return ofColumn(column);
    return static_cast<Choice>(file_.first > 0 ? 0 : 1);
  }

  [[nodiscard]] bool none() const { return file_.first + file_.second == 0; }

 private:
  struct Votes {
    std::size_t first = 0, second = 0;
  };

  std::vector<Votes> columns_;
  Votes file_;
};

struct Conventions {
  Evidence<DecimalMark> decimalMark;
  Evidence<DateOrder> dateOrder;

  void learnFrom(const Row& row);
};

}  // namespace pensio
