#include <algorithm>
#include <cmath>
#include <limits>

#include "numerics/minimise.hpp"
#include "numerics/random_stream.hpp"

namespace pensio {
namespace {

constexpr double eliteShare = 0.15;
constexpr double learningRate = 0.1;

struct Member {
  std::vector<double> point;
  double value = 0;
};

struct Settings {
  double step = 0.5;
  /// High from the start, because the parameters of a likelihood are seldom separable.
  double crossover = 0.9;
};

class Evolution {
 public:
  Evolution(const Objective& objective, std::span<const Interval> box, const EvolutionOptions& options)
      : objective_(objective), box_(box), random_(options.seed), members_(options.population) {
    for (Member& member : members_) {
      for (const Interval& side : box)
        member.point.push_back(side.low + random_.uniform() * (side.high - side.low));
      member.value = valueAt(objective, member.point);
    }
    rank();
  }

  void breed() {
    std::vector<Member> next = members_;
    double wins = 0, crossovers = 0, steps = 0, squaredSteps = 0;
    for (std::size_t index = 0; index < members_.size(); ++index) {
      const Settings settings = drawSettings();
      Member child = childOf(index, settings);
      if (child.value >= members_[index].value) continue;
      archive(members_[index].point);
      next[index] = std::move(child);
      wins += 1;
      crossovers += settings.crossover;
      steps += settings.step;
      squaredSteps += settings.step * settings.step;
    }
    if (wins > 0) {
      usual_.crossover += learningRate * (crossovers / wins - usual_.crossover);
      usual_.step += learningRate * (squaredSteps / steps - usual_.step);
    }
    members_ = std::move(next);
    rank();
  }

  [[nodiscard]] const Member& best() const { return members_.front(); }
  [[nodiscard]] double spread() const { return members_[members_.size() / 2].value - best().value; }

 private:
  void rank() {
    std::stable_sort(members_.begin(), members_.end(),
                     [](const Member& first, const Member& second) { return first.value < second.value; });
  }

  Settings drawSettings() {
    double step = 0;
    while (!(step > 0)) {
      const double numerator = random_.normal();  // a ratio of normals is Cauchy
      step = usual_.step + 0.1 * numerator / random_.normal();
    }
    return {std::min(step, 1.0), std::clamp(usual_.crossover + 0.1 * random_.normal(), 0.0, 1.0)};
  }

  Member childOf(std::size_t parent, Settings settings) {
    const std::size_t size = members_.size();
    const auto elites = static_cast<std::size_t>(std::ceil(eliteShare * static_cast<double>(size)));
    const std::vector<double>& elite = members_[random_.below(elites)].point;
    std::size_t first = parent, second = parent;
    while (first == parent) first = random_.below(size);
    while (second == parent || second == first) second = random_.below(size + archive_.size());
    const std::vector<double>& to = members_[first].point;
    const std::vector<double>& from = second < size ? members_[second].point : archive_[second - size];

    Member child = members_[parent];
    const std::size_t surely = random_.below(box_.size());
    for (std::size_t i = 0; i < box_.size(); ++i) {
      if (i != surely && random_.uniform() >= settings.crossover) continue;
      double& x = child.point[i];
      const double moved = x + settings.step * (elite[i] - x + to[i] - from[i]);
      const double inside = std::clamp(moved, box_[i].low, box_[i].high);
      x = inside == moved ? moved : (x + inside) / 2;
    }
    child.value = valueAt(objective_, child.point);
    return child;
  }

  void archive(const std::vector<double>& point) {
    if (archive_.size() < members_.size()) return archive_.push_back(point);
    archive_[random_.below(archive_.size())] = point;
  }

  const Objective& objective_;
  std::span<const Interval> box_;
  RandomStream random_;
  /// Best first.
  std::vector<Member> members_;
  /// Parents that were replaced.
  std::vector<std::vector<double>> archive_;
  Settings usual_;
};

}  // namespace

double valueAt(const Objective& objective, std::span<const double> point) {
  const double value = objective(point);
  return std::isfinite(value) ? value : std::numeric_limits<double>::infinity();
}

Minimum evolve(const Objective& objective, std::span<const Interval> box, const EvolutionOptions& options,
               Progress& progress) {
  Evolution evolution(objective, box, options);
  const auto converged = [&] { return evolution.spread() <= options.tolerance; };
  // Most searches end long before their limit, so each generation counts for a share of what is left.
  double left = 1;
  for (int generation = 0; generation < options.maxGenerations && !converged(); ++generation) {
    evolution.breed();
    const double share = left * std::min(1.0, 5.0 / options.maxGenerations);
    progress.advance(share);
    left -= share;
  }
  progress.advance(left);
  return {evolution.best().point, evolution.best().value, converged()};
}

}  // namespace pensio
