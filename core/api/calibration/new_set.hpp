#pragma once

#include "api/calibration/calibration.hpp"
#include "api/read/assumption_set.hpp"

namespace pensio {

/// The set to start from. A life table that it names by file is put in as rates, so that it stands alone.
AssumptionSet readBaseSet(Field field);

/// The request's `description`, as fields for the set.
JsonValue readSetDescription(Field field);

/// `base` with what was fitted and described put in, checked like any set. Throws a Refusal.
AssumptionSet calibratedSet(const AssumptionSet& base, const Calibration& calibration,
                            const JsonValue& description, std::vector<Notice>& warnings);

}  // namespace pensio
