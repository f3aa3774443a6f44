#include "fund/longevity/refit.hpp"

#include <numeric>

#include "mortality/lee_carter_fit.hpp"

namespace pensio::longevity {
namespace {

constexpr int maxPasses = 1000;
/// Of the squared change in beta, over its squared length.
constexpr double refitTolerance = 1e-22;

double dot(std::span<const double> first, std::span<const double> second) {
  return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

void addMultiple(std::span<double> to, double factor, std::span<const double> values) {
  for (std::size_t i = 0; i < to.size(); ++i) to[i] += factor * values[i];
}

/// Returns the mean that it took off.
double centre(std::vector<double>& values) {
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
  for (double& value : values) value -= mean;
  return mean;
}

/// The log rates less the old alpha, as a matrix of ages by years.
class LengthenedData {
 public:
  LengthenedData(const LeeCarterParameters& past, std::span<const double> logRates)
      : past_(past), added_(logRates.begin(), logRates.end()), addedYears_(logRates.size() / ages()) {
    for (std::size_t year = 0; year < addedYears_; ++year)
      addMultiple(std::span(added_).subspan(year * ages(), ages()), -1, past.alpha);
  }

  /// Each year's regression on `beta`.
  [[nodiscard]] std::vector<double> kappaFor(const std::vector<double>& beta) const {
    const double length = dot(beta, beta);
    std::vector<double> kappa(past_.kappa.size() + addedYears_);
    addMultiple(std::span(kappa).first(past_.kappa.size()), dot(past_.beta, beta) / length, past_.kappa);
    for (std::size_t year = 0; year < addedYears_; ++year)
      kappa[past_.kappa.size() + year] = dot(addedYear(year), beta) / length;
    return kappa;
  }

  /// The sum of the years, each with its weight.
  [[nodiscard]] std::vector<double> times(const std::vector<double>& weights) const {
    std::vector<double> sum(ages());
    addMultiple(sum, dot(past_.kappa, weights), past_.beta);
    for (std::size_t year = 0; year < addedYears_; ++year)
      addMultiple(sum, weights[past_.kappa.size() + year], addedYear(year));
    return sum;
  }

 private:
  [[nodiscard]] std::size_t ages() const { return past_.alpha.size(); }
  [[nodiscard]] std::span<const double> addedYear(std::size_t year) const {
    return std::span(added_).subspan(year * ages(), ages());
  }

  const LeeCarterParameters& past_;
  std::vector<double> added_;
  std::size_t addedYears_;
};

/// Scaled so that its part along `start` is `start`.
std::vector<double> firstSingularVector(const LengthenedData& data, const std::vector<double>& start) {
  const double length = dot(start, start);
  std::vector<double> beta = start;
  for (int pass = 0; pass < maxPasses; ++pass) {
    std::vector<double> kappa = data.kappaFor(beta);
    centre(kappa);
    std::vector<double> next = data.times(kappa);
    const double scale = length / dot(next, start);
    for (double& value : next) value *= scale;
    addMultiple(beta, -1, next);
    if (dot(beta, beta) <= refitTolerance * length) return next;
    beta = std::move(next);
  }
  throw CannotFit(
      "The refit finds no common trend: the table's is too weak beside the noise of the new years.");
}

}  // namespace

void removeAlong(std::span<double> values, std::span<const double> direction) {
  addMultiple(values, -dot(values, direction) / dot(direction, direction), direction);
}

void refit(LeeCarterParameters& table, std::span<const double> logRates) {
  const LengthenedData data(table, logRates);
  std::vector<double> beta = firstSingularVector(data, table.beta);
  std::vector<double> kappa = data.kappaFor(beta);
  const std::vector<double> means =
      data.times(std::vector<double>(kappa.size(), 1 / static_cast<double>(kappa.size())));
  centre(kappa);
  const double origin = dot(means, table.beta) / dot(table.beta, table.beta);
  for (double& value : kappa) value += origin;
  addMultiple(table.alpha, 1, means);
  addMultiple(table.alpha, -origin, beta);
  table.beta = std::move(beta);
  table.kappa = std::move(kappa);
}

}  // namespace pensio::longevity
