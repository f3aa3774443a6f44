#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>

#include "fund/longevity/arima.hpp"
#include "mortality/lee_carter_fit.hpp"
#include "numerics/matrix.hpp"
#include "numerics/minimise.hpp"

namespace pensio::longevity {
namespace {

constexpr double largestPartial = 0.9999;
constexpr int spareYears = 6;

/// A moving average often has a second optimum at its bound.
std::vector<std::vector<double>> startsFor(const ArimaOrder& order) {
  std::vector<std::vector<double>> starts{std::vector<double>(order.p + order.q)};
  if (order.q == 0) return starts;
  for (const double first : {0.8, -0.8}) {
    starts.push_back(starts.front());
    starts.back().front() = first;
    starts.back()[order.p] = first;
  }
  return starts;
}

double innerProduct(const std::vector<double>& first, const std::vector<double>& second) {
  return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

struct Step {
  std::vector<double> change;
  /// Of the deviance, at the start.
  double slope;
};

std::optional<Step> scoringStep(const Arima& model, std::span<const double> series) {
  const std::size_t count = model.partials().size();
  std::vector<std::vector<double>> slopes;
  std::vector<double> score;
  for (std::size_t i = 0; i < count; ++i) {
    std::vector<double> partials(model.partials().begin(), model.partials().end());
    const double nudge = partials[i] > 0 ? -1e-6 : 1e-6;
    partials[i] += nudge;
    const Arima near(model.order(), partials, series);
    score.push_back((model.deviance() - near.deviance()) / (2 * nudge));
    std::vector<double>& slope = slopes.emplace_back(near.residuals());
    for (std::size_t t = 0; t < slope.size(); ++t) slope[t] = (slope[t] - model.residuals()[t]) / nudge;
  }
  Matrix information(count, count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j <= i; ++j)
      information(i, j) = innerProduct(slopes[i], slopes[j]) / model.variance();
    // One more year's worth keeps the step short where the two kinds of term cancel.
    information(i, i) += 1;
  }
  const std::optional<std::vector<double>> change = solvePositive(information, score);
  if (!change) return std::nullopt;
  return Step{*change, -2 * innerProduct(score, *change)};
}

}  // namespace

Arima fitArima(const ArimaOrder& order, std::span<const double> series) {
  if (const int needed = order.d + order.parameters() + spareYears;
      static_cast<int>(series.size()) < needed) {
    throw CannotFit("This model needs " + std::to_string(needed) + " years of kappa, and the table has " +
                    std::to_string(series.size()) + ".");
  }
  const std::vector<Interval> box(order.p + order.q, {-largestPartial, largestPartial});
  const Objective deviance = [&](std::span<const double> partials) {
    return Arima(order, partials, series).deviance();
  };
  Minimum best{std::vector<double>(box.size()), HUGE_VAL, box.empty()};
  if (!box.empty()) {
    for (const std::vector<double>& start : startsFor(order)) {
      if (Minimum found = polish(deviance, box, start, 1e-8); found.value < best.value)
        best = std::move(found);
    }
  }
  Arima model(order, best.point, series);
  const auto [lowest, highest] = std::minmax_element(series.begin(), series.end());
  if (!(std::sqrt(model.variance()) > 1e-9 * (*highest - *lowest)))
    throw CannotFit("Kappa has no random part for this model to describe.");
  if (!best.converged) throw CannotFit("The fit of this model does not converge. Choose fewer terms.");
  return model;
}

Arima rescored(const Arima& model, std::span<const double> series) {
  const std::optional<Step> step = model.partials().empty() ? std::nullopt : scoringStep(model, series);
  if (!step) return model;
  const auto moved = [&](double share) {
    std::vector<double> partials = step->change;
    for (std::size_t i = 0; i < partials.size(); ++i)
      partials[i] = std::clamp(model.partials()[i] + share * partials[i], -largestPartial, largestPartial);
    return Arima(model.order(), partials, series);
  };
  // The step's length comes from a parabola through the deviance along it.
  const Arima whole = moved(1);
  const double curvature = whole.deviance() - model.deviance() - step->slope;
  const Arima fitted = moved(curvature > 0 ? std::min(-step->slope / (2 * curvature), 2.0) : 2);
  return std::min({model, whole, fitted}, [](const Arima& first, const Arima& second) {
    return first.deviance() < second.deviance();
  });
}

bool isOnBound(const Arima& model) {
  return std::any_of(model.partials().begin(), model.partials().end(),
                     [](double partial) { return std::abs(partial) > 0.999; });
}

}  // namespace pensio::longevity
