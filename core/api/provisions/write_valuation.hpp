#pragma once

#include "api/output.hpp"
#include "api/provisions/portfolio.hpp"
#include "fund/provisions/stresses.hpp"

namespace pensio::provisions {

/// `presentValues` and the monthly `cashFlows`.
void writeProductFlows(JsonWriter& out, const CashFlows& flows, const Product& product);

/// `yearlyCashFlows`, of all products together.
void writeYearlyFlows(JsonWriter& out, const Valuation& valuation);

/// `total`, the counts and failures, `products`, `yearlyCashFlows` and `stresses`.
void writeValuation(JsonWriter& out, const Portfolio& portfolio, const Basis& basis,
                    const Valuation& valuation, std::span<const StressedValuation> stresses);

/// A line for each row of the file, in its order. `progress` advances by the number of policies.
void writePolicies(CsvOutput& output, DecimalMark mark, const Portfolio& portfolio,
                   const Valuation& valuation, std::span<const StressedValuation> stresses,
                   Progress& progress);

}  // namespace pensio::provisions
