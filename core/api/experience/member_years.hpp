// From the rows of a file of members to a trial for each member and year.
#pragma once

#include "api/experience/fund_file.hpp"

namespace pensio::experience {

inline constexpr int stillAlive = 9999;

/// What a row says, before it is known for which years it stands.
struct MemberEntry {
  MemberYear member;
  std::optional<Date> birth = {}, entry = {}, exit = {};
  double retirementAge = 0;
  int deathYear = stillAlive;
};

/// Throws FormatError. What is left out is told to the file's `note`.
std::vector<MemberYear> memberYears(const std::vector<MemberEntry>& entries, YearSpan years,
                                    const InputFile& file);

}  // namespace pensio::experience
