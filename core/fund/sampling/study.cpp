#include "fund/sampling/study.hpp"

#include <cmath>
#include <numeric>

#include "numerics/distributions.hpp"
#include "numerics/parallel.hpp"

namespace pensio::sampling {
namespace {

struct Trial {
  Estimates estimates;
  double size = 0;
};

Trial trialOf(const Census& census, Method method, std::span<const double> chances, RandomStream random) {
  const Sample sample(census.stratum, method, chances, draw(method, chances, random));
  std::vector<double> values;
  values.reserve(sample.units().size());
  for (const std::uint32_t unit : sample.units()) values.push_back(census.values[unit]);
  return {sample.estimate(values), static_cast<double>(values.size())};
}

/// Up to 200 of the ordered errors, evenly spread over the normal scale so that both tails show.
void addQuantiles(Behaviour& behaviour, std::vector<double> errors) {
  constexpr double plotted = 200;
  std::sort(errors.begin(), errors.end());
  const auto scoreOf = [count = static_cast<double>(errors.size())](std::size_t rank) {
    return normalInverse((static_cast<double>(rank) + 0.5) / count);
  };
  const double gap = -2 * scoreOf(0) / (plotted - 2);
  double next = scoreOf(0);
  for (std::size_t rank = 0; rank < errors.size(); ++rank) {
    const double score = scoreOf(rank);
    if (score < next && rank + 1 < errors.size()) continue;
    behaviour.errors.push_back(errors[rank]);
    behaviour.normalErrors.push_back(behaviour.bias + score * behaviour.standardDeviation);
    next = score + gap;
  }
}

Behaviour behaviourOf(std::span<const Trial> trials, TotalEstimate Estimates::*estimator, double truth,
                      double z) {
  // An estimate without variance is off by rounding alone.
  const double rounding = 1e-10 * std::abs(truth);
  const auto count = static_cast<double>(trials.size());
  Behaviour behaviour;
  std::vector<double> errors;
  double covered = 0;
  for (const Trial& trial : trials) {
    const TotalEstimate& estimate = trial.estimates.*estimator;
    errors.push_back(relativeTo(truth, estimate.total - truth));
    behaviour.bias += errors.back() / count;
    behaviour.meanAbsoluteError += std::abs(errors.back()) / count;
    covered += std::abs(estimate.total - truth) <= z * std::sqrt(estimate.variance) + rounding ? 1 : 0;
  }
  double squares = 0;
  for (const double error : errors) squares += (error - behaviour.bias) * (error - behaviour.bias);
  behaviour.standardDeviation = std::sqrt(squares / (count - 1));
  behaviour.coverage = covered / count;
  addQuantiles(behaviour, std::move(errors));
  return behaviour;
}

Study studyOf(std::span<const Trial> trials, double truth, double z) {
  double sizes = 0;
  for (const Trial& trial : trials) sizes += trial.size;
  return {behaviourOf(trials, &Estimates::pi, truth, z),
          behaviourOf(trials, &Estimates::regression, truth, z), sizes / static_cast<double>(trials.size())};
}

}  // namespace

double Census::total() const { return std::accumulate(values.begin(), values.end(), 0.0); }

double relativeTo(double total, double amount) { return total == 0 ? 0 : amount / std::abs(total); }

ByStratum<Study> repeatSampling(std::span<const Census> strata, std::span<const Design> designs,
                                const StudyOptions& options, Progress& progress) {
  constexpr std::size_t trialsAtOnce = 64;
  double units = 0;
  for (const Census& census : strata) units += static_cast<double>(census.values.size());
  ByStratum<Study> studies;
  std::vector<Trial> wholes(options.repetitions);
  double truth = 0;
  for (std::size_t index = 0; index < strata.size(); ++index) {
    const Census& census = strata[index];
    const std::vector<double> chances = inclusionChances(designs[index], census.stratum.sizes());
    std::vector<Trial> trials(options.repetitions);
    for (std::size_t done = 0; done < trials.size(); done += trialsAtOnce) {
      const std::size_t count = std::min(trialsAtOnce, trials.size() - done);
      parallelFor(count, [&](std::size_t at) {
        trials[done + at] =
            trialOf(census, designs[index].method, chances, streamOf(options.seed, done + at, index));
      });
      progress.advance(static_cast<double>(count) / static_cast<double>(trials.size()) *
                       static_cast<double>(chances.size()) / units);
    }
    for (std::size_t at = 0; at < trials.size(); ++at) {
      wholes[at].estimates.add(trials[at].estimates);
      wholes[at].size += trials[at].size;
    }
    studies.strata.push_back(studyOf(trials, census.total(), options.z));
    truth += census.total();
  }
  studies.whole = studyOf(wholes, truth, options.z);
  return studies;
}

}  // namespace pensio::sampling
