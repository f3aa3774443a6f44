#pragma once

#include <array>
#include <span>

namespace pensio::longevity {

inline constexpr std::array<double, 7> spreadLevels = {0.005, 0.025, 0.05, 0.5, 0.95, 0.975, 0.995};

/// A quantity over all scenarios, with more of the tails than a member is shown.
struct Spread {
  double mean = 0, sd = 0;
  std::array<double, spreadLevels.size()> quantiles{};
};

/// Of `offset` plus the `values`, which are not empty.
template <class Real>
Spread spreadOf(std::span<const Real> values, double offset = 0);

}  // namespace pensio::longevity
