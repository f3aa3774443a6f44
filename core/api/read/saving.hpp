// The parts of a request that say who saves, and what goes into the pot.
#pragma once

#include "api/read/assumption_set.hpp"

namespace pensio {

inline constexpr Range workingAgeRange{14, latestRetirementAge};
inline constexpr Range yearlyAmountRange{0, 1e10};

Member readMember(Field field, const AssumptionSet& set);

/// `memberIsValid` allows the checks against the member's ages.
Contributions readContributions(Field field, const Member& member, bool memberIsValid);

Fees readFees(Field field);

Wage readWage(Field field, const Member& member, const CareerModel& career);

}  // namespace pensio
