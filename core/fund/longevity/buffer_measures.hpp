// What a buffer does at the horizon, and how large it must be (Bavelaar 2020, sections 6.2 and 7.3).
// Buffers are shares of the expected liabilities at the horizon.
#pragma once

#include "fund/longevity/horizon.hpp"
#include "mortality/buffer_rule.hpp"

namespace pensio::longevity {

struct BufferOutcome {
  /// Today.
  double buffer = 0;
  /// Of benefits, once the buffer has done what it can.
  Spread adjustment = {};
  /// Into the buffer.
  Spread flow = {};
  Spread bufferAfter = {};
  /// Chances, which add up to 1.
  double inflow = 0, untouched = 0, partlyUsed = 0, emptied = 0;
  /// The chance of an adjustment below the floor.
  double broken = 0;
  /// The mean rise in the adjustment, where it would have been below the floor (equation 37).
  double cutPrevented = 0;
};

/// Without a buffer (equation 21).
Spread uniformAdjustment(const Valuation& valuation);

/// The least that keeps the adjustment at or above `floor` with that chance (equation 32).
double bufferNeeded(const Valuation& valuation, double floor, double confidence);

BufferOutcome measureBuffer(const Valuation& valuation, const BufferRule& rule, double buffer);

}  // namespace pensio::longevity
