#include <algorithm>
#include <cmath>

#include "numerics/minimise.hpp"

namespace pensio {
namespace {

constexpr int maxStarts = 12;
constexpr int stepsPerCoordinate = 300;
/// Both as shares of the box's side.
constexpr double firstStep = 0.01;
constexpr double nearBound = 1e-3;

Minimum descend(const Objective& objective, std::span<const Interval> box, const Minimum& start,
                double tolerance) {
  std::vector<Minimum> corners{start};
  for (std::size_t i = 0; i < box.size(); ++i) {
    const double step = firstStep * (box[i].high - box[i].low);
    if (step == 0) continue;
    Minimum& corner = corners.emplace_back(start);
    corner.point[i] += corner.point[i] + step <= box[i].high ? step : -step;
    corner.value = valueAt(objective, corner.point);
  }
  const auto free = static_cast<double>(corners.size() - 1);
  const double size = std::max(free, 2.0);
  const double expansion = 1 + 2 / size, contraction = 0.75 - 0.5 / size, shrinkage = 1 - 1 / size;

  const auto along = [&](const std::vector<double>& from, const std::vector<double>& to, double share) {
    Minimum moved{from};
    for (std::size_t i = 0; i < box.size(); ++i)
      moved.point[i] = std::clamp(from[i] + share * (to[i] - from[i]), box[i].low, box[i].high);
    moved.value = valueAt(objective, moved.point);
    return moved;
  };
  const auto better = [](const Minimum& first, const Minimum& second) { return first.value < second.value; };

  for (int step = 0;; ++step) {
    std::stable_sort(corners.begin(), corners.end(), better);
    Minimum& best = corners.front();
    Minimum& worst = corners.back();
    if (worst.value - best.value <= tolerance / 10 || step >= stepsPerCoordinate * free) return best;

    std::vector<double> centre(box.size());
    for (const Minimum& corner : std::span(corners).first(corners.size() - 1)) {
      for (std::size_t i = 0; i < box.size(); ++i) centre[i] += corner.point[i] / free;
    }
    const Minimum reflected = along(centre, worst.point, -1);
    if (better(reflected, best)) {
      worst = std::min(reflected, along(centre, worst.point, -expansion), better);
    } else if (better(reflected, corners[corners.size() - 2])) {
      worst = reflected;
    } else if (Minimum contracted =
                   along(centre, worst.point, better(reflected, worst) ? -contraction : contraction);
               better(contracted, std::min(reflected, worst, better))) {
      worst = std::move(contracted);
    } else {
      for (Minimum& corner : std::span(corners).subspan(1))
        corner = along(best.point, corner.point, shrinkage);
    }
  }
}

void settleOnBounds(const Objective& objective, std::span<const Interval> box, double tolerance,
                    Minimum& best) {
  for (std::size_t i = 0; i < box.size(); ++i) {
    for (const double bound : {box[i].low, box[i].high}) {
      if (std::abs(best.point[i] - bound) > nearBound * (box[i].high - box[i].low)) continue;
      Minimum moved = best;
      moved.point[i] = bound;
      moved.value = valueAt(objective, moved.point);
      if (moved.value <= best.value + tolerance) best = std::move(moved);
    }
  }
}

}  // namespace

Minimum polish(const Objective& objective, std::span<const Interval> box, std::vector<double> start,
               double tolerance) {
  Minimum best{std::move(start)};
  best.value = valueAt(objective, best.point);
  if (!std::isfinite(best.value)) return best;
  for (int attempt = 0; attempt < maxStarts && !best.converged; ++attempt) {
    const double before = best.value;
    best = descend(objective, box, best, tolerance);
    best.converged = before - best.value <= tolerance;
  }
  settleOnBounds(objective, box, tolerance, best);
  return best;
}

}  // namespace pensio
