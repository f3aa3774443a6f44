#include "numerics/fft.hpp"

#include <cmath>
#include <numbers>
#include <utility>

namespace pensio {
namespace {

/// Taylor's series, for an angle up to pi / 4.
Complex onFirstOctant(double angle) {
  const double square = angle * angle;
  double cosine = 0, sine = 0;
  for (const double term : {1.0 / 20922789888000, -1.0 / 87178291200, 1.0 / 479001600, -1.0 / 3628800,
                            1.0 / 40320, -1.0 / 720, 1.0 / 24, -1.0 / 2})
    cosine = (cosine + term) * square;
  for (const double term : {1.0 / 355687428096000, -1.0 / 1307674368000, 1.0 / 6227020800, -1.0 / 39916800,
                            1.0 / 362880, -1.0 / 5040, 1.0 / 120, -1.0 / 6})
    sine = (sine + term) * square;
  return {1 + cosine, angle + angle * sine};
}

void reverseIndexBits(Complex* values, std::size_t count) {
  for (std::size_t index = 1, reversed = 0; index < count; ++index) {
    std::size_t bit = count / 2;
    for (; (reversed & bit) != 0; bit /= 2) reversed ^= bit;
    reversed ^= bit;
    if (index < reversed) std::swap(values[index], values[reversed]);
  }
}

}  // namespace

Complex onUnitCircle(double turns) {
  // Taking off whole quarters is exact.
  const double quarters = std::floor(4 * turns + 0.5);
  const Complex rest = onFirstOctant((4 * turns - quarters) * (std::numbers::pi / 2));
  switch (static_cast<long long>(quarters) & 3) {
    case 0: return rest;
    case 1: return {-rest.im, rest.re};
    case 2: return {-rest.re, -rest.im};
    default: return {rest.im, -rest.re};
  }
}

RealFft::RealFft(std::size_t size) : half_(size / 2), roots_(half_) {
  const std::size_t longest = half_ / 2;
  for (std::size_t j = 0; j < longest; ++j)
    roots_[longest + j] = onUnitCircle(-static_cast<double>(j) / static_cast<double>(half_));
  for (std::size_t index = longest - 1; index > 0; --index) roots_[index] = roots_[2 * index];
}

void RealFft::combine(Complex* values, std::size_t count) const {
  // Depth first, so that short runs are finished while they are in the cache.
  const std::size_t run = count / 2;
  if (run > 1) {
    combine(values, run);
    combine(values + run, run);
  }
  const Complex* roots = &roots_[run];
  for (std::size_t j = 0; j < run; ++j) {
    const Complex even = values[j], odd = values[run + j] * roots[j];
    values[j] = even + odd;
    values[run + j] = even - odd;
  }
}

void RealFft::transform(std::vector<Complex>& values) const {
  reverseIndexBits(values.data(), half_);
  combine(values.data(), half_);
}

void RealFft::untangle(std::vector<Complex>& values, double direction) const {
  for (std::size_t j = 0; j <= half_ / 2; ++j) {
    const Complex low = values[j], high = values[half_ - j].conjugate();
    const Complex turn = onUnitCircle(direction * (0.25 + 0.5 * static_cast<double>(j) / half_));
    const Complex even = 0.5 * (low + high), odd = 0.5 * (low - high) * turn;
    values[j] = even + odd;
    values[half_ - j] = (even - odd).conjugate();
  }
}

std::vector<Complex> RealFft::forward(const std::vector<double>& values) const {
  std::vector<Complex> spectrum(half_ + 1);
  for (std::size_t j = 0; j < half_; ++j) spectrum[j] = {values[2 * j], values[2 * j + 1]};
  transform(spectrum);
  spectrum[half_] = spectrum[0];
  untangle(spectrum, -1);
  return spectrum;
}

std::vector<double> RealFft::inverse(std::vector<Complex> spectrum) const {
  untangle(spectrum, 1);
  for (Complex& value : spectrum) value = value.conjugate();
  transform(spectrum);
  std::vector<double> values(2 * half_);
  const double scale = 1 / static_cast<double>(half_);
  for (std::size_t j = 0; j < half_; ++j) {
    values[2 * j] = scale * spectrum[j].re;
    values[2 * j + 1] = -scale * spectrum[j].im;
  }
  return values;
}

}  // namespace pensio
