// Estimates of a stratum's total from one sample (Särndal, Swensson and Wretman 1992, chapters 2 and 6).
//
//   pi estimator:          sum of y / pi
//   regression estimator:  sum of g y / pi,   g = 1 + x' T^-1 (total of x - sum of x / pi),   T = sum of x x'
//   / pi
//
// With z = y / pi for the first and z = g e / pi for the second, where e is the residual of the weighted
// regression of y on x, the variance is estimated by
//
//   sum of (1 - pi) z^2                              where units are drawn independently,
//   (1 - pi) n / (n - 1) sum of (z - mean z)^2       in a simple random sample.
//
// A systematic sample has no unbiased estimate of its variance, and is given the second.
#pragma once

#include "fund/sampling/design.hpp"
#include "fund/sampling/stratum.hpp"
#include "numerics/matrix.hpp"

namespace pensio::sampling {

struct TotalEstimate {
  double total = 0, variance = 0;
};

struct Estimates {
  TotalEstimate pi, regression;

  /// Strata are sampled independently.
  void add(const Estimates& other);
};

class Sample {
 public:
  /// `chances` are those of all the stratum's units.
  ///
  /// A regressor is left out if it repeats the ones before it, or if there are under five units for each.
  Sample(const Stratum& stratum, Method method, std::span<const double> chances,
         std::vector<std::uint32_t> units);

  [[nodiscard]] std::span<const std::uint32_t> units() const { return units_; }
  /// g / pi. They give the regression estimate of anything that is measured on the sample.
  [[nodiscard]] std::span<const double> weights() const { return weights_; }

  /// `values` has one for each of `units`.
  [[nodiscard]] Estimates estimate(std::span<const double> values) const;
  [[nodiscard]] std::vector<double> residuals(std::span<const double> values) const;

 private:
  void chooseRegressors();
  /// The sums of x `values` / pi.
  [[nodiscard]] std::vector<double> moments(std::span<const double> values) const;
  /// x' T^-1 `right`, for each unit.
  [[nodiscard]] std::vector<double> fitted(std::span<const double> right) const;
  [[nodiscard]] double variance(std::span<const double> expanded) const;

  std::size_t width_;
  Method method_;
  std::vector<std::uint32_t> units_;
  /// 1 / pi, and g / pi.
  std::vector<double> expansions_, weights_;
  /// Of the units drawn, row by row.
  std::vector<double> regressors_;
  std::vector<std::size_t> used_;
  Matrix inverse_;
};

}  // namespace pensio::sampling
