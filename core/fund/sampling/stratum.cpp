#include "fund/sampling/stratum.hpp"

#include <algorithm>
#include <numeric>

namespace pensio::sampling {

Stratum::Stratum(std::vector<double> sizes, const std::vector<std::vector<double>>& auxiliaries)
    : sizes_(std::move(sizes)),
      regressors_(count() * (auxiliaries.size() + 1), 1),
      totals_(auxiliaries.size() + 1) {
  totals_[0] = static_cast<double>(count());
  for (std::size_t column = 1; column < totals_.size(); ++column) {
    const std::vector<double>& values = auxiliaries[column - 1];
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / totals_[0];
    const auto extremes = std::minmax_element(values.begin(), values.end());
    const double range = *extremes.second - *extremes.first;
    for (std::size_t unit = 0; unit < count(); ++unit) {
      const double scaled = range > 0 ? (values[unit] - mean) / range : 0;
      regressors_[unit * totals_.size() + column] = scaled;
      totals_[column] += scaled;
    }
  }
}

}  // namespace pensio::sampling
