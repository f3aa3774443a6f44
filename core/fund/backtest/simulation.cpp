#include "fund/backtest/simulation.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "numerics/random_stream.hpp"

namespace pensio::backtest {
namespace {

/// Above this chance, a draw for every scenario is cheaper than a logarithm for every death.
constexpr double commonDeath = 0.15;
constexpr double drawsBetweenReports = 2e6;
/// The most by which forces may differ among lives whose deaths are held fixed together.
constexpr double spreadWithinAge = 16, spreadWithoutAge = 1.05;

/// Reports after a like amount of drawing, whatever the number of lives that took.
class Pace {
 public:
  explicit Pace(Progress& progress) : progress_(progress) {}

  void count(double units, double draws) {
    units_ += units;
    if ((draws_ += draws) >= drawsBetweenReports) report();
  }

  void report() {
    draws_ = 0;
    progress_.advance(std::exchange(units_, 0));
  }

 private:
  Progress& progress_;
  double units_ = 0, draws_ = 0;
};

void drawLife(const Risk& risk, RandomStream& random, Simulated& totals) {
  const std::size_t scenarios = totals.deaths.size();
  if (risk.q >= commonDeath) {
    for (std::size_t scenario = 0; scenario < scenarios; ++scenario) {
      const auto dies = static_cast<double>(static_cast<int>(random.uniform() < risk.q));
      totals.deaths[scenario] += dies;
      totals.release[scenario] += dies * risk.value;
    }
    return;
  }
  // The gaps between the scenarios in which this life dies are geometric.
  const double scale = 1 / portable::log1p(-risk.q);
  for (std::size_t scenario = 0;; ++scenario) {
    const double gap = portable::log(random.uniform()) * scale;
    if (gap >= static_cast<double>(scenarios - scenario)) return;
    scenario += static_cast<std::size_t>(gap);
    totals.deaths[scenario] += 1;
    totals.release[scenario] += risk.value;
  }
}

struct Candidate {
  int age = 0;
  double force = 0, q = 0, value = 0;
};

/// By age, and then by falling force.
std::vector<Candidate> candidatesAmong(Risks risks) {
  std::vector<Candidate> lives;
  for (const Risk& risk : risks) {
    if (risk.q >= negligibleChance && risk.q < 1)
      lives.push_back({risk.age, -portable::log1p(-risk.q), risk.q, risk.value});
  }
  std::sort(lives.begin(), lives.end(), [](const Candidate& a, const Candidate& b) {
    return std::tie(a.age, b.force, a.q, a.value) < std::tie(b.age, a.force, b.q, b.value);
  });
  return lives;
}

/// Who dies next, in proportion to the force of mortality. The lives before `dead` have died already.
double nextToDie(std::span<Candidate> lives, std::size_t dead, double largestForce, RandomStream& random) {
  for (;;) {
    Candidate& life = lives[dead + random.below(lives.size() - dead)];
    if (life.force < largestForce && random.uniform() * largestForce > life.force) continue;
    std::swap(life, lives[dead]);
    return lives[dead].value;
  }
}

void drawOneAge(std::span<Candidate> lives, RandomStream& random, std::vector<double>& totals, Pace& pace) {
  CarefulSum expected;
  for (const Candidate& life : lives) expected.add(life.q);
  const auto whole = static_cast<std::size_t>(expected.value() + 1e-12);
  const double fraction = expected.value() - static_cast<double>(whole);
  const double largestForce = lives.front().force;
  for (double& total : totals) {
    for (std::size_t dead = 0; dead < whole; ++dead) total += nextToDie(lives, dead, largestForce, random);
    if (fraction > 1e-12) total += fraction * nextToDie(lives, whole, largestForce, random);
    pace.count(0, static_cast<double>(whole + 1));
  }
}

void drawFixedDeaths(Risks risks, RandomStream& random, std::vector<double>& totals, Pace& pace) {
  CarefulSum certain;
  for (const Risk& risk : risks) certain.add(risk.q == 1 ? risk.value : 0);
  std::fill(totals.begin(), totals.end(), certain.value());
  std::vector<Candidate> lives = candidatesAmong(risks);
  for (auto first = lives.begin(); first != lives.end();) {
    const double leastForce = first->force / (first->age < 0 ? spreadWithoutAge : spreadWithinAge);
    const auto end = std::find_if(first, lives.end(), [&](const Candidate& life) {
      return life.age != first->age || life.force < leastForce;
    });
    drawOneAge({&*first, static_cast<std::size_t>(end - first)}, random, totals, pace);
    first = end;
  }
}

}  // namespace

void Simulated::add(const Simulated& other) {
  for (std::size_t scenario = 0; scenario < deaths.size(); ++scenario) {
    deaths[scenario] += other.deaths[scenario];
    release[scenario] += other.release[scenario];
    releaseAtFixedDeaths[scenario] += other.releaseAtFixedDeaths[scenario];
  }
}

Simulated simulate(Risks risks, std::size_t scenarios, std::uint64_t seed, Progress& progress) {
  Simulated totals(scenarios);
  RandomStream random(seed);
  Pace pace(progress);
  for (const Risk& risk : risks) {
    if (risk.q >= negligibleChance) drawLife(risk, random, totals);
    pace.count(1, 1 + risk.q * static_cast<double>(scenarios));
  }
  drawFixedDeaths(risks, random, totals.releaseAtFixedDeaths, pace);
  pace.report();
  return totals;
}

}  // namespace pensio::backtest
