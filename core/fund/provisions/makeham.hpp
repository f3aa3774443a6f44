// Makeham's law as Swedish insurers write it: mu(x) = alpha + beta * exp(gamma * (x - f)), continued along
// its tangent above a high age. Nobody outlives 120.
#pragma once

#include "mortality/mortality.hpp"

namespace pensio::provisions {

struct MakehamParameters {
  double alpha = 0, beta = 0;
  /// Above 0.
  double gamma = 0;
  double f = 0, linearFromAge = 80;
};

class Makeham final : public Mortality {
 public:
  explicit Makeham(const MakehamParameters& parameters) : parameters_(parameters) {}

  [[nodiscard]] Coverage coverage() const override;
  [[nodiscard]] Survival survival(double age, int year, double trend) const override;

 private:
  MakehamParameters parameters_;
};

}  // namespace pensio::provisions
