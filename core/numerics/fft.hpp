// The fast Fourier transform of real sequences. Libraries take their roots of unity from the C library, whose
// last bits differ between platforms; these come from +, - and * alone.
#pragma once

#include <cstddef>
#include <vector>

namespace pensio {

/// std::complex multiplies through a library call that is slow, and not the same everywhere.
struct Complex {
  double re = 0, im = 0;

  friend Complex operator+(Complex a, Complex b) { return {a.re + b.re, a.im + b.im}; }
  friend Complex operator-(Complex a, Complex b) { return {a.re - b.re, a.im - b.im}; }
  friend Complex operator*(double a, Complex b) { return {a * b.re, a * b.im}; }
  friend Complex operator*(Complex a, Complex b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }

  [[nodiscard]] Complex conjugate() const { return {re, -im}; }
  [[nodiscard]] double squaredSize() const { return re * re + im * im; }
};

/// e^(2 pi i turns), within 3e-16.
Complex onUnitCircle(double turns);

/// X(j) = sum of x(k) e^(-2 pi i j k / n). As X(n - j) is the conjugate of X(j), only j = 0 to n / 2 are
/// kept.
class RealFft {
 public:
  /// `size` is a power of two, and at least 4.
  explicit RealFft(std::size_t size);

  [[nodiscard]] std::vector<Complex> forward(const std::vector<double>& values) const;
  [[nodiscard]] std::vector<double> inverse(std::vector<Complex> spectrum) const;

 private:
  /// Of the first `half_` entries, as complex numbers.
  void transform(std::vector<Complex>& values) const;
  void combine(Complex* values, std::size_t count) const;
  /// Between the transform of even and odd entries packed as one complex sequence, and that of the whole.
  void untangle(std::vector<Complex>& values, double direction) const;

  std::size_t half_;
  /// The roots for a step that joins two runs of m lie side by side, from index m.
  std::vector<Complex> roots_;
};

}  // namespace pensio
