#include <catch2/catch.hpp>
#include <cmath>
#include <numeric>

#include "mortality/table_study.hpp"
#include "numerics/random_key.hpp"

using namespace pensio;

namespace {

/// Made up: ages 80 to 83, years 2000 to 2005.
Observations smallSample() {
  constexpr double deaths[] = {42, 47, 42, 52, 46, 48, 55, 52, 39, 37, 52, 57,
                               44, 40, 41, 41, 33, 41, 39, 43, 30, 44, 41, 37};
  Observations data{80, 83, 2000};
  for (int year = 0; year < 6; ++year) {
    for (int age = 0; age < 4; ++age)
      data.cells.push_back({deaths[4 * year + age], 1000.0 - 100 * age + 20 * year});
  }
  return data;
}

double logRate(const LeeCarterParameters& table, int age, int year) {
  return table.alpha.at(age) + table.beta.at(age) * table.kappa.at(year);
}

Approx near(double value) { return Approx(value).epsilon(0).margin(1e-8); }

double uniform(std::uint64_t& state) { return (static_cast<double>(splitMix(++state) >> 11) + 0.5) / 0x1p53; }

/// Deaths exactly as expected, with kappa a random walk.
Observations exactSample(std::uint64_t seed, int years, LeeCarterParameters& truth) {
  std::uint64_t state = seed << 32;
  truth = {.firstAge = 87,
           .alpha = {-2.5, -2.4, -2.2, -2.1},
           .beta = {0.4, 0.3, 0.2, 0.1},
           .firstYear = 1980,
           .kappa = {0}};
  for (int year = 1; year < years; ++year) {
    const double radius = std::sqrt(-2 * std::log(uniform(state)));
    truth.kappa.push_back(truth.kappa.back() - 0.06 +
                          0.05 * radius * std::cos(6.283185307179586 * uniform(state)));
  }
  Observations data{87, 90, 1980};
  for (int year = 0; year < years; ++year) {
    for (int age = 0; age < 4; ++age) {
      const double exposure = 100 + 1e4 * uniform(state);
      data.cells.push_back({exposure * std::exp(logRate(truth, age, year)), exposure});
    }
  }
  return data;
}

}  // namespace

TEST_CASE("the Poisson fit is that of R's gnm, also with a cell and a year missing") {
  Observations data = smallSample();
  LeeCarterFit fit = fitLeeCarter(data, FitMethod::poisson);
  CHECK(fit.deviance == near(6.55444371855));
  CHECK(fit.degreesOfFreedom == 12);
  CHECK(logRate(fit.parameters, 0, 0) == near(-3.1836980146));
  CHECK(logRate(fit.parameters, 3, 5) == near(-3.04672972913));

  for (const int cell : {10, 12, 13, 14, 15}) data.cells[cell] = {};
  fit = fitLeeCarter(data, FitMethod::poisson);
  CHECK(fit.deviance == near(4.20352684047));
  CHECK(fit.degreesOfFreedom == 8);
  CHECK(logRate(fit.parameters, 0, 0) == near(-3.1963871305));
  CHECK(logRate(fit.parameters, 3, 5) == near(-3.01485480236));
  CHECK(fit.yearsWithoutData == std::vector{2003});
  const std::vector<double>& kappa = fit.parameters.kappa;
  CHECK(kappa[3] == near((kappa[2] + kappa[4]) / 2));
  CHECK(fit.parameters.drift == near((kappa[5] - kappa[0]) / 5));
}

TEST_CASE("the least-squares fit is that of R's svd") {
  const LeeCarterParameters table = fitLeeCarter(smallSample(), FitMethod::svd).parameters;
  CHECK(table.alpha[1] == near(-3.10266362729));
  CHECK(table.beta[0] == near(0.301363759061));
  CHECK(table.beta[1] == near(0.103485656829));
  CHECK(table.kappa[1] == near(0.68144209774));
  CHECK(table.kappa[5] == near(-0.807180848864));
}

TEST_CASE("a likelihood without a maximum is refused") {
  Observations data = smallSample();
  data.cells[5].deaths = 0;
  CHECK_THROWS_AS(fitLeeCarter(data, FitMethod::svd), CannotFit);
  // gnm finds no estimate here either.
  for (const int cell : {10, 12, 13, 14, 15}) data.cells[cell] = {};
  CHECK_THROWS_AS(fitLeeCarter(data, FitMethod::poisson), CannotFit);
}

TEST_CASE("both methods recover any exact table") {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    LeeCarterParameters truth;
    const LeeCarterFit fit =
        fitLeeCarter(exactSample(seed, 12, truth), seed % 2 == 0 ? FitMethod::svd : FitMethod::poisson);
    const std::vector<double>& kappa = fit.parameters.kappa;
    REQUIRE(fit.deviance == near(0));
    REQUIRE(fit.parameters.beta[1] == near(0.3));
    REQUIRE(std::accumulate(kappa.begin(), kappa.end(), 0.0) == near(0));
    REQUIRE(logRate(fit.parameters, 2, 7) == near(logRate(truth, 2, 7)));
  }
}

TEST_CASE("the 90% interval holds the future about nine times in ten, also after years left out") {
  constexpr int trials = 300;
  double inside = 0;
  double variance = 0;
  for (std::uint64_t seed = 1; seed <= trials; ++seed) {
    LeeCarterParameters truth;
    Observations data = exactSample(seed, 70, truth);
    data.cells.resize(std::size_t{30} * 4);
    std::fill(data.cells.begin() + 80, data.cells.begin() + 112, Observations::Cell{});
    const LeeCarterFit fit = fitLeeCarter(data, FitMethod::svd);
    const Band band = kappaBand(fit, 2049);
    const double future = truth.kappa[69] - truth.kappa[0] + fit.parameters.kappa[0];
    inside += future > band.front() && future < band.back() ? 1 : 0;
    variance += fit.parameters.variance;
  }
  // Three standard errors each. Without the drift's uncertainty the share would be 0.71.
  CHECK(inside / trials == Approx(0.885).margin(0.055));
  CHECK(variance / trials == Approx(0.05 * 0.05).epsilon(0.055));
}

TEST_CASE("convergence starts at the fitted trend and ends at the long-term rate") {
  const LeeCarter table({60, {-4, -3}, {0.8, 0.2}, 2020, {0}, -0.05, 0, 60, 125, 1, Convergence{0.015, 20}});
  const auto change = [&table](int age, int year) {
    return std::log(table.forceIn(age, year + 1) / table.forceIn(age, year));
  };
  CHECK(change(60, 2020) == near(0.975 * -0.04 + 0.025 * std::log(0.985)));
  CHECK(change(61, 2030) == near(0.475 * -0.01 + 0.525 * std::log(0.985)));
  CHECK(change(60, 2040) == near(std::log(0.985)));
  CHECK(change(61, 2100) == near(std::log(0.985)));
}
