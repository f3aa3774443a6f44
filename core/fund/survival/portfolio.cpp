#include "fund/survival/portfolio.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/portable_math.hpp"

namespace pensio::survival {

Totals totalsOf(Lives lives) {
  Totals totals;
  for (const Life& life : lives) totals.add(life);
  return totals;
}

std::vector<Totals> totalsByLevel(Lives lives, const Factor& factor) {
  std::vector<Totals> totals(factor.levels.size());
  for (std::size_t index = 0; index < lives.size(); ++index) totals[factor.levelOf[index]].add(lives[index]);
  return totals;
}

double roundedAge(double age) { return std::round(age * 1e9) / 1e9; }

std::optional<Life> Window::clip(Life life) const {
  const double first = std::max(fromAge, life.entryAge + (fromYear - life.entryYear));
  const double last = std::min(toAge, life.entryAge + (toYear - life.entryYear));
  const bool startsEarly = life.entryAge < first - instant;
  if (life.entryAge > last - instant || first > last - instant) return std::nullopt;
  if (startsEarly && life.exitAge < first + instant) return std::nullopt;
  if (startsEarly) {
    life.entryYear = life.yearAt(first);
    life.entryAge = roundedAge(first);
  }
  if (life.exitAge > last + instant) {
    life.exitAge = roundedAge(last);
    life.died = false;
  }
  return life;
}

void revalue(Life& life, double rate, double endYear) {
  const double missed = endYear - life.exitYear();
  if (life.pension && missed > instant) *life.pension *= portable::compound(rate, missed);
}

}  // namespace pensio::survival
