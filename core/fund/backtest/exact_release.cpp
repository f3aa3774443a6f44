#include "fund/backtest/exact_release.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "fund/backtest/exact_deaths.hpp"
#include "fund/backtest/random_sum.hpp"
#include "numerics/portable_math.hpp"

namespace pensio::backtest {
namespace {

/// Of a bound. It leaves a margin below the promised 0.1%.
constexpr double acceptedError = 4e-4;
constexpr double acceptedTailError = 0.005;
constexpr double negligibleValue = 1e-30;
/// The FFT's rounding grows with the expected deaths. The tests hold it to this.
constexpr double baseSlack = 10 * strayChance, slackPerDeath = 1e-15;

/// The least power of ten, up to a million, that makes every value whole.
std::optional<double> decimalScale(Risks risks) {
  for (const double scale : {1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6}) {
    const bool whole = std::all_of(risks.begin(), risks.end(), [scale](const Risk& risk) {
      const double scaled = risk.value * scale;
      return std::abs(scaled - std::floor(scaled + 0.5)) <= 1e-15 * scaled;
    });
    if (whole) return scale;
  }
  return std::nullopt;
}

}  // namespace

ExactRelease::ExactRelease(Risks risks, Progress& progress) : progress_(progress) {
  const std::optional<double> scale = decimalScale(risks);
  scale_ = scale.value_or(1);
  CarefulSum certain, realised, beyond, most, logNobodyDies, deaths;
  for (Risk risk : risks) {
    if (risk.value < negligibleValue) continue;
    if (scale) risk.value = std::floor(risk.value * scale_ + 0.5);
    if (risk.died) realised.add(risk.value);
    if (risk.q == 1) certain.add(risk.value);
    if (risk.died != (risk.q == 1)) beyond.add(risk.died ? risk.value : -risk.value);
    if (risk.q == 1 || risk.q < negligibleChance) {
      realisedIsPossible_ = realisedIsPossible_ && risk.died == (risk.q == 1);
      continue;
    }
    uncertain_.push_back(risk);
    most.add(risk.value);
    logNobodyDies.add(portable::log1p(-risk.q));
    deaths.add(risk.q);
  }
  std::sort(uncertain_.begin(), uncertain_.end(), [](const Risk& a, const Risk& b) {
    return std::tie(a.value, a.q, a.died) > std::tie(b.value, b.q, b.died);
  });
  certain_ = certain.value();
  realised_ = realised.value();
  realisedBeyondCertain_ = beyond.value();
  chanceNobodyDies_ = portable::exp(logNobodyDies.value());
  slack_ = baseSlack + slackPerDeath * deaths.value();
  whole_.emplace(planGrid(uncertain_, most.value(), HUGE_VAL), progress);
}

std::optional<GridPlan> ExactRelease::finerPlan(const GridPlan& present, double cap) const {
  if (present.error == 0) return std::nullopt;
  const double wanted = acceptedError * (certain_ + cap);
  const GridPlan plan = planGrid(uncertain_, cap, wanted);
  const double gain = present.error > wanted ? 1.2 : 8;
  return plan.error * gain <= present.error ? std::optional(plan) : std::nullopt;
}

Bound ExactRelease::bound(double level) const {
  const double tolerance = std::max(levelTolerance, 3 * slack_);
  const double target = level - tolerance;
  if (chanceNobodyDies_ >= target) return {certain_ / scale_, 0, chanceNobodyDies_ < level + tolerance};

  const ReleaseGrid* grid = &*whole_;
  std::optional<ReleaseGrid> finer;
  double low = uncertain_.back().value, high = grid->plan().cap;
  for (;;) {
    high = std::clamp(grid->quantile(target + slack_) + grid->plan().error, low, high);
    low = std::clamp(grid->quantile(target - slack_) - grid->plan().error, low, high);
    const std::optional<GridPlan> plan = finerPlan(grid->plan(), high);
    if (!plan) break;
    grid = &finer.emplace(*plan, progress_);
  }
  const double best = std::clamp(grid->quantile(target), low, high);
  return {(certain_ + best) / scale_, std::max(high - best, best - low) / scale_,
          grid->cumulative(high + grid->plan().error) < level + tolerance};
}

double ExactRelease::chanceOfLikeDeaths() const {
  double chance = realisedIsPossible_ ? 1 : 0;
  for (Risks rest = uncertain_; !rest.empty();) {
    std::size_t alike = 0, died = 0;
    for (; alike < rest.size() && rest[alike].value == rest[0].value; ++alike)
      died += rest[alike].died ? 1 : 0;
    const DeathChances deaths = chancesOfDeaths(rest.first(alike));
    if (died < deaths.fewest || died - deaths.fewest >= deaths.chances.size()) return 0;
    chance *= deaths.chances[died - deaths.fewest];
    if (chance < strayChance) return 0;
    rest = rest.subspan(alike);
  }
  return chance;
}

Tails ExactRelease::tails(double level) const {
  const double release = realisedBeyondCertain_;
  if (release <= 0) return {release < 0 ? 0 : chanceNobodyDies_, 1};
  const double alike = chanceOfLikeDeaths();
  const std::optional<GridPlan> plan = finerPlan(whole_->plan(), release);
  Tails found = plan ? ReleaseGrid(*plan, progress_).tails(release, alike) : whole_->tails(release, alike);
  double gridError = plan.value_or(whole_->plan()).error;
  while (found.error > std::min(acceptedTailError, std::abs(std::min(found.atMost, found.atLeast) - level))) {
    const GridPlan finer = planGrid(uncertain_, release, gridError / 8);
    if (1.5 * finer.error >= gridError) break;
    gridError = finer.error;
    found = ReleaseGrid(finer, progress_).tails(release, alike);
  }
  found.error += slack_;
  return found;
}

double ExactRelease::cumulative(double total) const {
  const double release = total * scale_ * (1 + 1e-14) - certain_;
  return release < 0 ? 0 : std::max(chanceNobodyDies_, whole_->cumulative(release));
}

double ExactRelease::roughBound(double level) const {
  return (certain_ + (chanceNobodyDies_ >= level ? 0 : whole_->quantile(level))) / scale_;
}

}  // namespace pensio::backtest
