// The parts of the result. Each writes the fields of an object that the caller has opened.
#pragma once

#include "api/longevity/request.hpp"

namespace pensio::longevity {

void writeTrend(JsonWriter& out, const Request& request);

/// `errors` are by compared order.
void writeComparison(JsonWriter& out, const Basis& basis,
                     const BySex<std::vector<std::optional<double>>>& errors);

void writeAnnuityChange(JsonWriter& out, const Basis& basis, const Horizon& horizon);

/// `held` is a share of each rate's expected liabilities.
void writeValuation(JsonWriter& out, const Valuation& valuation, const BufferQuestions& questions,
                    double held);

void writeLongRun(JsonWriter& out, const LongRunSettings& settings, const LongRun& result);

}  // namespace pensio::longevity
