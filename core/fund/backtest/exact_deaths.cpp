#include "fund/backtest/exact_deaths.hpp"

#include <algorithm>
#include <cmath>

#include "fund/backtest/convolution_kernels.hpp"

namespace pensio::backtest {
namespace {

constexpr double smallestKeptChance = 1e-40;
constexpr std::size_t livesTakenInTurn = 16;

DeathChances withoutFarTails(DeathChances deaths) {
  std::vector<double>& chances = deaths.chances;
  const auto kept = [](double chance) { return chance >= smallestKeptChance; };
  chances.erase(std::find_if(chances.rbegin(), chances.rend(), kept).base(), chances.end());
  const auto first = std::find_if(chances.begin(), chances.end(), kept);
  deaths.fewest += first - chances.begin();
  chances.erase(chances.begin(), first);
  return deaths;
}

DeathChances lifeByLife(Risks risks) {
  std::vector<double> chances(risks.size() + 1);
  chances[0] = 1;
  for (std::size_t life = 0; life < risks.size(); ++life) {
    const double q = risks[life].q;
    for (std::size_t deaths = life + 1; deaths > 0; --deaths)
      chances[deaths] = (1 - q) * chances[deaths] + q * chances[deaths - 1];
    chances[0] *= 1 - q;
  }
  return {0, std::move(chances)};
}

DeathChances together(const DeathChances& a, const DeathChances& b) {
  std::vector<double> padded(b.chances.size() + 2 * convolutionMargin);
  std::copy(b.chances.begin(), b.chances.end(), padded.begin() + convolutionMargin);
  std::vector<double> chances(a.chances.size() + b.chances.size() + convolutionMargin);
  withKernels<ConvolutionKernels>([&](auto kernels) {
    kernels.convolve(a.chances.data(), std::ssize(a.chances), &padded[convolutionMargin],
                     std::ssize(b.chances), chances.data());
  });
  return {a.fewest + b.fewest, std::move(chances)};
}

DeathChances byHalves(Risks risks) {
  if (risks.size() <= livesTakenInTurn) return withoutFarTails(lifeByLife(risks));
  const std::size_t half = risks.size() / 2;
  return withoutFarTails(together(byHalves(risks.first(half)), byHalves(risks.subspan(half))));
}

}  // namespace

DeathChances chancesOfDeaths(Risks risks) {
  DeathChances deaths = byHalves(risks);
  // Many lives with one q round 1 - q the same way, and that adds up.
  CarefulSum total;
  for (const double chance : deaths.chances) total.add(chance);
  for (double& chance : deaths.chances) chance /= total.value();
  return deaths;
}

ExactDeaths::ExactDeaths(Risks risks) : deaths_(chancesOfDeaths(risks)) {
  for (const Risk& risk : risks) realised_ += risk.died ? 1 : 0;
}

Bound ExactDeaths::bound(double level) const {
  std::size_t index = 0;
  double reached = deaths_.chances[0];
  while (reached < level - levelTolerance && index + 1 < deaths_.chances.size())
    reached += deaths_.chances[++index];
  return {static_cast<double>(deaths_.fewest + index), 0, reached < level + levelTolerance};
}

double ExactDeaths::chanceBetween(double low, double high) const {
  double chance = 0;
  for (std::size_t index = 0; index < deaths_.chances.size(); ++index) {
    const auto deaths = static_cast<double>(deaths_.fewest + index);
    if (deaths >= low && deaths <= high) chance += deaths_.chances[index];
  }
  return std::min(chance, 1.0);
}

Tails ExactDeaths::tails(double /*level*/) const {
  return {chanceBetween(0, realised_), chanceBetween(realised_, HUGE_VAL)};
}

double ExactDeaths::cumulative(double total) const { return chanceBetween(0, total); }

}  // namespace pensio::backtest
