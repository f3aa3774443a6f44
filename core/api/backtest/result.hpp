#pragma once

#include "api/json/reader.hpp"
#include "fund/backtest/backtest.hpp"

namespace pensio::backtest {

/// The fields `lives`, `deaths` and `release`.
void writePeriod(JsonWriter& out, const Period& period);

/// The fields of a basis, but for its name.
void writeResult(JsonWriter& out, const Result& result);

/// Of deaths and survivals that the basis rules out, and of bounds that need care.
void warnOfDoubts(Field request, const std::string& basis, const RisksByYear& risks, const Result& result);

}  // namespace pensio::backtest
