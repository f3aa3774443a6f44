#include "fund/survival/likelihood.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/portable_math.hpp"

namespace pensio::survival {
namespace {

/// Beyond it, e^z could outgrow a double within one life.
constexpr double steepestComputable = 5;

/// Pools points of age and time, and gives each box's weight at its centre of gravity.
class Boxes {
 public:
  static constexpr double ageWidth = 2;

  struct Point {
    double age = 0, year = 0, weight = 0;
  };

  /// Time is cut into four periods.
  Boxes(double firstYear, double lastYear)
      : firstYear_(firstYear), periodsPerYear_(periods / (lastYear - firstYear + 1e-6)) {}

  void add(double age, double year, double weight) {
    const int period = std::clamp(static_cast<int>((year - firstYear_) * periodsPerYear_), 0, periods - 1);
    Point& sum = sums_[static_cast<int>(age / ageWidth) * periods + period];
    sum.age += weight * age;
    sum.year += weight * year;
    sum.weight += weight;
  }

  /// At Gauss and Legendre's two points in each stretch of up to six years.
  void addSpell(double age, double year, double length) {
    const int stretches = 1 + static_cast<int>(length / 6);
    const double each = length / stretches;
    for (int stretch = 0; stretch < stretches; ++stretch) {
      for (const double point : {0.2113248654, 0.7886751346})
        add(age + (stretch + point) * each, year + (stretch + point) * each, each / 2);
    }
  }

  /// Empties the boxes.
  std::vector<Point> take() {
    std::vector<Point> points;
    for (Point& sum : sums_) {
      if (sum.weight > 0) points.push_back({sum.age / sum.weight, sum.year / sum.weight, sum.weight});
      sum = {};
    }
    return points;
  }

 private:
  static constexpr int periods = 4;

  double firstYear_, periodsPerYear_;
  std::vector<Point> sums_ = std::vector<Point>(periods * (static_cast<int>(lawMaxAge / ageWidth) + 1));
};

}  // namespace

Likelihood::Likelihood(Lives lives, const Model& model) : parameters_(model.parameters()) {
  const Combinations combinations = combine(model, lives.size());
  std::vector<std::size_t> spells(combinations.all.size()), deaths(spells.size());
  std::size_t rows = lives.size() + 2 * likelihoodBlock * spells.size();
  for (std::size_t index = 0; index < lives.size(); ++index) {
    const std::size_t died = lives[index].died ? 1 : 0;
    spells[combinations.of[index]] += 1;
    deaths[combinations.of[index]] += died;
    rows += died;
  }
  for (std::vector<double>* column : {&ages_, &years_, &lengths_, &weights_}) column->reserve(rows);
  for (std::size_t cell = 0; cell < spells.size(); ++cell)
    cells_.push_back({model.parametersOf(combinations.all[cell]), allot(spells[cell]), allot(deaths[cell])});
  for (std::size_t index = 0; index < lives.size(); ++index) {
    const Life& life = lives[index];
    Cell& cell = cells_[combinations.of[index]];
    append(cell.spells, {life.entryAge, life.entryYear - baseYear, life.duration(), 1});
    if (life.died) append(cell.deaths, {life.exitAge, life.exitYear() - baseYear, 0, 1});
  }
}

Likelihood::Run Likelihood::allot(std::size_t count) {
  const Run run{ages_.size(), 0, (count + likelihoodBlock - 1) / likelihoodBlock * likelihoodBlock};
  for (std::vector<double>* column : {&ages_, &years_, &lengths_, &weights_})
    column->resize(run.first + run.padded);
  return run;
}

void Likelihood::append(Run& run, const Row& row) {
  if (run.used == 0) {
    // At age 0, the rows that fill the last block could overflow where no life does.
    const std::size_t lastBlock = run.first + run.padded - likelihoodBlock;
    std::fill_n(&ages_[lastBlock], likelihoodBlock, row.age);
    std::fill_n(&years_[lastBlock], likelihoodBlock, row.year);
  }
  const std::size_t place = run.first + run.used++;
  ages_[place] = row.age;
  years_[place] = row.year;
  lengths_[place] = row.length;
  weights_[place] = row.weight;
}

std::optional<Likelihood> Likelihood::sketch() const {
  double firstYear = years_.front(), lastYear = firstYear;
  for (std::size_t row = 0; row < years_.size(); ++row) {
    firstYear = std::min(firstYear, years_[row]);
    lastYear = std::max(lastYear, years_[row] + lengths_[row]);
  }
  Likelihood rough(parameters_);
  Boxes boxes(firstYear, lastYear);
  // Time lived is spread over the width of its box.
  const auto pooled = [&](double length) {
    const std::vector<Boxes::Point> points = boxes.take();
    Run run = rough.allot(points.size());
    for (const auto& [age, year, weight] : points)
      rough.append(run, {age - length / 2, year - length / 2, length, length > 0 ? weight / length : weight});
    return run;
  };
  for (const Cell& cell : cells_) {
    for (std::size_t row = cell.spells.first; row < cell.spells.first + cell.spells.used; ++row)
      boxes.addSpell(ages_[row], years_[row], lengths_[row]);
    const Run spells = pooled(Boxes::ageWidth);
    for (std::size_t row = cell.deaths.first; row < cell.deaths.first + cell.deaths.used; ++row)
      boxes.add(ages_[row], years_[row], 1);
    rough.cells_.push_back({cell.parameters, spells, pooled(0)});
    if (rough.ages_.size() > ages_.size() / 3) return std::nullopt;
  }
  return rough;
}

int Likelihood::componentOf(std::size_t parameter) const {
  return static_cast<int>(parameters_[parameter].term.component);
}

KernelRows Likelihood::rows(const Run& run) const {
  return {ages_.data() + run.first, years_.data() + run.first, lengths_.data() + run.first,
          weights_.data() + run.first, run.padded};
}

KernelLaw Likelihood::lawOf(const Cell& cell, std::span<const double> values, Law law) const {
  double sums[componentCount] = {};
  for (const std::size_t parameter : cell.parameters) sums[componentOf(parameter)] += values[parameter];
  const auto [alpha, beta, trend, epsilon, rho] = sums;
  const double fixedDamping = isLogistic(law) ? 1 : 0;
  return {alpha, beta, trend, hasMakehamTerm(law) ? portable::exp(epsilon) : 0,
          hasBeardTerm(law) ? portable::exp(rho) : fixedDamping};
}

double Likelihood::steepestSlope(std::span<const double> values) const {
  double steepest = 0;
  for (const Cell& cell : cells_) {
    const KernelLaw law = lawOf(cell, values, Law::gompertz);
    steepest = std::max({steepest, std::abs(law.beta), std::abs(law.beta + law.trend)});
  }
  return steepest;
}

std::optional<Derivatives> Likelihood::at(std::span<const double> values, Law law) const {
  if (!(steepestSlope(values) <= steepestComputable)) return std::nullopt;
  Derivatives total{0, std::vector<double>(values.size()), Matrix(values.size(), values.size())};
  double size = 0;
  for (const Cell& cell : cells_) {
    KernelSums sums{};
    withKernels<LikelihoodKernels>([&](auto kernels) {
      sums = kernels.sum(lawOf(cell, values, law), rows(cell.spells), rows(cell.deaths));
    });
    total.value += sums.value;
    for (const std::size_t row : cell.parameters) {
      const int component = componentOf(row);
      total.gradient[row] += sums.gradient[component];
      for (const std::size_t column : cell.parameters)
        total.hessian(row, column) += sums.hessian[component][componentOf(column)];
      size += std::abs(sums.value) + std::abs(sums.gradient[component]);
      for (const double curvature : sums.hessian[component]) size += std::abs(curvature);
    }
  }
  // This leaves room for the squares that an optimiser takes.
  return size < 1e100 ? std::optional(std::move(total)) : std::nullopt;
}

Matrix Likelihood::metric() const {
  Matrix metric(parameters_.size(), parameters_.size());
  for (const Cell& cell : cells_) {
    double age = 0, year = 0, ageAge = 0, ageYear = 0, yearYear = 0;
    for (std::size_t row = cell.spells.first; row < cell.spells.first + cell.spells.used; ++row) {
      const double half = lengths_[row] / 2, spread = half * half / 3;
      const double x = ages_[row] + half, y = years_[row] + half;
      age += x;
      year += y;
      ageAge += x * x + spread;
      ageYear += x * y + spread;
      yearYear += y * y + spread;
    }
    const auto count = static_cast<double>(cell.spells.used);
    const double moments[componentCount][componentCount] = {{count, age, year, 0, 0},
                                                            {age, ageAge, ageYear, 0, 0},
                                                            {year, ageYear, yearYear, 0, 0},
                                                            {0, 0, 0, count, 0},
                                                            {0, 0, 0, 0, count}};
    for (const std::size_t row : cell.parameters) {
      for (const std::size_t column : cell.parameters)
        metric(row, column) += moments[componentOf(row)][componentOf(column)] / count;
    }
  }
  return metric;
}

}  // namespace pensio::survival
