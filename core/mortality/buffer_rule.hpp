// One year of a solidarity buffer, after Bavelaar (2020), equations 21 to 27, with a ceiling added.
//
// Without a buffer, every benefit is multiplied by wealth / liabilities. The buffer holds that adjustment
// between a floor and a cap: it takes what lies above the cap, and pays what is missing below the floor for
// as long as it has money. What would lift it above its ceiling goes to the members, even past the cap.
// No money is made or lost: adjustment * liabilities + buffer afterwards = wealth + buffer before.
#pragma once

#include <algorithm>
#include <optional>

namespace pensio {

struct BufferRule {
  /// Of the factor on benefits: 0.99 allows a cut of 1%.
  double floor = 1, cap = 1;
  /// The most that the buffer may hold, as a share of the members' wealth before the flow.
  std::optional<double> ceiling = {};
};

struct BufferYear {
  /// The factor on every benefit.
  double adjustment = 1;
  /// Into the buffer; negative if it pays.
  double flow = 0;
  /// After the flow. Never negative.
  double buffer = 0;
  /// The buffer is empty, and benefits fall below the floor.
  bool ranDry = false;
};

/// All at the end of the year, returns included. `liabilities` is the value of the survivors' unadjusted
/// benefits on the new table, and is above 0.
inline BufferYear applyBufferRule(const BufferRule& rule, double wealth, double liabilities, double buffer) {
  const double unbuffered = wealth / liabilities;
  const double promised = std::clamp(unbuffered, rule.floor, rule.cap);
  const double wanted = (unbuffered - promised) * liabilities;
  double flow = std::max(wanted, -buffer);
  if (rule.ceiling) flow = std::min(flow, *rule.ceiling * wealth - buffer);
  return {flow == wanted ? promised : (wealth - flow) / liabilities, flow, buffer + flow, wanted < -buffer};
}

}  // namespace pensio
