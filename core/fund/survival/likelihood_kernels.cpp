#include "fund/survival/likelihood_kernels.hpp"

#include "numerics/lanes.hpp"

namespace pensio::survival {
namespace {

using Doubles = Lanes<double>;
using Bits = Lanes<std::uint64_t>;

constexpr double ln2High = 0x1.62e42feep-1, ln2Low = 0x1.a39ef35793c76p-33;

struct Exponential {
  Doubles value;
  /// (e^x - 1) / x, where there are no `doublings`.
  Doubles relative, doublings;
};

/// To double precision, with x held within -700 and 700.
PENSIO_INLINE Exponential exponentialOf(Doubles x) {
  x = lesser(greater(x, splat(-700.0)), splat(700.0));
  // Adding 1.5 * 2^52 rounds to a whole number and leaves it in the low bits.
  const Doubles shifted = x * 1.4426950408889634 + 0x1.8p52;
  const Doubles doublings = shifted - 0x1.8p52;
  const Doubles r = (x - doublings * ln2High) - doublings * ln2Low;
  const Doubles r2 = r * r, r4 = r2 * r2;
  const Doubles low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
  const Doubles middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
  const Doubles high =
      (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800));
  const Doubles relative = 1.0 + r * (low + r4 * (middle + r4 * high));
  return {bitsAs<Doubles>(bitsAs<Bits>(1.0 + r * relative) + (bitsAs<Bits>(shifted) << 52)), relative,
          doublings};
}

/// Of a positive, normal number.
PENSIO_INLINE Doubles logarithmOf(Doubles x) {
  constexpr std::uint64_t one = 0x3ff0000000000000, rootOfHalf = 0x3fe6a09e667f3bcd;
  const Bits moved = bitsAs<Bits>(x) + (one - rootOfHalf);
  const Doubles doublings = bitsAs<Doubles>(moved >> 52 | 0x4330000000000000) - (0x1p52 + 1023);
  const Doubles f = bitsAs<Doubles>((moved & 0xfffffffffffff) + rootOfHalf) - 1.0;
  // ln(1 + f) = 2 artanh(s).
  const Doubles s = f / (2.0 + f), s2 = s * s, s4 = s2 * s2, s8 = s4 * s4;
  const Doubles low = (2.0 / 3 + s2 * (2.0 / 5)) + s4 * (2.0 / 7 + s2 * (2.0 / 9));
  const Doubles middle = (2.0 / 11 + s2 * (2.0 / 13)) + s4 * (2.0 / 15 + s2 * (2.0 / 17));
  const Doubles tail = s2 * (low + s8 * (middle + s8 * (2.0 / 19 + s2 * (2.0 / 21))));
  return doublings * ln2High + ((f - s * (f - tail)) + doublings * ln2Low);
}

/// One row's part, and its derivatives by a, b, epsilon (e) and rho (r).
struct Part {
  Doubles value, a, b, e, r, aa, ab, bb, ae, be, ee, ar, br, er, rr;
};

/// G, and its derivatives by a and b.
struct Integral {
  Doubles value, a, b, aa, ab, bb;
};

/// A spell at its two ends.
struct Ends {
  /// e^z.
  Doubles first, last;
  /// (e^(b t) - 1) / b.
  Doubles span;
  /// 1 / (1 + r e^z), and ln(u) / (u - 1) for their ratio u.
  Doubles firstRest, lastRest, bend;
};

PENSIO_INLINE Ends undampedEnds(const KernelLaw& law, Doubles a, Doubles t) {
  const double b = law.beta + law.trend, perB = b != 0 ? 1 / b : 0;
  const Exponential growth = exponentialOf(b * t);
  const Doubles span = growth.doublings == 0.0 ? t * growth.relative : (growth.value - 1.0) * perB;
  const Doubles first = exponentialOf(a).value, one = splat(1.0);
  return {first, first * growth.value, span, one, one, one};
}

PENSIO_INLINE void damp(Ends& ends, double damping) {
  const Doubles divisor = 1.0 + damping * ends.last;
  ends.firstRest = 1.0 / (1.0 + damping * ends.first);
  ends.lastRest = 1.0 / divisor;
  const Doubles ratio = divisor * ends.firstRest;
  ends.bend = ratio == 1.0 ? ratio : logarithmOf(ratio) / (ratio - 1.0);
}

PENSIO_INLINE Integral integralOver(const KernelLaw& law, const Ends& ends, Doubles t, Doubles weight) {
  const double b = law.beta + law.trend, perB = b != 0 ? 1 / b : 0;
  const Doubles firstRest = ends.firstRest, lastRest = ends.lastRest;
  const Doubles first = ends.first * firstRest * weight, last = ends.last * lastRest * weight;
  Integral g{};
  g.value = first * ends.span * ends.bend;
  g.a = first * ends.span * lastRest;
  g.aa = g.a * (firstRest + lastRest - 1.0);
  const Doubles lastSlope = last * lastRest;
  if (b > 1e-5 || b < -1e-5) {
    g.b = (t * last - g.value) * perB;
    g.ab = (t * lastSlope - g.a) * perB;
    g.bb = (t * t * lastSlope - 2.0 * g.b) * perB;
    return g;
  }
  // Those differences would cancel, and the integrands are all but straight.
  const Doubles firstSlope = first * firstRest;
  const Doubles firstCurve = firstSlope * (2.0 * firstRest - 1.0);
  const Doubles lastCurve = lastSlope * (2.0 * lastRest - 1.0);
  g.b = t * t * (firstSlope + 2.0 * lastSlope) / 6.0;
  g.ab = t * t * (firstCurve + 2.0 * lastCurve) / 6.0;
  g.bb = t * t * t * (firstCurve + 3.0 * lastCurve) / 12.0;
  return g;
}

/// -H. As r G depends on a + rho alone, G's derivatives by rho follow from those by a.
PENSIO_INLINE Part spellPart(const KernelLaw& law, const Ends& ends, Doubles t, Doubles weight) {
  const Integral g = integralOver(law, ends, t, weight);
  const double k = law.constant * law.damping, share = k - 1;
  const Doubles constant = k * g.value - law.constant * t * weight;
  return {.value = constant - g.value,
          .a = share * g.a,
          .b = share * g.b,
          .e = constant,
          .r = g.value + share * g.a,
          .aa = share * g.aa,
          .ab = share * g.ab,
          .bb = share * g.bb,
          .ae = k * g.a,
          .be = k * g.b,
          .ee = constant,
          .ar = g.a + share * g.aa,
          .br = g.b + share * g.ab,
          .er = k * g.a,
          .rr = 2.0 * g.a - g.value + share * g.aa};
}

/// ln(m + e^z) - ln(1 + r e^z).
PENSIO_INLINE Part deathPart(const KernelLaw& law, Doubles z, Doubles weight) {
  const Doubles senescence = exponentialOf(z).value;
  const Doubles above = law.constant + senescence, perAbove = 1.0 / above;
  const Doubles rest = 1.0 / (1.0 + law.damping * senescence);
  const Doubles senescent = senescence * perAbove, constant = weight * law.constant * perAbove;
  const Doubles damped = weight * law.damping * senescence * rest;
  const Doubles mixing = senescent * constant, bending = damped * rest, none{};
  return {.value = weight * logarithmOf(above * rest),
          .a = weight * senescent - damped,
          .b = none,
          .e = constant,
          .r = -damped,
          .aa = mixing - bending,
          .ab = none,
          .bb = none,
          .ae = -mixing,
          .be = none,
          .ee = mixing,
          .ar = -bending,
          .br = none,
          .er = none,
          .rr = -bending};
}

/// The value, the gradient, and the Hessian's upper triangle row by row.
constexpr int sumCount = 1 + componentCount + componentCount * (componentCount + 1) / 2;

/// The chain rule, for a = alpha + beta x + trend y and b = beta + trend.
PENSIO_INLINE void addPart(Doubles* sums, const Part& part, Doubles x, Doubles y) {
  const Doubles withAge = x * part.aa + part.ab, withTime = y * part.aa + part.ab;
  const Doubles slopeWithAge = x * part.ab + part.bb;
  sums[0] += part.value;
  sums[1] += part.a;
  sums[2] += x * part.a + part.b;
  sums[3] += y * part.a + part.b;
  sums[4] += part.e;
  sums[5] += part.r;
  sums[6] += part.aa;
  sums[7] += withAge;
  sums[8] += withTime;
  sums[9] += part.ae;
  sums[10] += part.ar;
  sums[11] += x * withAge + slopeWithAge;
  sums[12] += y * withAge + slopeWithAge;
  sums[13] += x * part.ae + part.be;
  sums[14] += x * part.ar + part.br;
  sums[15] += y * (withTime + part.ab) + part.bb;
  sums[16] += y * part.ae + part.be;
  sums[17] += y * part.ar + part.br;
  sums[18] += part.ee;
  sums[19] += part.er;
  sums[20] += part.rr;
}

constexpr std::size_t batch = 32;

/// In short stages, because the processor can then overlap the long chains of several rows.
PENSIO_INLINE void addSpells(Doubles* sums, const KernelLaw& law, const KernelRows& spells,
                             std::size_t first) {
  Ends ends[batch];
  std::size_t count = 0;
  for (std::size_t row = first; count < batch && row < spells.count; row += likelihoodBlock) {
    const Doubles a = law.alpha + law.beta * load(spells.age + row) + law.trend * load(spells.year + row);
    ends[count++] = undampedEnds(law, a, load(spells.length + row));
  }
  for (std::size_t index = 0; law.damping > 0 && index < count; ++index) damp(ends[index], law.damping);
  for (std::size_t index = 0, row = first; index < count; ++index, row += likelihoodBlock) {
    const Part part = spellPart(law, ends[index], load(spells.length + row), load(spells.weight + row));
    addPart(sums, part, load(spells.age + row), load(spells.year + row));
  }
}

PENSIO_INLINE double totalOf(const double* parts) {
  return ((parts[0] + parts[1]) + (parts[2] + parts[3])) + ((parts[4] + parts[5]) + (parts[6] + parts[7]));
}

}  // namespace

template <Isa isa>
KernelSums LikelihoodKernels<isa>::sum(const KernelLaw& law, const KernelRows& spells,
                                       const KernelRows& deaths) {
  double parts[sumCount][likelihoodBlock];
  for (std::size_t lane = 0; lane < likelihoodBlock; lane += laneCount<double>) {
    Doubles sums[sumCount] = {};
    for (std::size_t row = lane; row < spells.count; row += batch * likelihoodBlock)
      addSpells(sums, law, spells, row);
    for (std::size_t row = lane; row < deaths.count; row += likelihoodBlock) {
      const Doubles x = load(deaths.age + row), y = load(deaths.year + row);
      const Doubles z = law.alpha + law.beta * x + law.trend * y;
      addPart(sums, deathPart(law, z, load(deaths.weight + row)), x, y);
    }
    for (int each = 0; each < sumCount; ++each) store(&parts[each][lane], sums[each]);
  }
  KernelSums total{};
  int next = 0;
  total.value = totalOf(parts[next++]);
  for (double& slope : total.gradient) slope = totalOf(parts[next++]);
  for (int row = 0; row < componentCount; ++row) {
    for (int column = row; column < componentCount; ++column)
      total.hessian[row][column] = total.hessian[column][row] = totalOf(parts[next++]);
  }
  return total;
}

template struct LikelihoodKernels<compiledIsa>;

}  // namespace pensio::survival
