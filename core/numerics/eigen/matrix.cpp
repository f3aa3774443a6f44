#include "numerics/matrix.hpp"

// Vectors and blocks sized to the cache would order the sums differently on each machine.
#define EIGEN_DONT_VECTORIZE
#define EIGEN_NO_CPUID
#define EIGEN_DEFAULT_L1_CACHE_SIZE 32768
#define EIGEN_DEFAULT_L2_CACHE_SIZE 262144
#define EIGEN_DEFAULT_L3_CACHE_SIZE 2097152
#define EIGEN_ARCH_DEFAULT_NUMBER_OF_REGISTERS 8
#define EIGEN_MPL2_ONLY
#include <eigen3/Eigen/Cholesky>
#include <eigen3/Eigen/Eigenvalues>
#include <eigen3/Eigen/QR>

namespace pensio {
namespace {

Eigen::MatrixXd toEigen(const Matrix& matrix) {
  Eigen::MatrixXd result(matrix.rows(), matrix.columns());
  for (Eigen::Index row = 0; row < result.rows(); ++row) {
    for (Eigen::Index column = 0; column < result.cols(); ++column) result(row, column) = matrix(row, column);
  }
  return result;
}

Eigen::VectorXd toEigen(std::span<const double> values) {
  return Eigen::Map<const Eigen::VectorXd>(values.data(), static_cast<Eigen::Index>(values.size()));
}

Matrix fromEigen(const Eigen::MatrixXd& matrix) {
  Matrix result(matrix.rows(), matrix.cols());
  for (Eigen::Index row = 0; row < matrix.rows(); ++row) {
    for (Eigen::Index column = 0; column < matrix.cols(); ++column) result(row, column) = matrix(row, column);
  }
  return result;
}

std::optional<std::vector<double>> ifFinite(const Eigen::VectorXd& values) {
  if (!values.allFinite()) return std::nullopt;
  return std::vector<double>(values.begin(), values.end());
}

/// Cholesky's factor of a matrix scaled to a diagonal of ones.
class ScaledCholesky {
 public:
  explicit ScaledCholesky(const Matrix& a) {
    Eigen::MatrixXd scaled = toEigen(a);
    scale_ = scaled.diagonal().cwiseSqrt().cwiseInverse();
    for (Eigen::Index row = 0; row < scaled.rows(); ++row) {
      for (Eigen::Index column = 0; column <= row; ++column)
        scaled(row, column) *= scale_[row] * scale_[column];
    }
    factor_.compute(scaled);
  }

  [[nodiscard]] bool positive() const {
    return factor_.info() == Eigen::Success && (factor_.matrixLLT().diagonal().array() > 1e-7).all();
  }

  [[nodiscard]] Eigen::VectorXd solve(Eigen::VectorXd b) const {
    b.array() *= scale_.array();
    factor_.solveInPlace(b);
    return b.cwiseProduct(scale_);
  }

 private:
  Eigen::VectorXd scale_;
  Eigen::LLT<Eigen::MatrixXd> factor_;
};

}  // namespace

std::optional<std::vector<double>> solvePositive(const Matrix& a, std::span<const double> b) {
  if (a.rows() == 0) return std::vector<double>();
  const ScaledCholesky factor(a);
  return factor.positive() ? ifFinite(factor.solve(toEigen(b))) : std::nullopt;
}

std::optional<Matrix> invertPositive(const Matrix& a) {
  if (a.rows() == 0) return Matrix();
  const ScaledCholesky factor(a);
  if (!factor.positive()) return std::nullopt;
  const auto size = static_cast<Eigen::Index>(a.rows());
  Eigen::MatrixXd inverse(size, size);
  for (Eigen::Index column = 0; column < size; ++column)
    inverse.col(column) = factor.solve(Eigen::VectorXd::Unit(size, column));
  return inverse.allFinite() ? std::optional(fromEigen(inverse)) : std::nullopt;
}

std::optional<std::vector<double>> leastSquares(const Matrix& x, std::span<const double> y) {
  if (x.columns() == 0) return std::vector<double>();
  if (x.rows() < x.columns()) return std::nullopt;
  // Columns of length 1 make the test of rank independent of their units.
  Eigen::MatrixXd scaled = toEigen(x);
  Eigen::VectorXd scale(scaled.cols());
  for (Eigen::Index column = 0; column < scaled.cols(); ++column) {
    scale[column] = 1 / scaled.col(column).norm();
    scaled.col(column) *= scale[column];
  }
  if (!scaled.allFinite()) return std::nullopt;
  Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(scaled);
  if (factors.setThreshold(1e-12).rank() < scaled.cols()) return std::nullopt;
  const Eigen::VectorXd solution = factors.solve(toEigen(y));
  return ifFinite(solution.cwiseProduct(scale));
}

EigenSystem symmetricEigen(const Matrix& a) {
  if (a.rows() == 0) return {};
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(toEigen(a));
  return {{solver.eigenvalues().begin(), solver.eigenvalues().end()}, fromEigen(solver.eigenvectors())};
}

}  // namespace pensio
