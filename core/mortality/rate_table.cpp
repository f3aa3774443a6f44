#include "mortality/rate_table.hpp"

#include <algorithm>

#include "numerics/portable_math.hpp"

namespace pensio {

Coverage RateTable::coverage() const {
  std::size_t ages = rates_.qx.front().size();
  for (const std::vector<double>& year : rates_.qx) ages = std::min(ages, year.size());
  return {rates_.firstAge, rates_.firstAge + static_cast<int>(ages), rates_.firstYear};
}

Survival RateTable::survival(double age, int year, double /*trend*/) const {
  const int firstAge = static_cast<int>(age);
  const auto selectRow = static_cast<std::size_t>(firstAge - rates_.firstSelectAge);
  const std::size_t selectYears = selectRow < rates_.select.size() ? rates_.select[selectRow].size() : 0;
  std::vector<double> forces;
  for (double q = 0; q < 1;) {
    const std::size_t later = forces.size();
    const std::vector<double>& period =
        rates_.qx[std::min(year - rates_.firstYear + later, rates_.qx.size() - 1)];
    const std::size_t index = firstAge - rates_.firstAge + later;
    q = index >= period.size() ? 1 : later < selectYears ? rates_.select[selectRow][later] : period[index];
    forces.push_back(q < 1 ? -portable::log1p(-q) : highestForce);
  }
  return survivalFromForces(std::move(forces), age - firstAge);
}

}  // namespace pensio
