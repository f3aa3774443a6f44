// Eight months side by side, in as many SIMD vectors as that takes. Sums across them follow one tree at every
// width, and so give the same bits.
#pragma once

#include <utility>

#include "numerics/lanes.hpp"

namespace pensio::provisions {
namespace {

inline constexpr int octetWidth = laneCount<double>;
inline constexpr int octetParts = 8 / octetWidth;

struct Octet {
  Lanes<double> part[octetParts];

  [[nodiscard]] PENSIO_INLINE double last() const { return part[octetParts - 1][octetWidth - 1]; }
};

#define PENSIO_EACH_PART(expression)                                                          \
  Octet result;                                                                               \
  _Pragma("GCC unroll 4") for (int i = 0; i < octetParts; ++i) result.part[i] = (expression); \
  return result

PENSIO_INLINE Octet eight(const double* from) { PENSIO_EACH_PART(load(from + i * octetWidth)); }
PENSIO_INLINE Octet all(double value) { PENSIO_EACH_PART(splat(value)); }
PENSIO_INLINE Octet operator+(const Octet& a, const Octet& b) { PENSIO_EACH_PART(a.part[i] + b.part[i]); }
PENSIO_INLINE Octet operator-(const Octet& a, const Octet& b) { PENSIO_EACH_PART(a.part[i] - b.part[i]); }
PENSIO_INLINE Octet operator*(const Octet& a, const Octet& b) { PENSIO_EACH_PART(a.part[i] * b.part[i]); }
PENSIO_INLINE Octet operator/(const Octet& a, const Octet& b) { PENSIO_EACH_PART(a.part[i] / b.part[i]); }
PENSIO_INLINE Octet atLeast(const Octet& a, double low) { PENSIO_EACH_PART(greater(a.part[i], splat(low))); }
PENSIO_INLINE Octet atMost(const Octet& a, double high) { PENSIO_EACH_PART(lesser(a.part[i], splat(high))); }

#undef PENSIO_EACH_PART

PENSIO_INLINE void addTo(double* to, const Octet& amounts) {
  const Octet sums = eight(to) + amounts;
#pragma GCC unroll 4
  for (int i = 0; i < octetParts; ++i) store(to + i * octetWidth, sums.part[i]);
}

/// In each run of 2 * `half` months, adds the last of the first half to all of the second.
template <int half, int... lane>
PENSIO_INLINE void carryOver(Octet& x, std::integer_sequence<int, lane...>) {
#pragma GCC unroll 4
  for (int i = 0; i < octetParts; ++i) {
    if constexpr (half < octetWidth) {
      x.part[i] += __builtin_shufflevector(x.part[i], Lanes<double>{},
                                           ((lane & half) != 0 ? lane / half * half - 1 : octetWidth)...);
    } else if (constexpr int parts = half / octetWidth; (i & parts) != 0) {
      x.part[i] += splat<double>(x.part[i / parts * parts - 1][octetWidth - 1]);
    }
  }
}

/// Sklansky's prefix sums.
PENSIO_INLINE Octet runningSums(Octet x) {
  constexpr auto lanes = std::make_integer_sequence<int, octetWidth>{};
  carryOver<1>(x, lanes);
  carryOver<2>(x, lanes);
  carryOver<4>(x, lanes);
  return x;
}

PENSIO_INLINE double sumOf(const Octet& x) { return runningSums(x).last(); }

/// Running sums that go on from one block to the next.
class Accumulator {
 public:
  PENSIO_INLINE Octet add(const Octet& amounts) {
    const Octet within = runningSums(amounts);
    const Octet sums = total_ + within;
    total_ = total_ + all(within.last());
    return sums;
  }

  [[nodiscard]] PENSIO_INLINE double total() const { return total_.last(); }

 private:
  Octet total_ = {};
};

/// Stands for eight ones.
struct WholeBlock {};

PENSIO_INLINE Octet operator*(const Octet& a, WholeBlock) { return a; }

/// Calls `visit(month, inside)` for the aligned blocks that hold the months `from` to `to`. `inside` is 1 for
/// those months and 0 for the others.
template <class Visit>
PENSIO_INLINE void forBlocks(int from, int to, const Visit& visit) {
  static constexpr double window[24] = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1};
  if (from > to) return;
  int month = from & ~7;
  Octet inside = eight(window + 8 - (from & 7));
  if (month + 8 <= to) {
    visit(month, inside);
    for (month += 8; month + 8 <= to; month += 8) visit(month, WholeBlock{});
    inside = all(1);
  }
  visit(month, inside * eight(window + 15 - (to & 7)));
}

}  // namespace
}  // namespace pensio::provisions
