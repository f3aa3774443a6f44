// Small dense linear algebra. Eigen does the work, behind this header because it is slow to compile.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace pensio {

/// Starts as zeros, and is stored row by row.
class Matrix {
 public:
  Matrix() = default;
  Matrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns), cells_(rows * columns) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }

  double& operator()(std::size_t row, std::size_t column) { return cells_[row * columns_ + column]; }
  double operator()(std::size_t row, std::size_t column) const { return cells_[row * columns_ + column]; }

 private:
  std::size_t rows_ = 0, columns_ = 0;
  std::vector<double> cells_;
};

/// The x of A x = b, for a symmetric A of which the lower triangle is read. Empty unless A is positive
/// definite by more than rounding, whatever the units of its rows.
std::optional<std::vector<double>> solvePositive(const Matrix& a, std::span<const double> b);

/// On the same conditions.
std::optional<Matrix> invertPositive(const Matrix& a);

/// The b that minimises |X b - y|, by QR with pivoting. Empty if the columns of X are dependent.
std::optional<std::vector<double>> leastSquares(const Matrix& x, std::span<const double> y);

struct EigenSystem {
  /// Ascending.
  std::vector<double> values;
  /// In columns, of length 1.
  Matrix vectors;
};

/// Reads the lower triangle, which must be finite.
EigenSystem symmetricEigen(const Matrix& a);

}  // namespace pensio
