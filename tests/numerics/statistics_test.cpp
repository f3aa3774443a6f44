#include <catch2/catch.hpp>
#include <cmath>

#include "numerics/distributions.hpp"
#include "numerics/matrix.hpp"

using namespace pensio;

namespace {

Matrix hilbertMatrix(std::size_t size) {
  Matrix matrix(size, size);
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = 0; column < size; ++column)
      matrix(row, column) = 1 / static_cast<double>(row + column + 1);
  }
  return matrix;
}

}  // namespace

TEST_CASE("Distribution functions agree with SciPy 1.10 and R 4.2", "[distributions]") {
  const auto near = [](double value) { return Approx(value).epsilon(1e-9); };
  CHECK(logGamma(0.5) == near(0.5723649429247));
  CHECK(logGamma(3.3) == near(0.9870985778947343));
  CHECK(logGamma(1234.5) == near(7550.550901077894));
  CHECK(normalCdf(-30) == near(4.906713927147908e-198));
  CHECK(normalCdf(-1.2) == near(0.11506967022170822));
  CHECK(normalCdf(0) == 0.5);
  CHECK(normalCdf(2.5) == near(0.9937903346742238));
  CHECK(normalInverse(1e-12) == Approx(-7.034483825301131).epsilon(1e-13));
  CHECK(normalInverse(0.025) == Approx(-1.9599639845400545).epsilon(1e-13));
  CHECK(normalInverse(0.6) == Approx(0.2533471031357997).epsilon(1e-13));
  CHECK(chiSquaredTail(0.5, 1) == near(0.47950012218695337));
  CHECK(chiSquaredTail(45, 40) == near(0.2705443493398548));
  CHECK(chiSquaredTail(300, 12) == near(4.6959578959561177e-57));
  CHECK(chiSquaredTail(9900, 10000) == near(0.7595200856839792));
  CHECK(binomialCdf(3, 10, 0.5) == near(0.171875));
  CHECK(binomialCdf(0, 7, 0.1) == near(0.4782969));
  CHECK(binomialCdf(480, 1000, 0.5) == near(0.10872414660207046));
  CHECK(binomialCdf(30, 100000, 0.0005) == near(0.0015906435073192683));
  CHECK(binomialCdf(2, 5, 0) == 1);
  CHECK(binomialCdf(2, 5, 1) == 0);
  CHECK(studentInverse(0.975, 1) == near(12.706204736174694));
  CHECK(studentInverse(0.005, 2.5) == near(-7.163728138948806));
  CHECK(studentInverse(0.95, 30000) == near(1.644904420834431));
}

TEST_CASE("Linear algebra gives the known figures of Hilbert's matrix", "[matrix]") {
  const Matrix matrix = hilbertMatrix(4);
  const std::vector<double> unit{1, 0, 0, 0}, firstColumn{16, -120, 240, -140};
  for (std::size_t row = 0; row < 4; ++row) {
    CHECK(invertPositive(matrix).value()(row, 0) == Approx(firstColumn[row]).epsilon(1e-10));
    CHECK(solvePositive(matrix, unit).value()[row] == Approx(firstColumn[row]).epsilon(1e-10));
    CHECK(leastSquares(matrix, unit).value()[row] == Approx(firstColumn[row]).epsilon(1e-10));
  }
  const EigenSystem system = symmetricEigen(hilbertMatrix(2));
  CHECK(system.values[1] == Approx((4 + std::sqrt(13)) / 6).epsilon(1e-14));
  CHECK(system.vectors(1, 1) / system.vectors(0, 1) == Approx((std::sqrt(13) - 2) / 3).epsilon(1e-13));
}

TEST_CASE("A singular matrix has no solution, and one in odd units has", "[matrix]") {
  const std::vector<double> ones{1, 1};
  Matrix matrix(2, 2);
  CHECK_FALSE(solvePositive(matrix, ones));
  CHECK_FALSE(leastSquares(matrix, ones));
  matrix(0, 0) = 1e20;
  matrix(1, 1) = 1e-20;
  CHECK(solvePositive(matrix, ones).value()[1] == Approx(1e20));
  CHECK(leastSquares(matrix, ones).value()[1] == Approx(1e20));
  matrix(0, 1) = matrix(1, 0) = 1;
  CHECK_FALSE(invertPositive(matrix));
  CHECK_FALSE(leastSquares(matrix, ones));
}
