#include "fund/experience/class_factors.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "numerics/matrix.hpp"
#include "numerics/portable_math.hpp"

namespace pensio::experience {
namespace {

/// Residuals this small are rounding. Without a floor, rounding would choose the degree for data without
/// noise.
constexpr double smallestResidual = 1e-10;

struct Point {
  int age = 0;
  double factor = 0, weight = 1;
};

/// In Chebyshev's polynomials over the ages with data, since powers of the age are nearly dependent.
struct Polynomial {
  int firstAge = 0, lastAge = 0;
  std::vector<double> coefficients;

  [[nodiscard]] std::vector<double> basis(int age) const {
    const double x =
        2.0 * (std::clamp(age, firstAge, lastAge) - firstAge) / std::max(1, lastAge - firstAge) - 1;
    std::vector<double> terms{1, x};
    while (terms.size() < coefficients.size())
      terms.push_back(2 * x * terms.back() - terms[terms.size() - 2]);
    return terms;
  }

  [[nodiscard]] double at(int age) const {
    const std::vector<double> terms = basis(age);
    double value = 0;
    for (std::size_t k = 0; k < coefficients.size(); ++k) value += coefficients[k] * terms[k];
    return value;
  }
};

std::optional<Polynomial> fitPolynomial(const std::vector<Point>& points, int degree) {
  Polynomial polynomial{points.front().age, points.back().age, std::vector<double>(degree + 1)};
  Matrix design(points.size(), degree + 1);
  std::vector<double> targets;
  for (const Point& point : points) {
    const std::vector<double> terms = polynomial.basis(point.age);
    const double scale = std::sqrt(point.weight);
    for (int k = 0; k <= degree; ++k) design(targets.size(), k) = scale * terms[k];
    targets.push_back(scale * point.factor);
  }
  const std::optional<std::vector<double>> solution = leastSquares(design, targets);
  if (!solution) return std::nullopt;
  polynomial.coefficients = *solution;
  return polynomial;
}

double akaike(const std::vector<Point>& points, const Polynomial& polynomial) {
  double squares = 0, weights = 0, logWeights = 0;
  for (const Point& point : points) {
    const double residual = point.factor - polynomial.at(point.age);
    squares += point.weight * residual * residual;
    weights += point.weight;
    logWeights += portable::log(point.weight);
  }
  const auto count = static_cast<double>(points.size());
  const double variance = std::max(squares, weights * smallestResidual * smallestResidual) / count;
  return count * (portable::log(2 * std::numbers::pi * variance) + 1) - logWeights +
         2 * static_cast<double>(polynomial.coefficients.size() + 1);
}

}  // namespace

std::optional<ClassFactors> fitClass(const CountsByAge& inClass, const CountsByAge& everyone,
                                     const Smoothing& smoothing) {
  ClassFactors fit{{smoothing.firstAge, {}}};
  std::vector<Point> points;
  for (int age = smoothing.firstAge; age <= smoothing.lastAge; ++age) {
    std::optional<double>& observed = fit.observed.emplace_back();
    if (inClass[age].population <= 0 || everyone[age].deaths <= 0) continue;
    const double expected = inClass[age].population * everyone[age].deaths / everyone[age].population;
    observed = inClass[age].deaths / expected;
    points.push_back({age, *observed, smoothing.weighted ? expected : 1});
    fit.deaths += inClass[age].deaths;
    fit.expectedDeaths += expected;
  }
  if (points.empty()) return std::nullopt;

  std::optional<Polynomial> best;
  const int maxDegree = std::min(smoothing.maxDegree, static_cast<int>(points.size() - 1) / 2);
  for (int degree = 0; degree <= maxDegree; ++degree) {
    const std::optional<Polynomial> polynomial = fitPolynomial(points, degree);
    if (!polynomial) break;
    fit.aic.push_back(akaike(points, *polynomial));
    if (best && fit.aic.back() >= fit.aic[fit.degree]) continue;
    best = polynomial;
    fit.degree = degree;
  }
  if (!best) return std::nullopt;
  for (int age = smoothing.firstAge; age <= smoothing.lastAge; ++age) {
    const double factor = best->at(age);
    fit.smoothed.factors.push_back(std::clamp(factor, lowestFactor, highestFactor));
    if (fit.smoothed.factors.back() != factor) fit.heldWithinBounds = true;
  }
  return fit;
}

}  // namespace pensio::experience
