// Whether a model suits money as well as lives: actual over expected deaths in samples of the records,
// drawn with replacement, counted once by lives and once by pensions.
#pragma once

#include "fund/survival/portfolio.hpp"
#include "numerics/progress.hpp"

namespace pensio::survival {

struct Resampling {
  std::size_t samples = 1000, size = 10000;
  std::uint64_t seed = 1;
};

struct RatioSpread {
  double mean = 0, p5 = 0, p50 = 0, p95 = 0;
};

/// Samples in which nothing is expected have no ratio, and are passed over.
struct Bootstrap {
  std::optional<RatioSpread> lives, amounts;
};

/// `expected` is by life. Advances `progress` by 1 in all.
Bootstrap bootstrap(Lives lives, std::span<const double> expected, const Resampling& resampling,
                    Progress& progress);

}  // namespace pensio::survival
