#pragma once

#include <span>
#include <vector>

namespace pensio::sampling {

/// What is known of each unit of a stratum before any is measured.
class Stratum {
 public:
  /// Each auxiliary variable has a value for each size. There is at least one size.
  Stratum(std::vector<double> sizes, const std::vector<std::vector<double>>& auxiliaries);

  [[nodiscard]] std::size_t count() const { return sizes_.size(); }
  [[nodiscard]] std::span<const double> sizes() const { return sizes_; }

  /// 1, and then the auxiliary variables, centred and scaled: that changes no estimate, and keeps the normal
  /// equations well conditioned.
  [[nodiscard]] std::span<const double> regressors(std::size_t unit) const {
    return {&regressors_[unit * totals_.size()], totals_.size()};
  }
  [[nodiscard]] std::span<const double> totals() const { return totals_; }

 private:
  std::vector<double> sizes_, regressors_, totals_;
};

}  // namespace pensio::sampling
