#pragma once

#include <string>
#include <vector>

namespace pensio {

/// The equity weight allowed in one year. A rebalanced strategy has `min` equal to `max`.
struct EquityRange {
  double min = 0, max = 0;
};

struct Strategy {
  enum class Kind {
    /// Rebalanced monthly to the weight of the year: linear between points, flat outside them.
    glidePath,
    /// Starts at the upper bound, drifts with the market and is cut back to the nearer bound.
    bands
  };

  struct Point {
    /// From today, or from retirement and so negative. Points ascend.
    double year = 0;
    EquityRange equity;
  };

  std::string name;
  Kind kind = Kind::glidePath;
  bool countsFromRetirement = false;
  std::vector<Point> points;

  /// In whole year `year` of a term of `months`.
  [[nodiscard]] EquityRange rangeIn(int year, int months) const;
};

}  // namespace pensio
