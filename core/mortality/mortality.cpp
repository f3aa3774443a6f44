#include "mortality/mortality.hpp"

#include <algorithm>
#include <utility>

#include "numerics/portable_math.hpp"

namespace pensio {

std::vector<Sex> sexesOf(Sex sex) {
  if (sex == Sex::unisex) return {Sex::female, Sex::male};
  return {sex};
}

Survival LifeTable::survival(Sex sex, double age, int year) const {
  if (sex != Sex::unisex) return of(sex).survival(age, year, 0);
  const Survival woman = female->survival(age, year, 0);
  const Survival man = male->survival(age, year, 0);
  return {[woman, man](double years) { return (woman.after(years) + man.after(years)) / 2; },
          std::max(woman.horizon, man.horizon)};
}

Survival survivalFromForces(std::vector<double> forces, double offset) {
  // The hazard from the start of the life to each birthday; the first of them lies in the past.
  std::vector<double> hazards{-offset * forces.at(0)};
  for (const double force : forces) hazards.push_back(hazards.back() + force);
  const auto end = static_cast<double>(forces.size());
  auto after = [forces = std::move(forces), hazards = std::move(hazards), offset, end](double years) {
    const double position = offset + years;
    if (position > end + 1e-9) return 0.0;
    const std::size_t year = std::min(static_cast<std::size_t>(position), forces.size() - 1);
    return portable::exp(-(hazards[year] + (position - static_cast<double>(year)) * forces[year]));
  };
  return {std::move(after), end - offset};
}

double lifeExpectancy(const Survival& life) {
  double years = 0.5;
  for (int year = 1; year <= life.horizon + 1; ++year) years += life.after(year);
  return years;
}

}  // namespace pensio
