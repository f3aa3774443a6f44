// What a pension of 1 a year is worth (Bavelaar 2020, equation 11). It is paid at the start of each year of
// age, from the retirement age up to and including the highest age.
#pragma once

#include <span>
#include <vector>

#include "fund/longevity/cohort_kernels.hpp"
#include "fund/longevity/evolving_table.hpp"

namespace pensio::longevity {

struct PensionAges {
  int retirement = 67, highest = 100;
};

/// For one life, in the table's own year, by the common annuity routine.
double pensionValue(const EvolvingTable& table, const PensionAges& ages, int age, double rate);

/// The same for every age from `youngest` and for several rates, quickly enough for each scenario.
class CohortAnnuities {
 public:
  CohortAnnuities(const PensionAges& ages, std::span<const double> rates);

  void price(const EvolvingTable& table, int youngest);

  /// 0 for a year above the highest age.
  [[nodiscard]] double value(int age, std::size_t rate = 0) const { return values_[rate].now.at[age]; }
  /// What this life's pension is expected to be worth in a year's time, if it is alive then.
  [[nodiscard]] double valueNextYear(int age) const { return values_[0].next.at[age + 1]; }
  /// Over the coming year.
  [[nodiscard]] double survival(int age) const { return survival_.at[age]; }

 private:
  CohortRates rates_;
  CohortTerms terms_;
  Row survival_;
  std::vector<CohortValues> values_;
};

}  // namespace pensio::longevity
