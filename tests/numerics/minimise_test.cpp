#include "numerics/minimise.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <limits>
#include <numbers>

namespace pensio {
namespace {

double rosenbrock(std::span<const double> x) {
  double sum = 0;
  for (std::size_t i = 1; i < x.size(); ++i)
    sum += 100 * std::pow(x[i] - x[i - 1] * x[i - 1], 2) + std::pow(1 - x[i - 1], 2);
  return sum;
}

double rastrigin(std::span<const double> x) {
  double sum = 0;
  for (const double each : x) sum += each * each + 10 - 10 * std::cos(2 * std::numbers::pi * each);
  return sum;
}

Minimum evolved(const Objective& objective, const std::vector<Interval>& box,
                const EvolutionOptions& options) {
  Progress progress;
  return evolve(objective, box, options, progress);
}

TEST_CASE("evolution finds the lowest of Rastrigin's 1,331 hollows, and repeats itself") {
  const std::vector<Interval> box(3, {-5.12, 5.12});
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    const Minimum found = evolved(rastrigin, box, {.seed = seed});
    CHECK(found.converged);
    CHECK(found.value < 1e-5);
  }
  CHECK(evolved(rastrigin, box, {.seed = 1}).point == evolved(rastrigin, box, {.seed = 1}).point);
  CHECK_FALSE(evolved(rastrigin, box, {.maxGenerations = 3}).converged);
}

TEST_CASE("polishing follows Rosenbrock's valley") {
  const Minimum found = polish(rosenbrock, std::vector<Interval>(3, {-3, 3}), {-1.2, 1, 0.5}, 1e-12);
  CHECK(found.converged);
  for (const double x : found.point) CHECK(x == Approx(1).margin(1e-5));
}

TEST_CASE("minimisers keep to the box, and away from what is not a number") {
  const std::vector<Interval> box{{-2, 0.5}, {-2, 2}, {3, 3}};
  bool strayed = false;
  const Objective objective = [&](std::span<const double> x) {
    strayed = strayed || x[0] < -2 || x[0] > 0.5 || std::abs(x[1]) > 2 || x[2] != 3;
    return x[1] < 0 ? std::numeric_limits<double>::quiet_NaN() : rosenbrock(x.first(2));
  };
  const Minimum found = polish(objective, box, evolved(objective, box, {.tolerance = 1e-3}).point, 1e-12);
  CHECK_FALSE(strayed);
  CHECK(found.point[0] == 0.5);
  CHECK(found.point[1] == Approx(0.25).margin(1e-5));
}

}  // namespace
}  // namespace pensio
