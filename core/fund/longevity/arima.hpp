// ARIMA(p, d, q), after Box and Jenkins. With x the series differenced d times, less its mean:
//   x(t) = ar1 x(t-1) + ... + e(t) + ma1 e(t-1) + ...
// The likelihood is the exact Gaussian one, by the innovations algorithm (Brockwell and Davis). The mean
// and the variance are profiled out, and the rest is searched as partial autocorrelations, which keeps every
// model stationary and invertible.
#pragma once

#include <array>
#include <span>
#include <vector>

namespace pensio::longevity {

inline constexpr int maxLags = 3;

struct ArimaOrder {
  int p = 0, d = 1, q = 0;
  /// Whether the differenced series has a mean.
  bool constant = true;

  [[nodiscard]] bool isRandomWalk() const { return p == 0 && d == 1 && q == 0 && constant; }
  [[nodiscard]] int parameters() const { return p + q + (constant ? 1 : 0); }
};

/// A model with given coefficients, run over a series.
class Arima {
 public:
  /// `partials` are p and then q partial autocorrelations, within -1 and 1.
  Arima(const ArimaOrder& order, std::span<const double> partials, std::span<const double> series);

  [[nodiscard]] const ArimaOrder& order() const { return order_; }
  [[nodiscard]] std::span<const double> partials() const { return std::span(partials_).first(lags()); }
  [[nodiscard]] std::span<const double> ar() const { return std::span(ar_).first(order_.p); }
  [[nodiscard]] std::span<const double> ma() const { return std::span(ma_).first(order_.q); }
  [[nodiscard]] double mean() const { return mean_; }
  /// Of e, with a degree of freedom taken off for each parameter.
  [[nodiscard]] double variance() const;
  /// Minus twice the log-likelihood, but for a constant.
  [[nodiscard]] double deviance() const { return deviance_; }
  /// The errors of the one-step forecasts, scaled to the variance of e.
  [[nodiscard]] const std::vector<double>& residuals() const { return residuals_; }

  /// The expected values of the series after its last.
  [[nodiscard]] std::vector<double> forecast(std::size_t years) const;

  /// How far these values of e move the series from its forecast.
  [[nodiscard]] std::vector<double> response(std::span<const double> shocks) const;

 private:
  using Lags = std::array<double, maxLags>;

  /// The weights of the last errors in a year's forecast, and that forecast's variance over that of e.
  struct Predictor {
    Lags weights{};
    double variance = 1;
  };

  [[nodiscard]] std::size_t lags() const { return order_.p + order_.q; }
  [[nodiscard]] std::size_t reach() const;
  void findPredictors();
  [[nodiscard]] double predict(std::size_t t, const std::vector<double>& x,
                               const std::vector<double>& errors) const;
  [[nodiscard]] std::vector<double> errorsOf(const std::vector<double>& x) const;
  void removeMean();

  ArimaOrder order_;
  std::array<double, 2 * maxLags> partials_{};
  Lags ar_{}, ma_{};
  /// The last value of the series, and of each of its differences below the d-th.
  std::vector<double> ends_;
  std::vector<double> x_, errors_, residuals_;
  std::vector<Predictor> predictors_;
  double mean_ = 0, squares_ = 0, deviance_ = 0;
};

/// By maximum likelihood. Throws CannotFit.
Arima fitArima(const ArimaOrder& order, std::span<const double> series);

/// One step of Fisher's scoring from `model`, which was run over `series` with the coefficients of a
/// slightly shorter one. That is as good as a new search, to first order, and far quicker.
Arima rescored(const Arima& model, std::span<const double> series);

/// Whether it has all but a unit root.
bool isOnBound(const Arima& model);

}  // namespace pensio::longevity
