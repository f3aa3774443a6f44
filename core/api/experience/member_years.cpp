#include "api/experience/member_years.hpp"

#include <algorithm>

namespace pensio::experience {
namespace {

/// In whole months, on the first of January.
double ageIn(int year, const Date& birth) {
  return (12 * (year - birth.year) + 1 - birth.month - (birth.day > 1 ? 1 : 0)) / 12.0;
}

/// The days of entry and exit both count. One who dies would have stayed to the end of the year.
double shareWatched(const MemberEntry& entry, int year, bool dies) {
  if (!entry.entry && !entry.exit) return 1;
  const int start = Date{year, 1, 1}.days(), end = Date{year + 1, 1, 1}.days();
  const int from = entry.entry ? std::max(start, entry.entry->days()) : start;
  const int to = entry.exit && !dies ? std::min(end, entry.exit->days() + 1) : end;
  return std::max(to - from, 0) / static_cast<double>(end - start);
}

MemberYear memberIn(int year, int firstYear, const MemberEntry& entry) {
  MemberYear member = entry.member;
  const double age = entry.birth ? ageIn(year, *entry.birth) : member.life.age + (year - firstYear);
  member.life = {member.life.sex, age, year, std::max(0.0, entry.retirementAge - age)};
  member.died = member.died || year == entry.deathYear;
  member.shareOfYear = shareWatched(entry, year, member.died);
  return member;
}

/// Some extracts list only those alive at the end of a year, which leaves the year without its deaths.
void noteDeathsWithoutRow(const std::vector<MemberEntry>& entries, YearSpan years, const InputFile& file) {
  std::map<int, int> lacking;
  for (const MemberEntry& entry : entries) {
    const int ahead = entry.deathYear - entry.member.life.year;
    if (entry.deathYear >= years.first && entry.deathYear <= years.last && (ahead == 0 || ahead == 1))
      lacking[entry.deathYear] += ahead == 1 ? 1 : -1;
  }
  std::size_t deaths = 0;
  for (const auto& [year, count] : lacking) deaths += std::max(count, 0);
  if (deaths > 0)
    file.note("Not counted, as the member has no row for the year of death: " + counted(deaths, "death") +
              ".");
}

}  // namespace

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
    const std::size_t before = members.size();
    for (int year = span.first; year <= std::min(span.last, entry.deathYear); ++year) {
      const MemberYear member = memberIn(year, span.first, entry);
      if (member.shareOfYear == 0) continue;
      if (members.size() == maxRows) throw FileTooLarge("Members times years may be at most 5,000,000.");
      members.push_back(member);
      const double age = member.life.age;
      if (age >= 0 && age < ageCount) continue;
      faults.add(FormatError((age < 0 ? "The member is not yet born" : "The member would be 130 or older") +
                                 (" on 1 January " + std::to_string(year) + "."),
                             member.row));
      break;
    }
    if (members.size() == before) ++ofOtherYears;
  }
  faults.throwIfAny();
  const std::string which =
      std::to_string(years.first) + (years.last > years.first ? " to " + std::to_string(years.last) : "");
  if (members.empty()) throw FormatError("There is no living member in " + which + ".");
  if (ofOtherYears > 0) file.note("Left out, as not of " + which + ": " + counted(ofOtherYears, "row") + ".");
  if (deadBefore > 0)
    file.note("Left out, as dead before the year began: " + counted(deadBefore, "row") + ".");
  noteDeathsWithoutRow(entries, years, file);
  return members;
}

}  // namespace pensio::experience
