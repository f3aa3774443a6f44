// A table fitted to a fund's experience: q'(x) = min(1, factor(x) q(x)). Within a year of age the force keeps
// the table's shape. Where the table's q is 1 it stays 1, so the table ends where it did.
#pragma once

#include "mortality/mortality.hpp"

namespace pensio {

struct ExperienceFactors {
  int firstAge = 0;
  std::vector<double> factors;

  /// 1 outside the ages given.
  [[nodiscard]] double at(int age) const {
    const auto index = static_cast<std::size_t>(age - firstAge);
    return index < factors.size() ? factors[index] : 1;
  }
};

class ExperienceMortality final : public Mortality {
 public:
  ExperienceMortality(std::shared_ptr<const Mortality> table, ExperienceFactors factors)
      : table_(std::move(table)), factors_(std::move(factors)) {}

  [[nodiscard]] Coverage coverage() const override { return table_->coverage(); }

  [[nodiscard]] Survival survival(double age, int year, double trend) const override;

  [[nodiscard]] const std::shared_ptr<const Mortality>& table() const { return table_; }
  [[nodiscard]] const ExperienceFactors& factors() const { return factors_; }

 private:
  std::shared_ptr<const Mortality> table_;
  ExperienceFactors factors_;
};

}  // namespace pensio
