#include "mortality/closing.hpp"

#include <algorithm>

#include "mortality/mortality.hpp"
#include "numerics/portable_math.hpp"

namespace pensio {

void Closing::fitTo(int age, double q) {
  products_ += squaredGap(age) * portable::log(q);
  squares_ += squaredGap(age) * squaredGap(age);
}

double Closing::force(int age) const {
  return std::min(-portable::log(-portable::expm1(logQ(age))), highestForce);
}

}  // namespace pensio
