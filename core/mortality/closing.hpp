// Closes a table after Denuit and Goderniaux (2005): ln q(x) = c (maxAge - x)^2, with c fitted by least
// squares to the last ages that have rates of their own.
#pragma once

namespace pensio {

inline constexpr int usualMaxAge = 125;
inline constexpr int usualClosingAges = 6;

class Closing {
 public:
  explicit Closing(int maxAge) : maxAge_(maxAge) {}

  /// `q` is above 0.
  void fitTo(int age, double q);

  /// Needs an age to have been fitted.
  [[nodiscard]] double logQ(int age) const { return products_ / squares_ * squaredGap(age); }
  [[nodiscard]] double force(int age) const;

 private:
  [[nodiscard]] double squaredGap(int age) const {
    const double gap = maxAge_ - age;
    return gap * gap;
  }

  int maxAge_;
  double products_ = 0, squares_ = 0;
};

}  // namespace pensio
