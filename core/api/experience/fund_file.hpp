// A fund's members: a row for each member and year, or one for each member, with the date of any death.
#pragma once

#include "api/experience/fund_table.hpp"
#include "api/read/assumption_set.hpp"
#include "fund/experience/fund_factors.hpp"

namespace pensio::experience {

struct YearSpan {
  int first = 0, last = 0;
};

/// A member in one year.
struct MemberYear : Member {
  bool died = false;
  std::size_t row = 0;
  /// Less than 1 in a year of joining or leaving.
  double shareOfYear = 1;
};

struct FundFile {
  /// Never empty.
  std::vector<MemberYear> members;
  /// By row, if they were asked for.
  std::map<std::size_t, std::string> ids = {};
  bool hasPensions = false, hasIncomes = false, hasClasses = false;
  /// `pension` then holds the present value, as the file gives it.
  bool hasValues = false;
};

struct FundFileOptions {
  /// A backtest needs deaths and amounts, and takes all years. Experience needs incomes or classes, and takes
  /// one.
  enum class Use { backtest, experience } use;
  Columns columns;
  std::optional<YearSpan> years;
  /// For what neither the file nor `years` says.
  int defaultYear = 0;
  Sex sex = Sex::unisex;
  double retirementAge = 0;
  bool keepIds = false;
};

/// Reads `sex`, `retirementAge` and `members` from the request. Empty after a fault.
std::optional<FundFile> readFundFile(Field request, FundFileOptions options, Progress& progress);

}  // namespace pensio::experience
