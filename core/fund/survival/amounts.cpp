#include "fund/survival/amounts.hpp"

#include <algorithm>

namespace pensio::survival {

std::vector<double> sortedPensions(Lives lives) {
  std::vector<double> pensions;
  for (const Life& life : lives) {
    if (life.pension) pensions.push_back(*life.pension);
  }
  std::sort(pensions.begin(), pensions.end());
  return pensions;
}

std::optional<Concentration> concentrationOf(Lives lives) {
  const std::vector<double> pensions = sortedPensions(lives);
  if (pensions.empty() || pensions.back() == 0) return std::nullopt;
  const std::size_t count = pensions.size();
  Concentration spread{static_cast<double>(count)};
  std::vector<double> below{0};
  for (std::size_t rank = 0; rank < count; ++rank) {
    below.push_back(below.back() + pensions[rank]);
    spread.gini += (2 * static_cast<double>(rank) + 1 - spread.lives) * pensions[rank];
  }
  spread.total = below.back();
  spread.gini = std::max(0.0, spread.gini / (spread.lives * spread.total));

  const auto totalOfTenths = [&](std::size_t tenths) {
    const std::size_t whole = tenths * count / 10, part = tenths * count % 10;
    return below[whole] + (part > 0 ? pensions[whole] * static_cast<double>(part) / 10 : 0);
  };
  for (std::size_t tenth = 1; tenth <= 10; ++tenth)
    spread.deciles.push_back(
        {pensions[(tenth * count - 1) / 10], totalOfTenths(tenth) - totalOfTenths(tenth - 1)});

  const std::size_t middle =
      std::upper_bound(below.begin(), below.end(), spread.total / 2) - below.begin() - 1;
  const double poorer = static_cast<double>(middle) + (spread.total / 2 - below[middle]) / pensions[middle];
  spread.shareWithHalf = 1 - poorer / spread.lives;
  return spread;
}

}  // namespace pensio::survival
