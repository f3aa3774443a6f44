#include "member/strategy.hpp"

#include <algorithm>

namespace pensio {

EquityRange Strategy::rangeIn(int year, int months) const {
  const double now = countsFromRetirement ? (12 * year - months) / 12.0 : year;
  const auto next =
      std::find_if(points.begin(), points.end(), [now](const Point& point) { return point.year > now; });
  if (next == points.begin()) return next->equity;
  const Point& last = *(next - 1);
  if (next == points.end() || kind == Kind::bands) return last.equity;
  const double weight =
      last.equity.max + (next->equity.max - last.equity.max) * (now - last.year) / (next->year - last.year);
  return {weight, weight};
}

}  // namespace pensio
