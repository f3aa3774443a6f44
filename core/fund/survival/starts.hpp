// Starting values. Gompertz's likelihood is concave, so its maximum is found from anywhere. The other laws
// can have several maxima; their starts bend the Gompertz line in different ways.
#pragma once

#include "fund/survival/model.hpp"

namespace pensio::survival {

class Starts {
 public:
  /// Some of `lives` died, and some time was lived.
  Starts(Lives lives, const Model& model);

  /// Expects about as many deaths as there were.
  [[nodiscard]] std::vector<double> forGompertz() const;

  /// The likeliest come first. Parameters that `moves` rules out stay 0.
  [[nodiscard]] std::vector<std::vector<double>> around(const std::vector<double>& gompertz,
                                                        const std::vector<bool>& moves) const;

 private:
  struct Bend {
    /// Makeham's constant over the force at a young age, and the force at an old age over Beard's plateau.
    double floor, ceiling;
    /// The factor on the slope.
    double steepening;
  };

  [[nodiscard]] std::vector<double> bent(const std::vector<double>& gompertz, const Bend& bend) const;

  Law law_;
  std::vector<Parameter> parameters_;
  /// Of the ages at death.
  double meanAge_ = 0, spread_ = 0;
  /// The logarithm of deaths over exposure, and the mean age at which that exposure was lived.
  double logCrudeRate_ = 0, livedAge_ = 0;
};

}  // namespace pensio::survival
