// Long runs that are computed rightly, but in which something other than longevity drives the figures.
#pragma once

#include "api/json/reader.hpp"
#include "fund/longevity/long_run.hpp"

namespace pensio::longevity {

/// `field` is the request's `longRun`. `members` and `wealth` are today's.
void warnOfLongRun(Field field, const PoolRules& rules, double members, double wealth, const LongRun& run);

}  // namespace pensio::longevity
