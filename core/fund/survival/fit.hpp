// Maximum likelihood, and an account of how far each estimate can be trusted.
#pragma once

#include "fund/survival/model.hpp"
#include "numerics/matrix.hpp"
#include "numerics/progress.hpp"

namespace pensio::survival {

enum class Standing : std::uint8_t {
  identified,
  /// A Makeham or Beard term so uncertain that the 95% interval of its exponential reaches 0.
  weak,
  /// The likelihood is as high or higher as it goes to infinity: its value is merely where the search
  /// stopped.
  boundary,
  /// Earlier parameters already do all that it could, so it is left as it started.
  aliased,
  /// Not estimated.
  given,
};

struct Fit {
  Model model;
  /// In the order of the model's parameters.
  std::vector<double> values = {};
  std::vector<Standing> standings = {};
  /// The inverse of the observed information.
  Matrix covariance = {};
  double logLikelihood = 0;
  int iterations = 0;
  bool converged = false;
  /// Whether some combination's force jumps at one age, rather than rising with age.
  bool jumps = false;
  /// A higher likelihood than this one's, met at such a jump.
  std::optional<double> degenerateLikelihood = {};

  /// Neither aliased nor given.
  [[nodiscard]] int estimatedCount() const;
  [[nodiscard]] double aic() const { return 2 * (estimatedCount() - logLikelihood); }
  /// Empty unless the fit converged and the parameter is identified or weak.
  [[nodiscard]] std::optional<double> standardError(std::size_t parameter) const;
  /// Whether the data settle this combination's law. A Makeham or Beard term may have vanished from it.
  [[nodiscard]] bool determines(const Combination& combination) const;
};

struct FitOptions {
  /// For one of many candidates: on a large file, two starts that agree are enough.
  bool quick = false;
  /// The values of a like model. If they lead to a regular maximum, no other start is tried.
  std::span<const double> guess = {};
  /// Only to be cancelled through.
  Progress* progress = nullptr;
};

/// Throws CannotFit if nobody died or no time was lived.
Fit fitModel(Lives lives, const Model& model, const FitOptions& options = {});

/// The model at values from elsewhere. Throws CannotFit if they overflow.
Fit evaluateModel(Lives lives, const Model& model, std::vector<double> values);

/// Two-sided, for a normal estimate.
double pValueOf(double z);

}  // namespace pensio::survival
