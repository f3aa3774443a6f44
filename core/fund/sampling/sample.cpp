#include "fund/sampling/sample.hpp"

#include <numeric>

namespace pensio::sampling {

void Estimates::add(const Estimates& other) {
  pi = {pi.total + other.pi.total, pi.variance + other.pi.variance};
  regression = {regression.total + other.regression.total, regression.variance + other.regression.variance};
}

Sample::Sample(const Stratum& stratum, Method method, std::span<const double> chances,
               std::vector<std::uint32_t> units)
    : width_(stratum.totals().size()),
      method_(method),
      units_(std::move(units)),
      expansions_(units_.size()),
      regressors_(units_.size() * width_) {
  for (std::size_t at = 0; at < units_.size(); ++at) {
    expansions_[at] = 1 / chances[units_[at]];
    for (std::size_t column = 0; column < width_; ++column)
      regressors_[at * width_ + column] = stratum.regressors(units_[at])[column];
  }
  chooseRegressors();
  std::vector<double> shortfall = moments(std::vector<double>(units_.size(), 1));
  for (std::size_t column = 0; column < width_; ++column)
    shortfall[column] = stratum.totals()[column] - shortfall[column];
  weights_ = fitted(shortfall);
  for (std::size_t at = 0; at < units_.size(); ++at) weights_[at] = (1 + weights_[at]) * expansions_[at];
}

void Sample::chooseRegressors() {
  constexpr std::size_t unitsForEach = 5;
  Matrix products(width_, width_);
  for (std::size_t row = 0; row < width_; ++row) {
    for (std::size_t column = 0; column <= row; ++column) {
      double sum = 0;
      for (std::size_t at = 0; at < units_.size(); ++at)
        sum += regressors_[at * width_ + row] * regressors_[at * width_ + column] * expansions_[at];
      products(row, column) = sum;
    }
  }
  for (std::size_t next = 0; next < width_ && units_.size() >= unitsForEach * (used_.size() + 1); ++next) {
    used_.push_back(next);
    Matrix chosen(used_.size(), used_.size());
    for (std::size_t row = 0; row < used_.size(); ++row) {
      for (std::size_t column = 0; column <= row; ++column)
        chosen(row, column) = products(used_[row], used_[column]);
    }
    // The share of the new regressor that the others do not explain is 1 / (T^-1 * T) on the diagonal.
    const std::optional<Matrix> inverse = invertPositive(chosen);
    if (inverse && (*inverse)(used_.size() - 1, used_.size() - 1) * products(next, next) < 1e9) {
      inverse_ = *inverse;
    } else {
      used_.pop_back();
    }
  }
}

std::vector<double> Sample::moments(std::span<const double> values) const {
  std::vector<double> sums(width_);
  for (std::size_t column = 0; column < width_; ++column) {
    double sum = 0;
    for (std::size_t at = 0; at < units_.size(); ++at)
      sum += regressors_[at * width_ + column] * values[at] * expansions_[at];
    sums[column] = sum;
  }
  return sums;
}

std::vector<double> Sample::fitted(std::span<const double> right) const {
  std::vector<double> values(units_.size());
  for (std::size_t row = 0; row < used_.size(); ++row) {
    double coefficient = 0;
    for (std::size_t column = 0; column < used_.size(); ++column)
      coefficient += inverse_(row, column) * right[used_[column]];
    for (std::size_t at = 0; at < units_.size(); ++at)
      values[at] += coefficient * regressors_[at * width_ + used_[row]];
  }
  return values;
}

std::vector<double> Sample::residuals(std::span<const double> values) const {
  std::vector<double> residuals = fitted(moments(values));
  for (std::size_t at = 0; at < residuals.size(); ++at) residuals[at] = values[at] - residuals[at];
  return residuals;
}

double Sample::variance(std::span<const double> expanded) const {
  const auto count = static_cast<double>(expanded.size());
  const bool centred = !isPoisson(method_) && count > 1;
  const double mean = centred ? std::accumulate(expanded.begin(), expanded.end(), 0.0) / count : 0;
  double sum = 0;
  for (std::size_t at = 0; at < expanded.size(); ++at)
    sum += (1 - 1 / expansions_[at]) * (expanded[at] - mean) * (expanded[at] - mean);
  return centred ? sum * count / (count - 1) : sum;
}

Estimates Sample::estimate(std::span<const double> values) const {
  Estimates estimates;
  std::vector<double> expanded(values.size());
  std::vector<double> errors = residuals(values);
  for (std::size_t at = 0; at < values.size(); ++at) {
    estimates.pi.total += expanded[at] = values[at] * expansions_[at];
    estimates.regression.total += weights_[at] * values[at];
    errors[at] *= weights_[at];
  }
  estimates.pi.variance = variance(expanded);
  estimates.regression.variance = variance(errors);
  return estimates;
}

}  // namespace pensio::sampling
