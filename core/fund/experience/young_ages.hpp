// Tables for pensions often start at 35 or later, and funds have younger members.
#pragma once

#include "mortality/mortality.hpp"

namespace pensio::experience {

/// A table continued down to age 0. Below its first age, the force of mortality falls with each year of age
/// by the factor by which it rises, on average, over the table's first ten.
class WithYoungAges final : public Mortality {
 public:
  explicit WithYoungAges(std::shared_ptr<const Mortality> table) : table_(std::move(table)) {}

  [[nodiscard]] Coverage coverage() const override;
  [[nodiscard]] Survival survival(double age, int year, double trend) const override;

 private:
  [[nodiscard]] double forceAt(int age, int year) const;

  std::shared_ptr<const Mortality> table_;
};

/// Experience factors go on top of the continued table. They then hold at the young ages too, and do not bend
/// the slope.
std::shared_ptr<const Mortality> continuedToBirth(const std::shared_ptr<const Mortality>& table);

}  // namespace pensio::experience
