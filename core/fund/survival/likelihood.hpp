// The log-likelihood of left-truncated, right-censored lives: the sum of d ln mu(x + t) - H(x, t).
//
// Lives are sorted into their combinations of risk factors. Within one, only five numbers matter, so a pass
// costs the same whatever the number of parameters.
#pragma once

#include "fund/survival/likelihood_kernels.hpp"
#include "fund/survival/model.hpp"
#include "numerics/matrix.hpp"

namespace pensio::survival {

struct Derivatives {
  double value = 0;
  std::vector<double> gradient;
  Matrix hessian;
};

class Likelihood {
 public:
  Likelihood(Lives lives, const Model& model);

  [[nodiscard]] const std::vector<Parameter>& parameters() const { return parameters_; }
  [[nodiscard]] std::size_t combinations() const { return cells_.size(); }

  /// `law` is the model's, or one with fewer terms. Empty where the figures overflow.
  [[nodiscard]] std::optional<Derivatives> at(std::span<const double> values, Law law) const;

  /// The largest size of a combination's beta, with or without the trend.
  [[nodiscard]] double steepestSlope(std::span<const double> values) const;

  /// For a change d of the parameters, d' M d sums over the combinations the mean squared change of z, and
  /// the squared changes of epsilon and rho. It is 0 only if d changes no life's law.
  [[nodiscard]] Matrix metric() const;

  /// Nearly the same function from far fewer rows, in which to look for maxima: deaths and time lived are
  /// pooled in boxes of age and time. Empty if that would save little.
  [[nodiscard]] std::optional<Likelihood> sketch() const;

 private:
  struct Run {
    std::size_t first = 0, used = 0, padded = 0;
  };

  struct Cell {
    std::vector<std::size_t> parameters;
    Run spells = {}, deaths = {};
  };

  struct Row {
    double age, year, length, weight;
  };

  explicit Likelihood(std::vector<Parameter> parameters) : parameters_(std::move(parameters)) {}

  [[nodiscard]] int componentOf(std::size_t parameter) const;
  [[nodiscard]] KernelLaw lawOf(const Cell& cell, std::span<const double> values, Law law) const;
  [[nodiscard]] KernelRows rows(const Run& run) const;
  /// Makes room for `count` rows at the end.
  Run allot(std::size_t count);
  void append(Run& run, const Row& row);

  std::vector<Parameter> parameters_;
  std::vector<Cell> cells_;
  /// Years count from the base year.
  std::vector<double> ages_, years_, lengths_, weights_;
};

}  // namespace pensio::survival
