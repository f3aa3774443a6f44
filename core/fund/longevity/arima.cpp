#include "fund/longevity/arima.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "numerics/portable_math.hpp"

namespace pensio::longevity {
namespace {

struct Autoregression {
  std::array<double, maxLags> coefficients{};
  /// By lag, for shocks of variance 1.
  std::array<double, 2 * maxLags + 1> covariances{};
};

/// Durbin and Levinson's recursion.
Autoregression autoregressionOf(std::span<const double> partials) {
  Autoregression model;
  std::array<double, maxLags>& phi = model.coefficients;
  model.covariances[0] = 1;
  for (const double partial : partials) model.covariances[0] /= 1 - partial * partial;
  for (std::size_t lag = 1; lag < model.covariances.size(); ++lag) {
    if (lag <= partials.size()) {
      const std::array<double, maxLags> before = phi;
      phi[lag - 1] = partials[lag - 1];
      for (std::size_t i = 1; i < lag; ++i) phi[i - 1] -= partials[lag - 1] * before[lag - 1 - i];
    }
    for (std::size_t i = 1; i <= std::min(lag, partials.size()); ++i)
      model.covariances[lag] += phi[i - 1] * model.covariances[lag - i];
  }
  return model;
}

/// By lag, the covariances of a series that is x itself at first, and later x less its autoregression.
struct Covariances {
  std::array<double, maxLags + 1> bothEarly{}, oneEarly{}, bothLate{};
};

Covariances covariancesOf(const Autoregression& ar, std::span<const double> ma) {
  const auto weight = [ma](int lag) { return lag == 0 ? 1 : ma[lag - 1]; };
  const int q = static_cast<int>(ma.size());
  Covariances result;
  for (int i = 0; i <= q; ++i) {
    for (int j = 0; j <= q; ++j) {
      for (int lag = 0; lag <= maxLags; ++lag)
        result.bothEarly[lag] += weight(i) * weight(j) * ar.covariances[std::abs(lag + i - j)];
      if (j >= i) result.bothLate[j - i] += weight(i) * weight(j);
    }
  }
  for (int lag = 0; lag <= q; ++lag) {
    result.oneEarly[lag] = result.bothEarly[lag];
    for (int i = 1; i <= maxLags; ++i)
      result.oneEarly[lag] -= ar.coefficients[i - 1] * result.bothEarly[std::abs(lag - i)];
  }
  return result;
}

void addUp(std::vector<double>& steps, double start) {
  for (double& step : steps) step = start += step;
}

}  // namespace

Arima::Arima(const ArimaOrder& order, std::span<const double> partials, std::span<const double> series)
    : order_(order), x_(series.begin(), series.end()) {
  std::copy(partials.begin(), partials.end(), partials_.begin());
  for (int done = 0; done < order.d; ++done) {
    ends_.push_back(x_.back());
    std::adjacent_difference(x_.begin(), x_.end(), x_.begin());
    x_.erase(x_.begin());
  }
  findPredictors();
  errors_ = errorsOf(x_);
  if (order.constant) removeMean();

  // Only the first few variances are far above 1, so their product stays small.
  double determinant = 1;
  residuals_.resize(x_.size());
  for (std::size_t t = 0; t < x_.size(); ++t) {
    residuals_[t] = errors_[t] / std::sqrt(predictors_[t].variance);
    squares_ += residuals_[t] * residuals_[t];
    determinant *= predictors_[t].variance;
  }
  deviance_ = static_cast<double>(x_.size()) * portable::log(squares_) + portable::log(determinant);
}

std::size_t Arima::reach() const { return std::max(order_.p, order_.q); }

/// Factors the banded covariance matrix as L D L', a few years past the end for the forecasts.
void Arima::findPredictors() {
  const Autoregression autoregression = autoregressionOf(partials().first(order_.p));
  ar_ = autoregression.coefficients;
  ma_ = autoregressionOf(partials().last(order_.q)).coefficients;
  for (double& weight : ma_) weight = -weight;
  const Covariances all = covariancesOf(autoregression, ma());
  const std::size_t band = reach();
  predictors_.resize(x_.size() + band + 1);
  for (std::size_t t = 0; t < predictors_.size(); ++t) {
    const auto covariance = [&](std::size_t lag) {
      return (t < band ? all.bothEarly : t - lag < band ? all.oneEarly : all.bothLate)[lag];
    };
    Predictor& now = predictors_[t];
    now.variance = covariance(0);
    const std::size_t furthest = std::min(t, band);
    for (std::size_t lag = furthest; lag > 0; --lag) {
      const Predictor& then = predictors_[t - lag];
      double rest = covariance(lag);
      for (std::size_t far = lag + 1; far <= furthest; ++far)
        rest -= now.weights[far - 1] * then.weights[far - lag - 1] * predictors_[t - far].variance;
      now.weights[lag - 1] = rest / then.variance;
      now.variance -= now.weights[lag - 1] * rest;
    }
  }
}

double Arima::predict(std::size_t t, const std::vector<double>& x, const std::vector<double>& errors) const {
  const Lags& weights = predictors_[std::min(t, predictors_.size() - 1)].weights;
  const std::size_t band = reach();
  double sum = 0;
  for (std::size_t lag = 1; lag <= std::min(t, band); ++lag) {
    if (t >= band) sum += ar_[lag - 1] * x[t - lag];
    sum += weights[lag - 1] * errors[t - lag];
  }
  return sum;
}

std::vector<double> Arima::errorsOf(const std::vector<double>& x) const {
  std::vector<double> errors(x.size());
  for (std::size_t t = 0; t < x.size(); ++t) errors[t] = x[t] - predict(t, x, errors);
  return errors;
}

/// By generalised least squares.
void Arima::removeMean() {
  const std::vector<double> ofOnes = errorsOf(std::vector<double>(x_.size(), 1));
  double products = 0, squares = 0;
  for (std::size_t t = 0; t < x_.size(); ++t) {
    const double weight = ofOnes[t] / predictors_[t].variance;
    products += weight * errors_[t];
    squares += weight * ofOnes[t];
  }
  mean_ = products / squares;
  for (std::size_t t = 0; t < x_.size(); ++t) {
    x_[t] -= mean_;
    errors_[t] -= mean_ * ofOnes[t];
  }
}

double Arima::variance() const { return squares_ / (static_cast<double>(x_.size()) - order_.parameters()); }

std::vector<double> Arima::forecast(std::size_t years) const {
  std::vector<double> x = x_, errors = errors_, ahead(years);
  x.resize(x_.size() + years);
  errors.resize(x.size());
  for (std::size_t t = x_.size(); t < x.size(); ++t) {
    x[t] = predict(t, x, errors);
    ahead[t - x_.size()] = mean_ + x[t];
  }
  for (std::size_t level = ends_.size(); level-- > 0;) addUp(ahead, ends_[level]);
  return ahead;
}

std::vector<double> Arima::response(std::span<const double> shocks) const {
  std::vector<double> moves(shocks.begin(), shocks.end());
  for (std::size_t t = 0; t < moves.size(); ++t) {
    for (std::size_t lag = 1; lag <= std::min(t, reach()); ++lag)
      moves[t] += ar_[lag - 1] * moves[t - lag] + ma_[lag - 1] * shocks[t - lag];
  }
  for (int done = 0; done < order_.d; ++done) addUp(moves, 0);
  return moves;
}

}  // namespace pensio::longevity
