#include "numerics/quantiles.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

#include "numerics/lanes.hpp"

namespace pensio {
namespace {

constexpr int bucketBits = 11;
constexpr std::size_t bucketCount = std::size_t{1} << bucketBits;
constexpr std::int32_t infiniteKey = 0x7f800000;

/// Whole numbers in the order of the values. They grow like logarithms, which suits skewed amounts.
template <class Integers>
Integers orderedKey(Integers floatBits) {
  return floatBits ^ (floatBits >> 31 & 0x7fffffff);
}

struct KeyRange {
  std::int32_t lowest, highest;
};

template <class Real>
KeyRange makeKeys(std::span<const Real> values, std::int32_t* keys) {
  constexpr std::size_t width = laneCount<float>;
  KeyRange range{std::numeric_limits<std::int32_t>::max(), std::numeric_limits<std::int32_t>::min()};
  Ints lowest = splat(range.lowest);
  Ints highest = splat(range.highest);
  std::size_t i = 0;
  for (; i + width <= values.size(); i += width) {
    Floats floats{};
    for (std::size_t lane = 0; lane < width; ++lane) floats[lane] = static_cast<float>(values[i + lane]);
    const Ints key = orderedKey(bitsAs<Ints>(floats));
    store(keys + i, key);
    lowest = lesser(lowest, key);
    highest = greater(highest, key);
  }
  for (; i < values.size(); ++i) {
    keys[i] = orderedKey(bitsAs<std::int32_t>(static_cast<float>(values[i])));
    range = {std::min(range.lowest, keys[i]), std::max(range.highest, keys[i])};
  }
  for (std::size_t lane = 0; lane < width; ++lane) {
    range = {std::min<std::int32_t>(range.lowest, lowest[lane]),
             std::max<std::int32_t>(range.highest, highest[lane])};
  }
  return range;
}

}  // namespace

template <class Real>
void QuantileFinder::find(std::span<const Real> values, std::span<const double> levels,
                          std::span<double> quantiles) {
  const std::size_t count = values.size();
  keys_.resize(count);
  std::int32_t* keys = keys_.data();
  const KeyRange range = makeKeys(values, keys);
  if (range.highest >= infiniteKey || range.lowest < -infiniteKey) {
    std::fill(quantiles.begin(), quantiles.end(), std::numeric_limits<double>::quiet_NaN());
    return;
  }
  const auto lowest = static_cast<std::uint32_t>(range.lowest);
  const int shift =
      std::max(0, 32 - bucketBits - std::countl_zero(static_cast<std::uint32_t>(range.highest) - lowest));
  for (std::size_t i = 0; i < count; ++i) {
    keys[i] = static_cast<std::int32_t>((static_cast<std::uint32_t>(keys[i]) - lowest) >> shift);
  }
  std::array<std::uint32_t, bucketCount> sizes{};
#pragma GCC unroll 8
  for (std::size_t i = 0; i < count; ++i) ++sizes[keys[i]];

  // Each bucket that holds a wanted order statistic gets a stretch of `candidates_`.
  struct Wanted {
    std::uint32_t begin, at, end;
  };
  std::vector<Wanted> wanted;
  std::array<std::uint32_t, bucketCount> nextSlot{};  // counts from 1; 0 marks a bucket that is not wanted
  std::uint32_t gathered = 0;
  std::size_t bucket = 0;
  std::size_t below = 0;
  for (const double level : levels) {
    const auto lower = static_cast<std::size_t>(level * static_cast<double>(count - 1));
    for (const std::size_t rank : {lower, std::min(lower + 1, count - 1)}) {
      while (rank < below) below -= sizes[--bucket];
      while (below + sizes[bucket] <= rank) below += sizes[bucket++];
      if (nextSlot[bucket] == 0) {
        nextSlot[bucket] = gathered + 1;
        gathered += sizes[bucket];
      }
      const std::uint32_t begin = nextSlot[bucket] - 1;
      wanted.push_back({begin, begin + static_cast<std::uint32_t>(rank - below), begin + sizes[bucket]});
    }
  }
  candidates_.resize(gathered);
  double* candidates = candidates_.data();
#pragma GCC unroll 8
  for (std::size_t i = 0; i < count; ++i) {
    if (nextSlot[keys[i]] != 0) [[unlikely]] {
      candidates[nextSlot[keys[i]]++ - 1] = values[i];
    }
  }

  const auto select = [candidates](const Wanted& place) {
    std::nth_element(candidates + place.begin, candidates + place.at, candidates + place.end);
    return candidates[place.at];
  };
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const double position = levels[i] * static_cast<double>(count - 1);
    const double lower = select(wanted[2 * i]);
    const double upper = select(wanted[2 * i + 1]);
    quantiles[i] =
        lower + (upper - lower) * (position - static_cast<double>(static_cast<std::size_t>(position)));
  }
}

template void QuantileFinder::find(std::span<const float>, std::span<const double>, std::span<double>);
template void QuantileFinder::find(std::span<const double>, std::span<const double>, std::span<double>);

}  // namespace pensio
