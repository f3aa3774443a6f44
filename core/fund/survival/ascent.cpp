#include "fund/survival/ascent.hpp"

#include <algorithm>
#include <cmath>

namespace pensio::survival {
namespace {

constexpr int maxIterations = 300;

double dot(std::span<const double> first, std::span<const double> second) {
  double sum = 0;
  for (std::size_t index = 0; index < first.size(); ++index) sum += first[index] * second[index];
  return sum;
}

void addScaled(std::vector<double>& sum, double factor, std::span<const double> other) {
  for (std::size_t index = 0; index < sum.size(); ++index) sum[index] += factor * other[index];
}

/// `matrix` is symmetric.
Direction times(const Matrix& matrix, const Direction& direction) {
  Direction product(direction.size());
  for (std::size_t row = 0; row < direction.size(); ++row) {
    if (direction[row] == 0) continue;
    for (std::size_t column = 0; column < direction.size(); ++column)
      product[column] += matrix(row, column) * direction[row];
  }
  return product;
}

/// A little above what rounding does to the sum.
double negligibleGain(double logLikelihood) { return 1e-10 + 1e-14 * std::abs(logLikelihood); }

}  // namespace

Ascent::Ascent(const Likelihood& likelihood, const Matrix& metric, Law law, Progress* progress)
    : likelihood_(likelihood), law_(law), progress_(progress), moves_(metric.rows()) {
  std::vector<Direction> images;
  for (std::size_t parameter = 0; parameter < metric.rows(); ++parameter) {
    units_.push_back(std::sqrt(metric(parameter, parameter)));
    if (!likelihood.parameters()[parameter].term.suits(law)) continue;
    Direction direction(metric.rows());
    direction[parameter] = 1;
    for (std::size_t earlier = 0; earlier < basis_.size(); ++earlier)
      addScaled(direction, -dot(images[earlier], direction), basis_[earlier]);
    const double square = dot(direction, times(metric, direction));
    moves_[parameter] = square > 1e-9 * metric(parameter, parameter);
    if (!moves_[parameter]) continue;
    for (double& entry : direction) entry /= std::sqrt(square);
    images.push_back(times(metric, direction));
    basis_.push_back(std::move(direction));
  }
}

std::vector<Ascent::Axis> Ascent::axesAt(const Derivatives& derivatives) const {
  Matrix information(basis_.size(), basis_.size());
  for (std::size_t row = 0; row < basis_.size(); ++row) {
    const Direction bent = times(derivatives.hessian, basis_[row]);
    for (std::size_t column = 0; column <= row; ++column)
      information(row, column) = -dot(bent, basis_[column]);
  }
  const EigenSystem eigen = symmetricEigen(information);
  std::vector<Axis> axes;
  for (std::size_t column = 0; column < basis_.size(); ++column) {
    Direction direction(moves_.size());
    for (std::size_t row = 0; row < basis_.size(); ++row)
      addScaled(direction, eigen.vectors(row, column), basis_[row]);
    const double slope = dot(direction, derivatives.gradient);
    axes.push_back({std::move(direction), slope, eigen.values[column]});
  }
  return axes;
}

Ascent::Step Ascent::bestStep(const std::vector<Axis>& axes, double radius, double leastDamping) {
  const double lift = std::max(0.0, -axes.front().information);
  Step step{std::vector<double>(axes.size())};
  double damping = leastDamping;
  // Newton's method on 1 / length, which is nearly linear in the damping and is approached from one side.
  for (int round = 0; round < 50; ++round) {
    double square = 0, decline = 0;
    step.promisedGain = 0;
    for (std::size_t index = 0; index < axes.size(); ++index) {
      const Axis& axis = axes[index];
      const double stiffness = (axis.information + lift) + damping;
      const double length = step.lengths[index] = axis.slope / stiffness;
      square += length * length;
      decline += length * length / stiffness;
      step.promisedGain += length * (axis.slope - axis.information * length / 2);
    }
    step.length = std::sqrt(square);
    if (step.length <= 1.01 * radius) break;
    damping += (step.length / radius - 1) * (square / decline);
  }
  return step;
}

Summit Ascent::climb(std::vector<double> start) const {
  Summit summit{std::move(start), {}};
  summit.derivatives = likelihood_.at(summit.values, law_);
  if (!summit.derivatives) return summit;
  // A step of this length changes each combination's force by about a factor of e.
  const double stride = std::sqrt(static_cast<double>(likelihood_.combinations()));
  double radius = stride;
  std::vector<Axis> axes = axesAt(*summit.derivatives);
  for (; summit.iterations < maxIterations; ++summit.iterations) {
    if (progress_ != nullptr) progress_->advance(0);
    const double negligible = negligibleGain(summit.height());
    const double left = bestStep(axes, stride, negligible / 10).promisedGain;
    if (left < negligible || radius < 1e-7) {
      summit.converged = left < 1000 * negligible;
      break;
    }
    const Step step = bestStep(axes, radius, negligible / 10);
    std::vector<double> values = summit.values;
    for (std::size_t index = 0; index < axes.size(); ++index)
      addScaled(values, step.lengths[index], axes[index].direction);
    std::optional<Derivatives> there = likelihood_.at(values, law_);
    const double kept = there ? (there->value - summit.height()) / step.promisedGain : -1;
    if (!(kept > 0.25)) radius = std::min(radius, step.length) / 3;
    if (kept > 0.7) radius = std::min(std::max(radius, 2 * step.length), 4 * stride);
    if (!(kept > 0)) continue;
    summit.values = std::move(values);
    summit.derivatives = std::move(there);
    axes = axesAt(*summit.derivatives);
  }
  return summit;
}

Curvature Ascent::curvatureAt(const Derivatives& derivatives) const {
  const std::size_t count = moves_.size();
  // On the way to a boundary the information shrinks with the gain that is left.
  const double least = std::max(1e-5 / static_cast<double>(likelihood_.combinations()),
                                50 * negligibleGain(derivatives.value));
  Curvature curvature{Matrix(count, count), std::vector<bool>(count)};
  for (const Axis& axis : axesAt(derivatives)) {
    for (std::size_t row = 0; row < count; ++row) {
      if (axis.information < least) {
        if (std::abs(axis.direction[row]) * units_[row] > 0.01) curvature.flat[row] = true;
        continue;
      }
      for (std::size_t column = 0; column < count; ++column)
        curvature.covariance(row, column) += axis.direction[row] * axis.direction[column] / axis.information;
    }
  }
  return curvature;
}

}  // namespace pensio::survival
