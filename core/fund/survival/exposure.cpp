#include "fund/survival/exposure.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/portable_math.hpp"

namespace pensio::survival {

Exposure exposureOf(Lives lives, const Fit& fit, std::span<const Factor* const> groups) {
  const Combinations combinations = combine(fit.model, lives.size());
  std::vector<MortalityLaw> laws;
  laws.reserve(combinations.all.size());
  for (const Combination& each : combinations.all) laws.emplace_back(fit.model.lawOf(each, fit.values));

  const AgeTable empty(lawMaxAge + 1);
  Exposure exposure{empty, {}, std::vector<double>(lives.size())};
  for (const Factor* group : groups) exposure.groups.emplace_back(group->levels.size(), empty);
  std::vector<AgeTable*> tables(groups.size() + 1, &exposure.all);
  for (std::size_t index = 0; index < lives.size(); ++index) {
    const Life& life = lives[index];
    for (std::size_t group = 0; group < groups.size(); ++group)
      tables[group] = &exposure.groups[group][groups[group]->levelOf[index]];
    for (auto age = static_cast<int>(life.entryAge); age < life.exitAge; ++age) {
      const double from = std::max<double>(age, life.entryAge);
      const double years = std::min<double>(age + 1, life.exitAge) - from;
      const double expected = laws[combinations.of[index]].hazard(from, life.yearAt(from), years);
      exposure.expectedByLife[index] += expected;
      for (AgeTable* table : tables) {
        (*table)[age].exposure += years;
        (*table)[age].expected += expected;
      }
    }
    for (AgeTable* table : tables) (*table)[static_cast<int>(life.exitAge)].deaths += life.died ? 1 : 0;
  }
  return exposure;
}

FittedCurve fittedCurve(const AgeTable& table, double fromAge, double toAge) {
  FittedCurve curve{{fromAge}, {1}};
  for (auto age = static_cast<int>(fromAge); age < toAge; ++age) {
    const YearOfAge& year = table[age];
    const double end = std::min<double>(age + 1, toAge);
    const double force = year.exposure > 0 ? year.expected / year.exposure : 0;
    curve.survival.push_back(curve.survival.back() * portable::exp(-force * (end - curve.ages.back())));
    curve.ages.push_back(end);
  }
  return curve;
}

}  // namespace pensio::survival
