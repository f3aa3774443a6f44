#include "fund/survival/residuals.hpp"

#include <algorithm>
#include <cmath>

#include "mortality/lee_carter_fit.hpp"
#include "numerics/distributions.hpp"

namespace pensio::survival {
namespace {

using Values = std::span<const double>;

constexpr double leastExpected = 5;

int positivesIn(Values values) {
  return static_cast<int>(
      std::count_if(values.begin(), values.end(), [](double value) { return value > 0; }));
}

double waysToChoose(int count, int chosen) {
  double ways = chosen <= count ? 1 : 0;
  for (int taken = 1; taken <= chosen; ++taken) ways = ways * (count - chosen + taken) / taken;
  return ways;
}

std::optional<TestResult> chiSquaredTest(Values values, int fitted) {
  const double freedom = static_cast<double>(values.size()) - fitted;
  if (freedom < 1) return std::nullopt;
  double squares = 0;
  for (const double value : values) squares += value * value;
  return TestResult{squares, chiSquaredTail(squares, freedom), freedom};
}

std::optional<TestResult> runsTest(Values values) {
  const int count = static_cast<int>(values.size()), positive = positivesIn(values),
            negative = count - positive;
  if (positive == 0 || negative == 0) return std::nullopt;
  int runs = 1;
  for (int index = 1; index < count; ++index) runs += (values[index] > 0) != (values[index - 1] > 0) ? 1 : 0;
  double orders = 0;
  for (int fewer = 2; fewer <= runs; ++fewer) {
    // Whichever sign comes first has the larger half of the runs.
    const int larger = (fewer + 1) / 2, smaller = fewer / 2;
    orders += waysToChoose(positive - 1, larger - 1) * waysToChoose(negative - 1, smaller - 1) +
              waysToChoose(positive - 1, smaller - 1) * waysToChoose(negative - 1, larger - 1);
  }
  return TestResult{static_cast<double>(runs), std::min(1.0, orders / waysToChoose(count, positive))};
}

std::optional<TestResult> lagOneTest(Values values) {
  const auto count = static_cast<double>(values.size());
  double mean = 0, squares = 0, products = 0;
  for (const double value : values) mean += value / count;
  for (std::size_t index = 0; index < values.size(); ++index) {
    squares += (values[index] - mean) * (values[index] - mean);
    if (index > 0) products += (values[index] - mean) * (values[index - 1] - mean);
  }
  if (count < 4 || squares == 0) return std::nullopt;
  return TestResult{products / squares, normalCdf(-products / squares * std::sqrt(count))};
}

std::optional<TestResult> standardDeviationsTest(Values values) {
  const std::size_t classes = std::min<std::size_t>(values.size() / 5, 10);
  if (classes < 3) return std::nullopt;
  const auto scale = static_cast<double>(classes);
  std::vector<double> counts(classes);
  for (const double value : values)
    counts[std::min(static_cast<std::size_t>(normalCdf(value) * scale), classes - 1)] += 1;
  const double expected = static_cast<double>(values.size()) / scale;
  double statistic = 0;
  for (const double count : counts) statistic += (count - expected) * (count - expected) / expected;
  return TestResult{statistic, chiSquaredTail(statistic, scale - 1), scale - 1};
}

std::optional<TestResult> biasTest(Values values) {
  if (values.size() < 2) return std::nullopt;
  const auto count = static_cast<double>(values.size());
  const double positive = positivesIn(values);
  return TestResult{positive,
                    std::min(1.0, 2 * binomialCdf(std::min(positive, count - positive), count, 0.5))};
}

}  // namespace

std::vector<Residual> residualsOf(const AgeTable& table) {
  double ahead = 0;
  for (const YearOfAge& year : table) ahead += year.expected;
  std::vector<Residual> residuals;
  for (int age = 0; age < static_cast<int>(table.size()); ++age) {
    const YearOfAge& year = table[age];
    if (year.exposure == 0 && year.deaths == 0) continue;
    if (residuals.empty() || std::min(residuals.back().expected, ahead) >= leastExpected)
      residuals.push_back({age});
    Residual& pool = residuals.back();
    pool.toAge = age;
    pool.deaths += year.deaths;
    pool.expected += year.expected;
    ahead -= year.expected;
  }
  std::erase_if(residuals, [](const Residual& pool) { return pool.expected < 1e-100; });
  for (Residual& pool : residuals) pool.value = devianceResidual(pool.deaths, pool.expected);
  return residuals;
}

ResidualTests testResiduals(std::span<const double> residuals, int fitted) {
  return {chiSquaredTest(residuals, fitted), runsTest(residuals), lagOneTest(residuals),
          standardDeviationsTest(residuals), biasTest(residuals)};
}

int ageParametersOf(const Fit& fit) {
  const std::vector<Parameter> parameters = fit.model.parameters();
  int count = 0;
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    const Term& term = parameters[index].term;
    const bool free = fit.standings[index] == Standing::identified || fit.standings[index] == Standing::weak;
    count += free && term.factor == nullptr && term != timeTrend ? 1 : 0;
  }
  return count;
}

}  // namespace pensio::survival
