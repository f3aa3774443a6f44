#include "fund/longevity/buffer_measures.hpp"

#include "numerics/quantiles.hpp"

namespace pensio::longevity {

Spread uniformAdjustment(const Valuation& valuation) {
  std::vector<double> adjustments = valuation.liabilities;
  for (double& value : adjustments) value = valuation.expectedLiabilities / value;
  return spreadOf<double>(adjustments);
}

double bufferNeeded(const Valuation& valuation, double floor, double confidence) {
  std::vector<double> shortfalls = valuation.liabilities;
  for (double& value : shortfalls) value = floor * (value / valuation.expectedLiabilities) - 1;
  double shortfall = 0;
  QuantileFinder().find<double>(shortfalls, {&confidence, 1}, {&shortfall, 1});
  return std::max(shortfall, 0.0) / valuation.growth;
}

BufferOutcome measureBuffer(const Valuation& valuation, const BufferRule& rule, double buffer) {
  BufferOutcome outcome{buffer};
  std::vector<double> adjustments, flows, buffers;
  double belowFloor = 0;
  for (const double amount : valuation.liabilities) {
    const double liabilities = amount / valuation.expectedLiabilities;
    const BufferYear year = applyBufferRule(rule, 1, liabilities, buffer * valuation.growth);
    adjustments.push_back(year.adjustment);
    flows.push_back(year.flow);
    buffers.push_back(year.buffer);
    if (year.flow >= 0) {
      ++(year.flow > 0 ? outcome.inflow : outcome.untouched);
    } else {
      ++(year.buffer > 0 ? outcome.partlyUsed : outcome.emptied);
    }
    if (year.ranDry) ++outcome.broken;
    if (1 / liabilities < rule.floor) {
      ++belowFloor;
      outcome.cutPrevented += year.adjustment - 1 / liabilities;
    }
  }
  outcome.adjustment = spreadOf<double>(adjustments);
  outcome.flow = spreadOf<double>(flows);
  outcome.bufferAfter = spreadOf<double>(buffers);
  for (double* count :
       {&outcome.inflow, &outcome.untouched, &outcome.partlyUsed, &outcome.emptied, &outcome.broken})
    *count /= static_cast<double>(flows.size());
  if (belowFloor > 0) outcome.cutPrevented /= belowFloor;
  return outcome;
}

}  // namespace pensio::longevity
