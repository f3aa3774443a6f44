// Newton's method in a trust region (Moré and Sorensen), with the exact Hessian.
//
// Steps are measured by what they do to the lives' laws, not to the parameters: see Likelihood::metric.
// So the near-perfect correlation of intercept and age does no harm, and a step cannot leap from a poor
// start to where a term has vanished and no longer pulls back.
#pragma once

#include "fund/survival/likelihood.hpp"
#include "numerics/progress.hpp"

namespace pensio::survival {

using Direction = std::vector<double>;

/// Where one climb ended.
struct Summit {
  std::vector<double> values;
  /// Empty if the start itself overflowed.
  std::optional<Derivatives> derivatives;
  int iterations = 0;
  bool converged = false;

  [[nodiscard]] double height() const {
    return derivatives ? derivatives->value : -std::numeric_limits<double>::infinity();
  }
};

/// How well the likelihood pins the parameters down at a summit.
struct Curvature {
  /// The inverse of the information, over the directions in which there is any.
  Matrix covariance;
  /// By parameter: whether it can move, perhaps with others, at no cost in likelihood.
  std::vector<bool> flat;
};

class Ascent {
 public:
  /// Moves only the parameters that `law` has. `progress`, if any, is asked at each step whether to go on.
  Ascent(const Likelihood& likelihood, const Matrix& metric, Law law, Progress* progress);

  /// By parameter, whether it is moved. It is not if it does only what earlier parameters can do.
  [[nodiscard]] const std::vector<bool>& moves() const { return moves_; }

  [[nodiscard]] Summit climb(std::vector<double> start) const;
  [[nodiscard]] Curvature curvatureAt(const Derivatives& derivatives) const;

 private:
  /// A principal direction of the likelihood's local quadratic, of length 1 in the metric.
  struct Axis {
    Direction direction;
    double slope = 0, information = 0;
  };

  struct Step {
    /// Along each axis.
    std::vector<double> lengths;
    double length = 0, promisedGain = 0;
  };

  [[nodiscard]] std::vector<Axis> axesAt(const Derivatives& derivatives) const;
  static Step bestStep(const std::vector<Axis>& axes, double radius, double leastDamping);

  const Likelihood& likelihood_;
  Law law_;
  Progress* progress_;
  /// Orthonormal in the metric.
  std::vector<Direction> basis_;
  std::vector<bool> moves_;
  /// By parameter, the length of a change of 1.
  std::vector<double> units_;
};

}  // namespace pensio::survival
