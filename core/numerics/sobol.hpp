#pragma once

#include <cstdint>

namespace pensio {

/// Sobol points with Joe and Kuo's direction numbers.
class Sobol {
 public:
  static constexpr int dimensions = 12;
  static constexpr int indexBits = 20;

  Sobol();

  /// A coordinate of point `index` < 2^20, as a fraction of 2^32.
  [[nodiscard]] std::uint32_t coordinate(std::uint32_t index, int dimension) const;

 private:
  std::uint32_t direction_[dimensions][indexBits]{};
};

/// Owen's nested scrambling by the hash of Laine, Karras and Burley. Over all keys the result is uniform
/// in (0, 1), and for each key the points keep their even spread.
double scramble(std::uint32_t coordinate, std::uint32_t key);

}  // namespace pensio
