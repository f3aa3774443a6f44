#include "numerics/fft.hpp"

#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <numbers>

#include "numerics/random_stream.hpp"

using namespace pensio;

TEST_CASE("points on the unit circle agree with the C library's", "[fft]") {
  RandomStream random(1);
  double worst = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    // The library gets a small angle, since a large one is already rounded by more than we allow.
    const double part = std::floor(0x1p40 * (random.uniform() - 0.5)) * 0x1p-42;
    Complex expected{std::cos(2 * std::numbers::pi * part), std::sin(2 * std::numbers::pi * part)};
    for (int quarters = -8; quarters < 8; ++quarters, expected = expected * Complex{0, 1}) {
      const Complex error = onUnitCircle(part + quarters / 4.0) - expected;
      worst = std::max({worst, std::abs(error.re), std::abs(error.im)});
    }
  }
  CHECK(worst < 3e-16);
  CHECK(onUnitCircle(-1e6 - 0.25).im == -1);
}

TEST_CASE("the FFT is the sum that defines it, and its inverse undoes it", "[fft]") {
  const std::size_t size = GENERATE(4, 8, 128);
  RandomStream random(size);
  std::vector<double> values(size);
  for (double& value : values) value = random.normal();
  const RealFft fft(size);
  const std::vector<Complex> spectrum = fft.forward(values);
  const std::vector<double> back = fft.inverse(spectrum);
  REQUIRE(spectrum.size() == size / 2 + 1);
  double worst = 0;
  for (std::size_t j = 0; j <= size / 2; ++j) {
    Complex sum;
    for (std::size_t k = 0; k < size; ++k) {
      const double angle =
          -2 * std::numbers::pi * static_cast<double>(j * k % size) / static_cast<double>(size);
      sum = sum + values[k] * Complex{std::cos(angle), std::sin(angle)};
      worst = std::max(worst, std::abs(back[k] - values[k]));
    }
    worst = std::max(worst, std::sqrt((sum - spectrum[j]).squaredSize()));
  }
  CHECK(worst < 1e-13);
}
