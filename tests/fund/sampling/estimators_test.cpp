#include <catch2/catch.hpp>
#include <cmath>
#include <numeric>

#include "fund/sampling/planning.hpp"

namespace pensio::sampling {
namespace {

struct MadeUp {
  std::vector<double> x1, x2, y;

  [[nodiscard]] Stratum stratum() const { return {x1, {x1, x2}}; }
};

/// As in survey.R.
MadeUp patterned() {
  MadeUp all;
  for (int i = 0; i < 400; ++i) {
    const double x1 = all.x1.emplace_back(1000 + i * 7919 % 401 * (i * 31 % 17) * 10);
    const double x2 = all.x2.emplace_back(x1 * (1 + i * 13 % 29 / 50.0));
    all.y.push_back(0.9 * x1 + 0.2 * x2 + (i * 37 % 23 - 11) * x1 / 40);
  }
  return all;
}

MadeUp lognormal(std::size_t count, std::uint64_t seed = 7) {
  RandomStream random(seed);
  MadeUp all;
  while (all.y.size() < count) {
    const double x1 = all.x1.emplace_back(20000 * std::exp(0.7 * random.normal()));
    all.x2.push_back(x1 * (1 + random.uniform()));
    all.y.push_back(x1 * (1 + 0.15 * random.normal()));
  }
  return all;
}

Estimates onFixedSample(const Stratum& stratum, const Design& design) {
  const MadeUp all = patterned();
  std::vector<std::uint32_t> units;
  std::vector<double> values;
  for (std::uint32_t i = 0; i < 400; ++i) {
    if (i % 9 != 2 && i % 31 != 0) continue;
    units.push_back(i);
    values.push_back(all.y[i]);
  }
  return Sample(stratum, design.method, inclusionChances(design, stratum.sizes()), units).estimate(values);
}

void checkEstimate(const TotalEstimate& estimate, double total, double standardError) {
  CHECK(estimate.total == Approx(total).epsilon(1e-11));
  CHECK(std::sqrt(estimate.variance) == Approx(standardError).epsilon(1e-10));
}

double totalOf(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

constexpr Method allMethods[] = {Method::bernoulli, Method::simple, Method::systematic, Method::logistic,
                                 Method::proportional};

}  // namespace

TEST_CASE("the estimators agree with R's survey package on a fixed sample", "[sampling]") {
  const Estimates simple = onFixedSample(patterned().stratum(), {Method::simple, 57.0 / 400});
  checkEstimate(simple.pi, 7620755.78947368, 793647.604326883);
  checkEstimate(simple.regression, 7675830.99357701, 157353.483050781);
  const Estimates poisson = onFixedSample(patterned().stratum(), {Method::logistic, 0, 5e-5, 50000, 0});
  checkEstimate(poisson.pi, 5162245.83875747, 655600.813166362);
  checkEstimate(poisson.regression, 7718134.05206242, 145422.572482558);
}

TEST_CASE("regressors that add nothing are left out", "[sampling]") {
  const MadeUp all = patterned();
  const Stratum padded(all.x1, {std::vector<double>(400, 0.1), all.x1, all.x1, all.x2});
  checkEstimate(onFixedSample(padded, {Method::simple, 57.0 / 400}).regression, 7675830.99357701,
                157353.483050781);
}

TEST_CASE("each unit is drawn as often as its chance says", "[sampling]") {
  constexpr int samples = 2000;
  const std::vector<double> sizes{0, -5, 10, 20, 30, 40, 50, 60, 70, 400, 2000};
  for (const Method method : allMethods) {
    const std::vector<double> chances = inclusionChances({method, 0.4, 0.02, 80, 0}, sizes);
    std::vector<double> counts(sizes.size());
    for (int sample = 0; sample < samples; ++sample) {
      const std::vector<std::uint32_t> units = draw(method, chances, streamOf(1, sample, 0));
      for (const std::uint32_t unit : units) ++counts[unit];
      if (!isPoisson(method) && units.size() != 4)
        REQUIRE((method == Method::systematic && units.size() == 5));
    }
    for (std::size_t unit = 0; unit < sizes.size(); ++unit) {
      const double chance = chances[unit];
      CHECK(chance > 0);
      CHECK(std::abs(counts[unit] / samples - chance) <= 4 * std::sqrt(chance * (1 - chance) / samples));
    }
  }
}

TEST_CASE("chances follow the design", "[sampling]") {
  const std::vector<double> sizes{100, 200, 300, 400, 5000};
  const std::vector<double> chances =
      inclusionChances({.method = Method::proportional, .fraction = 0.6, .minimum = 0}, sizes);
  CHECK(totalOf(chances) == Approx(3));
  CHECK(chances[4] == 1);
  CHECK(chances[3] == Approx(2 * chances[1]));
  CHECK(inclusionChances({Method::logistic, 0, 0.01, 300, 0}, sizes)[3] == Approx(1 / (1 + std::exp(-1))));
  CHECK(inclusionChances({Method::logistic, 0, 1, 1e6, 2}, sizes) == std::vector(5, 0.4));
  CHECK(inclusionChances({Method::proportional, 0.4, 0, 0, 0}, std::vector(5, 0.0)) == std::vector(5, 0.4));

  Design design{Method::logistic, 0.3, 0.01, 0, 0};
  design.x0 = midpointFor(design, sizes);
  CHECK(totalOf(inclusionChances(design, sizes)) == Approx(1.5).epsilon(1e-4));
}

TEST_CASE("a stratum below the minimum is taken whole", "[sampling]") {
  const MadeUp all = lognormal(GENERATE(1, 30));
  const Stratum stratum = all.stratum();
  const Census census[] = {{stratum, all.y}};
  for (const Method method : allMethods) {
    const Design designs[] = {{.method = method, .minimum = 50}};
    Progress progress;
    const Study study = repeatSampling(census, designs, {2, 1, 1.96}, progress).whole;
    CHECK(study.meanSize == all.y.size());
    CHECK(study.pi.meanAbsoluteError == 0);
    CHECK(study.regression.meanAbsoluteError < 1e-14);
    CHECK(study.regression.coverage == 1);
  }
}

TEST_CASE("over 1,000 samples there is no bias, intervals cover, and the spread is as foretold",
          "[sampling][slow]") {
  const MadeUp all = lognormal(20000);
  const Stratum stratum = all.stratum();
  const Census census[] = {{stratum, all.y}};
  for (const Method method : allMethods) {
    CAPTURE(method);
    if (method == Method::systematic) continue;
    const Design designs[] = {{method}};
    Progress progress;
    const Study study = repeatSampling(census, designs, {1000, 1, 1.959964}, progress).whole;
    for (const Behaviour& behaviour : {study.pi, study.regression}) {
      CHECK(std::abs(behaviour.bias) < 0.12 * behaviour.standardDeviation);
      // Three standard errors of a share of 1,000.
      CHECK(behaviour.coverage == Approx(0.95).margin(0.021));
      CHECK(std::is_sorted(behaviour.errors.begin(), behaviour.errors.end()));
    }
    const Outlook outlook = Planner(census).compare(designs, progress).whole[0];
    CHECK(study.meanSize == Approx(outlook.expectedSize).epsilon(0.01));
    CHECK(study.pi.standardDeviation == Approx(outlook.pi).epsilon(0.08));
    CHECK(study.regression.standardDeviation == Approx(outlook.regression).epsilon(0.08));
  }
}

// One order of the units has few systematic samples, so its coverage may lie far from the level.
TEST_CASE("systematic intervals cover on average over the orders of the units", "[sampling][slow]") {
  constexpr int orders = 200;
  double pi = 0;
  double regression = 0;
  for (int order = 0; order < orders; ++order) {
    const MadeUp all = lognormal(10000, order);
    const Stratum stratum = all.stratum();
    const Census census[] = {{stratum, all.y}};
    const Design designs[] = {{Method::systematic}};
    Progress progress;
    const Study study =
        repeatSampling(census, designs, {5, static_cast<std::uint64_t>(order), 1.959964}, progress).whole;
    pi += study.pi.coverage / orders;
    regression += study.regression.coverage / orders;
  }
  CHECK(pi == Approx(0.95).margin(0.021));
  CHECK(regression == Approx(0.95).margin(0.021));
}

TEST_CASE("the smallest design meets the tolerance, and a smaller one does not", "[sampling]") {
  const MadeUp all = lognormal(2000);
  const Stratum stratum = all.stratum();
  const Census census[] = {{stratum, all.y}};
  const Planner planner(census);
  const Design kinds[] = {{Method::simple}, {Method::logistic}, {Method::proportional}};
  Progress progress;
  const std::vector<Outlook> found = planner.smallest(kinds, 0.008, progress).whole;
  // The residuals grow with size, so this is the optimal design.
  CHECK(found.front().design.method == Method::proportional);
  CHECK(found.back().design.method == Method::simple);
  for (const Outlook& outlook : found) {
    Design smaller[] = {outlook.design};
    smaller[0].fraction *= 0.99;
    smaller[0].x0 += 1000;
    CHECK(outlook.regression <= 0.008);
    CHECK(planner.compare(smaller, progress).whole[0].regression > 0.008);
  }
}

}  // namespace pensio::sampling
