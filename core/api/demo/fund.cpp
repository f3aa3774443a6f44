#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "api/demo/kinds.hpp"
#include "api/json/writer.hpp"
#include "formats/csv_writer.hpp"
#include "numerics/random_stream.hpp"

namespace pensio::demo {
namespace {

/// A mature fund of about 100,000 members, or of one member a row if that is more.
class MadeUpFund {
 public:
  explicit MadeUpFund(int rows) : rows_(rows) {
    // Members join during their twenties and thirties, and die off after 70.
    for (int age = firstAge; age <= lastAge; ++age)
      upToAge_.push_back(std::min(1.0, (age - 17) / 25.0) * portable::exp(-portable::exp((age - 84) / 9.0)));
    std::partial_sum(upToAge_.begin(), upToAge_.end(), upToAge_.begin());
  }

  std::string operator()(int index) {
    const bool woman = index % 2 == 0;
    const int pair = index / 2, pairs = (rows_ + 1) / 2;
    const auto place =
        std::lower_bound(upToAge_.begin(), upToAge_.end(), upToAge_.back() * (pair + 0.5) / pairs);
    const int age = firstAge + static_cast<int>(place - upToAge_.begin());
    const double number = std::max(1.0, std::round(1e5 / rows_ * (0.8 + 0.4 * random_.uniform())));
    // The mean pay of a larger group varies less.
    const double spread = 0.05 + 0.35 / std::sqrt(number);
    const double pay = (woman ? 34000 : 40000) * portable::exp(spread * random_.normal());
    const double service = std::min(age, retirementAge) - firstAge + 1;
    const double benefit = 0.009 * pay * service * portable::exp(-0.015 * std::max(0, age - retirementAge));
    CsvLine line;
    line.number(formatNumber(age)).text(woman ? "female" : "male");
    for (const double figure : {number, benefit, age < retirementAge ? 0.08 * pay : 0})
      line.number(formatNumber(std::round(figure)));
    return line.finish();
  }

 private:
  static constexpr int firstAge = 21, retirementAge = 67, lastAge = 98;

  int rows_;
  std::vector<double> upToAge_;
  RandomStream random_{1};
};

}  // namespace

MadeUpFile fund(int count) { return {"age,sex,number,benefit,contribution", MadeUpFund(count)}; }

}  // namespace pensio::demo
