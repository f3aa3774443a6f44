#pragma once

#include "api/read/assumption_set.hpp"

namespace pensio {

/// The market that a request's `market` chooses, and the scenarios that its `simulation` asks for.
ScenarioSpec readScenarioSpec(Field request, const AssumptionSet& set, int defaultCount = 10'000);

/// All of a `project` request but its assumptions, scenarios and further questions.
Plan readPlan(Field request, const AssumptionSet& set, const ScenarioSpec& spec);

}  // namespace pensio
