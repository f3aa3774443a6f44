// The functions of portable_math.hpp in SIMD lanes, for *_kernels.cpp. They agree with those within rounding.
#pragma once

#include "numerics/lanes.hpp"

namespace pensio {
namespace {

using Doubles = Lanes<double>;
using LongWords = Lanes<std::uint64_t>;

// ln 2 in two parts, the first short enough that its product with an exponent is exact.
inline constexpr double ln2Head = 0x1.62e42feep-1;
inline constexpr double ln2Tail = 0x1.a39ef35793c76p-33;

/// e^x = power * (1 + excess).
struct SplitExponential {
  Doubles power, excess;
};

/// For x within -700 and 700.
PENSIO_INLINE SplitExponential splitExponential(Doubles x) {
  // Adding this rounds to a whole number, and leaves that plus the exponent's bias in the low bits.
  constexpr double rounder = 0x1.8p52 + 1023;
  const Doubles shifted = x * 1.4426950408889634 + rounder;
  const Doubles doublings = shifted - rounder;
  const Doubles r = (x - doublings * ln2Head) - doublings * ln2Tail;
  const Doubles r2 = r * r;
  const Doubles r4 = r2 * r2;
  const Doubles low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
  const Doubles middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
  const Doubles high = (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600);
  return {bitsAs<Doubles>(bitsAs<LongWords>(shifted) << 52), r + r2 * (low + r4 * (middle + r4 * high))};
}

PENSIO_INLINE Doubles exponential(Doubles x) {
  const SplitExponential split = splitExponential(x);
  return split.power * (1.0 + split.excess);
}

/// 1 - e^x, without loss near 0.
PENSIO_INLINE Doubles oneLessExponential(Doubles x) {
  const SplitExponential split = splitExponential(x);
  return (1.0 - split.power) - split.power * split.excess;
}

/// For finite x from 1e-307.
PENSIO_INLINE Doubles logarithm(Doubles x) {
  constexpr std::uint64_t one = 0x3ff0000000000000, rootOfHalf = 0x3fe6a09e667f3bcd;
  constexpr std::uint64_t mantissaBits = 0x000fffffffffffff, twoToThe52 = 0x4330000000000000;
  const LongWords moved = bitsAs<LongWords>(x) + (one - rootOfHalf);
  const Doubles exponent = bitsAs<Doubles>(moved >> 52 | twoToThe52) - (0x1p52 + 1023);
  const Doubles f = bitsAs<Doubles>((moved & mantissaBits) + rootOfHalf) - 1.0;
  const Doubles s = f / (2.0 + f);
  const Doubles s2 = s * s;
  const Doubles s4 = s2 * s2;
  const Doubles odd = 2.0 / 3 + s4 * (2.0 / 7 + s4 * (2.0 / 11 + s4 * (2.0 / 15 + s4 * (2.0 / 19))));
  const Doubles even = 2.0 / 5 + s4 * (2.0 / 9 + s4 * (2.0 / 13 + s4 * (2.0 / 17 + s4 * (2.0 / 21))));
  return exponent * ln2Head + ((f - s * (f - (s2 * odd + s4 * even))) + exponent * ln2Tail);
}

}  // namespace
}  // namespace pensio
