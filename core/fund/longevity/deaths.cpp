#include "fund/longevity/deaths.hpp"

#include <cmath>

#include "numerics/distributions.hpp"

namespace pensio::longevity {
namespace {

/// By inversion, taking the outcomes in turn on either side of a likely one. For 0 < chance <= 1/2.
double drawRareDeaths(double lives, double chance, double level) {
  // Starting from 0 saves the factorials.
  const double start = lives * chance < 20 ? 0 : std::floor((lives + 1) * chance);
  double logChance = (lives - start) * portable::log1p(-chance);
  if (start > 0) {
    logChance += start * portable::log(chance) + logGamma(lives + 1) - logGamma(start + 1) -
                 logGamma(lives - start + 1);
  }
  const double odds = chance / (1 - chance);
  double above = portable::exp(logChance), below = above;
  level -= above;
  for (int step = 1; level > 0 && above + below > 1e-30; ++step) {
    above *= (lives - start - step + 1) / (start + step) * odds;
    if ((level -= above) <= 0) return start + step;
    below *= (start - step + 1) / (lives - start + step) / odds;
    if ((level -= below) <= 0) return start - step;
  }
  return start;
}

}  // namespace

double drawDeaths(double lives, double chance, RandomStream& random) {
  const double level = random.uniform();
  if (!(chance > 0)) return 0;
  if (chance >= 1) return lives;
  return chance <= 0.5 ? drawRareDeaths(lives, chance, level)
                       : lives - drawRareDeaths(lives, 1 - chance, level);
}

}  // namespace pensio::longevity
