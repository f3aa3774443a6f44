#include "fund/survival/starts.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/portable_math.hpp"
#include "numerics/random_stream.hpp"

namespace pensio::survival {
namespace {

constexpr std::size_t interceptIndex = 0, ageIndex = 1;
constexpr double usualSlope = 0.1;
constexpr int scatteredStarts = 10;

bool bendsOneLevel(const Parameter& parameter) {
  return parameter.term.factor != nullptr && !parameter.term.suits(Law::gompertz);
}

}  // namespace

Starts::Starts(Lives lives, const Model& model) : law_(model.law), parameters_(model.parameters()) {
  Totals totals;
  double squares = 0;
  for (const Life& life : lives) {
    totals.add(life);
    livedAge_ += life.duration() * (life.entryAge + life.exitAge) / 2;
    if (!life.died) continue;
    meanAge_ += life.exitAge;
    squares += life.exitAge * life.exitAge;
  }
  livedAge_ /= totals.exposure;
  meanAge_ /= totals.deaths;
  spread_ = std::sqrt(std::max(1.0, squares / totals.deaths - meanAge_ * meanAge_));
  logCrudeRate_ = portable::log(totals.deaths / totals.exposure);
}

std::vector<double> Starts::forGompertz() const {
  std::vector<double> values(parameters_.size());
  values[ageIndex] = usualSlope;
  values[interceptIndex] = logCrudeRate_ - usualSlope * (livedAge_ + meanAge_) / 2;
  return values;
}

std::vector<double> Starts::bent(const std::vector<double>& gompertz, const Bend& bend) const {
  std::vector<double> values = gompertz;
  const double slope = gompertz[ageIndex];
  const double steeper = std::copysign(std::clamp(std::abs(slope), 0.03, 0.3), slope) * bend.steepening;
  // The population's force at the mean age of death, and how far its logarithm moves to either side.
  const double middle = logCrudeRate_ + slope * (meanAge_ - livedAge_) / 2;
  const double reach = std::abs(slope) * spread_;
  // The line turns about the ages at which neither a floor nor a ceiling holds it.
  const double floor = hasMakehamTerm(law_) ? bend.floor : 0, ceiling = hasBeardTerm(law_) ? bend.ceiling : 0;
  const double pivot = meanAge_ + std::copysign(spread_, slope) * (floor - ceiling);
  values[ageIndex] = steeper;
  values[interceptIndex] += (slope - steeper) * pivot;
  for (std::size_t index = 0; index < values.size(); ++index) {
    const Term& term = parameters_[index].term;
    if (term == Term{nullptr, Component::makeham}) values[index] = portable::log(floor) + middle - reach;
    if (term == Term{nullptr, Component::beard}) values[index] = portable::log(ceiling) - middle - reach;
  }
  return values;
}

std::vector<std::vector<double>> Starts::around(const std::vector<double>& gompertz,
                                                const std::vector<bool>& moves) const {
  constexpr Bend bends[] = {{0.2, 0.25, 1.3}, {0.02, 0.02, 1}, {0.7, 0.7, 2},  {0.8, 0.02, 1.6},
                            {0.02, 0.8, 1.6}, {1, 1, 4},       {1.5, 0.05, 4}, {0.05, 1.5, 4},
                            {2.5, 0.1, 7},    {0.3, 2.5, 7}};
  std::vector<std::vector<double>> starts;
  for (const Bend& bend : bends) starts.push_back(bent(gompertz, moves[ageIndex] ? bend : bends[1]));
  if (std::none_of(parameters_.begin(), parameters_.end(), bendsOneLevel)) return starts;
  // Each level may have a maximum of its own. The draws are fixed, and no result depends on a seed.
  RandomStream random(1);
  for (int count = 0; count < scatteredStarts; ++count) {
    std::vector<double> start = starts[count % 5];
    for (std::size_t index = 0; index < start.size(); ++index) {
      if (moves[index] && bendsOneLevel(parameters_[index])) start[index] = 1.5 * random.normal();
    }
    starts.push_back(std::move(start));
  }
  return starts;
}

}  // namespace pensio::survival
