// What a fund's members are priced on.
#pragma once

#include "api/experience/fund_file.hpp"

namespace pensio::experience {

/// Reads `discount` and `annuity` from the request.
Valuation readValuation(Field request, const AssumptionSet& set);

/// Notes at `field` a fault if a member is too old or too early for the table, and a warning if too young.
void checkCovered(Field field, const LifeTable& table, const FundFile& fund);

}  // namespace pensio::experience
