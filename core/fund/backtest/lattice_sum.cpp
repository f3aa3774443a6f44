#include "fund/backtest/lattice_sum.hpp"

#include <algorithm>
#include <numbers>
#include <tuple>

#include "fund/backtest/risk.hpp"
#include "numerics/fft.hpp"
#include "numerics/portable_math.hpp"

namespace pensio::backtest {
namespace {

constexpr double largestOddsInSeries = 0.9;
constexpr double negligibleSquare = 1e-40;
constexpr double logOfNegligible = -46;
constexpr std::size_t factorsBetweenChecks = std::size_t{1} << 22;

struct LikeTerms {
  /// Unsigned arithmetic wraps at a multiple of the window, as the powers of a root of unity do.
  std::uint64_t steps = 0;
  double q = 0;
  std::size_t count = 0;
};

/// The generating function is z^shift e^(series(z) - series(1)) times the direct factors.
struct GeneratingFunction {
  std::uint64_t shift = 0;
  std::vector<double> series;
  std::vector<LikeTerms> direct = {};
};

/// The longest come first, as they make a product small soonest.
std::vector<LikeTerms> groupAlike(std::vector<LatticeTerm> terms) {
  std::sort(terms.begin(), terms.end(), [](const LatticeTerm& a, const LatticeTerm& b) {
    return std::tie(a.steps, a.q) > std::tie(b.steps, b.q);
  });
  std::vector<LikeTerms> groups;
  for (const LatticeTerm& term : terms) {
    const auto steps = static_cast<std::uint64_t>(term.steps);
    if (steps == 0) break;
    if (groups.empty() || groups.back().steps != steps || groups.back().q != term.q)
      groups.push_back({steps, term.q});
    ++groups.back().count;
  }
  return groups;
}

void addFactors(GeneratingFunction& function, const LikeTerms& group) {
  const bool countsSurvivals = group.q > 0.5;
  const double odds = countsSurvivals ? (1 - group.q) / group.q : group.q / (1 - group.q);
  if (odds > largestOddsInSeries) return function.direct.push_back(group);
  if (countsSurvivals) function.shift += group.steps * group.count;
  const std::uint64_t stride = countsSurvivals ? -group.steps : group.steps;
  const std::uint64_t mask = function.series.size() - 1;
  double power = odds * static_cast<double>(group.count);
  for (std::uint64_t m = 1; power >= negligibleChance; ++m, power *= odds)
    function.series[m * stride & mask] += (m % 2 == 1 ? power : -power) / static_cast<double>(m);
}

Complex raised(Complex base, std::size_t exponent) {
  if (exponent == 1) return base;
  const Complex root = raised(base, exponent / 2);
  // Denormal numbers are slow.
  if (root.squaredSize() < negligibleSquare) return {};
  return exponent % 2 == 1 ? root * root * base : root * root;
}

/// Replaces the transform of the series by that of the probabilities.
void exponentiate(std::vector<Complex>& spectrum, const GeneratingFunction& function, Progress& progress) {
  const std::uint64_t cells = 2 * (spectrum.size() - 1);
  const double atOne = spectrum[0].re;
  std::size_t factors = 0;
  for (std::size_t j = 0; j < spectrum.size(); ++j) {
    const auto rootTo = [j, cells](std::uint64_t exponent) {
      return onUnitCircle(-static_cast<double>(j * exponent & (cells - 1)) / static_cast<double>(cells));
    };
    const Complex logarithm{spectrum[j].re - atOne, spectrum[j].im};
    Complex& value = spectrum[j] = {};
    if (logarithm.re < logOfNegligible) continue;
    value = portable::exp(logarithm.re) * onUnitCircle(logarithm.im / (2 * std::numbers::pi)) *
            rootTo(function.shift);
    for (const LikeTerms& group : function.direct) {
      if (value.squaredSize() < negligibleSquare) break;
      value = value * raised(Complex{1 - group.q, 0} + group.q * rootTo(group.steps), group.count);
      if (++factors % factorsBetweenChecks == 0) progress.advance(0);
    }
  }
}

}  // namespace

std::vector<double> cumulativeOnLattice(std::vector<LatticeTerm> terms, std::int64_t first, std::size_t cells,
                                        Progress& progress) {
  GeneratingFunction function{-static_cast<std::uint64_t>(first), std::vector<double>(cells)};
  for (const LikeTerms& group : groupAlike(std::move(terms))) addFactors(function, group);
  const RealFft fft(cells);
  std::vector<Complex> spectrum = fft.forward(std::exchange(function.series, {}));
  exponentiate(spectrum, function, progress);
  std::vector<double> chances = fft.inverse(std::move(spectrum));

  // Rounding leaves specks of either sign. Cutting off the negative ones first would let the others add up.
  CarefulSum sum;
  double reached = 0;
  for (double& chance : chances) {
    sum.add(chance);
    chance = reached = std::clamp(sum.value(), reached, 1.0);
  }
  return chances;
}

}  // namespace pensio::backtest
