#include "api/survival/screening.hpp"

#include <algorithm>
#include <tuple>

#include "api/read/files.hpp"
#include "formats/names.hpp"

namespace pensio::survival {
namespace {

constexpr std::size_t maxListed = 1000, maxWarned = 20;

/// Fowler, Noll and Vo's, of 64 bits.
std::uint64_t fingerprintOf(const TableReader& table) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (std::size_t column = 0; column < table.header().size(); ++column) {
    for (const char byte : table.text(column))
      hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    hash = (hash ^ 0x100) * 0x100000001b3;
  }
  return hash;
}

std::string firstFew(const std::vector<std::string>& items, std::size_t count) {
  std::string text;
  for (const std::string& item : items) text.append(text.empty() ? "" : ", ").append(item);
  return count > items.size() ? text + " and " + std::to_string(count - items.size()) + " more" : text;
}

}  // namespace

void Screening::note(Rejection rejection, bool died) {
  deathsLeftOut_ += died ? 1 : 0;
  if (++(rejection.duplicate ? duplicates_ : impossible_) <= maxListed)
    rejections_.push_back(std::move(rejection));
}

void Screening::reject(Rejection rejection, bool died) {
  ++unread_;
  note(std::move(rejection), died);
}

void Screening::admit(const TableReader& table, const std::string& id) {
  rows_.push_back(table.rowNumber());
  ids_ += id;
  idEnds_.push_back(ids_.size());
  if (id.empty()) fingerprints_.emplace_back(fingerprintOf(table), rows_.back());
}

std::string_view Screening::idOf(std::size_t life) const {
  const std::size_t start = life > 0 ? idEnds_[life - 1] : 0;
  return std::string_view(ids_).substr(start, idEnds_[life] - start);
}

void Screening::rejectOverlaps(Lives lives, bool byCalendar, std::vector<bool>& kept) {
  const auto start = [&](std::uint32_t life) {
    return byCalendar ? lives[life].entryYear : lives[life].entryAge;
  };
  std::vector<std::uint32_t> order;
  for (std::uint32_t life = 0; life < lives.size(); ++life) {
    if (!idOf(life).empty()) order.push_back(life);
  }
  // Of two that start together, a spell of no length comes first, and then one that knows of a death.
  const auto rank = [&](std::uint32_t life) {
    return std::tuple(idOf(life), start(life), lives[life].duration() > 0 || lives[life].died,
                      !lives[life].died, life);
  };
  std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) { return rank(a) < rank(b); });
  for (std::size_t place = 1, last = 0; place < order.size(); ++place) {
    const std::uint32_t life = order[place], before = order[last];
    const double since = start(life) - start(before);
    const bool overlaps = since < lives[before].duration() - instant ||
                          (since < instant && lives[life].duration() == lives[before].duration());
    if (idOf(life) != idOf(before) || !(overlaps || lives[before].died)) {
      last = place;
      continue;
    }
    const std::string fault =
        overlaps ? " is already observed at this time, in row " : " has already died, in row ";
    note({rows_[life], overlaps, "The id " + cited(idOf(life)) + fault + std::to_string(rows_[before]) + "."},
         lives[life].died);
    kept[life] = false;
  }
}

void Screening::warnOfIdenticalRows() const {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> repeats;
  for (std::size_t place = 1, first = 0; place < fingerprints_.size(); ++place) {
    if (fingerprints_[place].first != fingerprints_[first].first) first = place;
    if (first != place) repeats.emplace_back(fingerprints_[place].second, fingerprints_[first].second);
  }
  if (repeats.empty()) return;
  std::sort(repeats.begin(), repeats.end());
  std::vector<std::string> named;
  for (std::size_t place = 0; place < std::min(repeats.size(), maxWarned); ++place)
    named.push_back("row " + std::to_string(repeats[place].first) + " (as row " +
                    std::to_string(repeats[place].second) + ")");
  const std::string cause =
      "Identical rows are kept as different people: " + firstFew(named, repeats.size()) +
      ". To leave out duplicates, name the column of ids.";
  records_.warn("identicalRows", describeFault(records_, FormatError(cause)));
}

void Screening::warnOfDeathsOnEntry(Lives lives, const std::vector<bool>& kept) const {
  std::vector<std::string> named;
  std::size_t count = 0;
  for (std::size_t life = 0; life < lives.size(); ++life) {
    if (kept[life] && lives[life].died && lives[life].duration() == 0 && ++count <= maxWarned)
      named.push_back("row " + std::to_string(rows_[life]));
  }
  if (count == 0) return;
  const std::string cause =
      "Deaths at the very moment of entry are counted, with no time lived: " + firstFew(named, count) + ".";
  records_.warn("fileNote", describeFault(records_, FormatError(cause)));
}

std::vector<bool> Screening::screen(Lives lives, bool byCalendar) {
  std::vector<bool> kept(lives.size(), true);
  rejectOverlaps(lives, byCalendar, kept);
  std::sort(fingerprints_.begin(), fingerprints_.end());
  warnOfIdenticalRows();
  warnOfDeathsOnEntry(lives, kept);
  return kept;
}

void Screening::report() {
  if (rejections_.empty()) return;
  std::sort(rejections_.begin(), rejections_.end(),
            [](const auto& a, const auto& b) { return a.row < b.row; });
  const auto describe = [this](const Rejection& each) {
    return describeFault(records_, FormatError(each.cause, each.row));
  };
  const std::string share = std::to_string(impossible_) + " of the " + std::to_string(rows()) + " records";
  if (impossible_ == rows() || (impossible_ > maxWarned && impossible_ > rows() / 10)) {
    std::vector<Notice> errors{
        {records_.pointer(), "invalidFile",
         describeFault(records_,
                       FormatError(share + " are impossible or unreadable: too many to leave out."))}};
    for (const Rejection& each : rejections_) {
      if (errors.size() < 100) errors.push_back({records_.pointer(), "invalidFile", describe(each)});
    }
    throw Refusal(std::move(errors));
  }
  for (std::size_t place = 0; place < std::min(rejections_.size(), maxWarned); ++place) {
    const Rejection& each = rejections_[place];
    records_.warn(each.duplicate ? "duplicateRecord" : "impossibleRecord",
                  describe(each) + " The row is left out.");
  }
  records_.warn("rowsLeftOut", "Left out: " + share + " as impossible and " + std::to_string(duplicates_) +
                                   " as duplicates. Deaths among them: " + std::to_string(deathsLeftOut_) +
                                   ".");
}

}  // namespace pensio::survival
