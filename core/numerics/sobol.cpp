#include "numerics/sobol.hpp"

#include <bit>
#include <initializer_list>

namespace pensio {
namespace {

struct Primitive {
  std::uint32_t polynomial;
  std::uint8_t start[5];
};

// From the second dimension on; the first is van der Corput's sequence.
constexpr Primitive primitives[Sobol::dimensions - 1] = {
    {3, {1}},
    {7, {1, 3}},
    {11, {1, 3, 1}},
    {13, {1, 1, 1}},
    {19, {1, 1, 3, 3}},
    {25, {1, 3, 5, 13}},
    {37, {1, 1, 5, 5, 17}},
    {41, {1, 1, 5, 5, 5}},
    {47, {1, 1, 7, 11, 19}},
    {55, {1, 1, 5, 1, 1}},
    {59, {1, 1, 1, 3, 11}},
};

std::uint32_t reverseBits(std::uint32_t x) {
  x = (x >> 1 & 0x55555555U) | (x & 0x55555555U) << 1;
  x = (x >> 2 & 0x33333333U) | (x & 0x33333333U) << 2;
  x = (x >> 4 & 0x0f0f0f0fU) | (x & 0x0f0f0f0fU) << 4;
  x = (x >> 8 & 0x00ff00ffU) | (x & 0x00ff00ffU) << 8;
  return x >> 16 | x << 16;
}

}  // namespace

Sobol::Sobol() {
  for (int bit = 0; bit < indexBits; ++bit) direction_[0][bit] = 1U << (31 - bit);
  for (int dimension = 1; dimension < dimensions; ++dimension) {
    const Primitive& primitive = primitives[dimension - 1];
    const int degree = 31 - std::countl_zero(primitive.polynomial);
    std::uint32_t* direction = direction_[dimension];
    for (int bit = 0; bit < degree; ++bit) direction[bit] = std::uint32_t{primitive.start[bit]} << (31 - bit);
    for (int bit = degree; bit < indexBits; ++bit) {
      direction[bit] = direction[bit - degree] >> degree;
      for (int back = 1; back <= degree; ++back) {
        if ((primitive.polynomial >> (degree - back) & 1U) != 0) direction[bit] ^= direction[bit - back];
      }
    }
  }
}

std::uint32_t Sobol::coordinate(std::uint32_t index, int dimension) const {
  std::uint32_t value = 0;
  for (; index != 0; index &= index - 1) value ^= direction_[dimension][std::countr_zero(index)];
  return value;
}

double scramble(std::uint32_t coordinate, std::uint32_t key) {
  std::uint32_t x = reverseBits(coordinate) + key;
  for (const std::uint32_t multiplier : {0x6c50b47cU, 0xb82f1e52U, 0xc7afe638U, 0x8d22f6e6U})
    x ^= x * multiplier;
  return (reverseBits(x) + 0.5) * 0x1p-32;
}

}  // namespace pensio
