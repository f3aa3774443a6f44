#include "api/longevity/long_run_warnings.hpp"

#include <algorithm>

#include "api/json/writer.hpp"

namespace pensio::longevity {
namespace {

double highEnd(const Spread& spread) {
  constexpr std::size_t level = 5;
  static_assert(spreadLevels[level] == 0.975);
  return spread.quantiles[level];
}

std::string asPercent(double share) { return formatNumber(std::round(share * 1000) / 10) + "%"; }

/// Only the ceiling can take an adjustment past the cap.
void warnOfWindfall(Field field, const BufferRule& rule, const std::vector<LongRunYear>& years) {
  constexpr double largestUsualLift = 0.1;
  const auto lift = [](const LongRunYear& year) {
    return highEnd(year.benefit) / highEnd(year.benefitWithoutBuffer) - 1;
  };
  const auto first = std::find_if(years.begin(), years.end(), [&](const LongRunYear& year) {
    return highEnd(year.adjustment) > rule.cap && lift(year) > largestUsualLift;
  });
  if (first == years.end()) return;
  const auto peak = std::max_element(
      first, years.end(), [&](const LongRunYear& a, const LongRunYear& b) { return lift(a) < lift(b); });
  field.warn("bufferOverflows",
             "From " + std::to_string(first->year) +
                 ", what the buffer holds above its ceiling is a windfall for the members who are left. In " +
                 std::to_string(peak->year) + " the 97.5th percentile of benefits is " +
                 asPercent(lift(*peak)) +
                 " above that without a buffer. Earlier generations paid for this; it is no gain from "
                 "mortality.");
}

void warnOfFewMembers(Field field, double membersToday, const std::vector<LongRunYear>& years) {
  const double few = std::min(100.0, membersToday / 2);
  const auto first =
      std::find_if(years.begin(), years.end(), [few](const LongRunYear& year) { return year.members < few; });
  if (first == years.end()) return;
  field.warn("fewMembers",
             "From " + std::to_string(first->year) +
                 ", so few members are left that single deaths drive the benefits and the chance "
                 "of running dry. Up to then, that chance is " +
                 asPercent(first->dryByThen) + ".");
}

}  // namespace

void warnOfLongRun(Field field, const PoolRules& rules, double members, double wealth, const LongRun& run) {
  if (rules.buffer.ceiling && rules.openingBuffer > *rules.buffer.ceiling * wealth) {
    field["ceiling"].warn("bufferOverflows",
                          "The opening buffer, " + asPercent(rules.openingBuffer / wealth) +
                              " of the wealth, is above the ceiling. The excess goes to the members after "
                              "the first year.");
  }
  warnOfWindfall(field, rules.buffer, run.years);
  if (rules.individualDeaths) warnOfFewMembers(field["individualDeaths"], members, run.years);
}

}  // namespace pensio::longevity
