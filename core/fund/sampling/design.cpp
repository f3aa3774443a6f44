#include "fund/sampling/design.hpp"

#include <algorithm>
#include <cmath>

namespace pensio::sampling {
namespace {

std::vector<double> inProportion(std::span<const double> sizes, double expected) {
  const auto count = static_cast<double>(sizes.size());
  double mean = 0;
  for (const double size : sizes) mean += std::max(size, 0.0) / count;
  std::vector<double> chances(sizes.size());
  for (std::size_t unit = 0; unit < sizes.size(); ++unit)
    chances[unit] = mean > 0 ? std::max(sizes[unit] / mean, 0.1) : 1;
  // What the certain units cannot take goes to the others, which may make more of them certain.
  double factor = 0;
  for (;;) {
    double certain = 0;
    double others = 0;
    for (const double size : chances) {
      certain += factor * size >= 1 ? 1 : 0;
      others += factor * size >= 1 ? 0 : size;
    }
    const double next = others > 0 ? (expected - certain) / others : factor;
    if (next <= factor) break;
    factor = next;
  }
  for (double& chance : chances) chance = std::min(factor * chance, 1.0);
  return chances;
}

std::vector<double> logistic(std::span<const double> sizes, double k, double x0) {
  std::vector<double> chances(sizes.size());
  for (std::size_t unit = 0; unit < sizes.size(); ++unit)
    chances[unit] = 1 / (1 + portable::exp(std::clamp(k * (x0 - sizes[unit]), -40.0, 40.0)));
  return chances;
}

std::vector<std::uint32_t> drawSystematic(std::span<const double> chances, RandomStream random) {
  std::vector<std::uint32_t> units;
  const double start = random.uniform();
  for (;;) {
    const double place = (start + static_cast<double>(units.size())) / chances[0];
    if (place >= static_cast<double>(chances.size())) return units;
    units.push_back(static_cast<std::uint32_t>(place));
  }
}

/// By selection sampling (Fan, Muller and Rezucha, 1962).
std::vector<std::uint32_t> drawSimple(std::span<const double> chances, RandomStream random) {
  std::vector<std::uint32_t> units;
  auto left = static_cast<double>(chances.size());
  double wanted = std::round(chances[0] * left);
  for (std::uint32_t unit = 0; wanted > 0; ++unit, --left) {
    if (wanted < left && random.uniform() * left >= wanted) continue;
    units.push_back(unit);
    --wanted;
  }
  return units;
}

}  // namespace

std::vector<double> inclusionChances(const Design& design, std::span<const double> sizes) {
  const auto count = static_cast<double>(sizes.size());
  const double lowest = std::min(design.minimum / count, 1.0);
  std::vector<double> chances;
  switch (design.method) {
    case Method::logistic: chances = logistic(sizes, design.k, design.x0); break;
    case Method::proportional: chances = inProportion(sizes, design.fraction * count); break;
    case Method::simple: chances.assign(sizes.size(), std::round(design.fraction * count) / count); break;
    default: chances.assign(sizes.size(), design.fraction);
  }
  for (double& chance : chances) chance = std::max(chance, lowest);
  return chances;
}

std::vector<std::uint32_t> draw(Method method, std::span<const double> chances, RandomStream random) {
  if (method == Method::systematic) return drawSystematic(chances, random);
  if (method == Method::simple) return drawSimple(chances, random);
  std::vector<std::uint32_t> units;
  for (std::uint32_t unit = 0; unit < chances.size(); ++unit) {
    if (random.uniform() < chances[unit]) units.push_back(unit);
  }
  return units;
}

RandomStream streamOf(std::uint64_t seed, std::size_t sample, std::size_t stratum) {
  return RandomStream(splitMix(splitMix(seed) + sample) + stratum);
}

}  // namespace pensio::sampling
