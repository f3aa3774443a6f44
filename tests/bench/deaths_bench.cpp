// Times the exact distribution of deaths for the chances that deaths.mjs writes to standard input.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "fund/backtest/exact_deaths.hpp"

int main() {
  using namespace pensio::backtest;
  using Clock = std::chrono::steady_clock;
  std::vector<Risk> risks;
  for (double q = 0; std::scanf("%lf", &q) == 1;) risks.push_back({q});

  DeathChances deaths;
  std::vector<double> seconds(21);
  for (double& each : seconds) {
    const Clock::time_point start = Clock::now();
    deaths = chancesOfDeaths(risks);
    each = std::chrono::duration<double>(Clock::now() - start).count();
  }
  std::sort(seconds.begin(), seconds.end());
  std::printf("{\"seconds\": %g, \"fewest\": %zu, \"chances\": [", seconds[seconds.size() / 2],
              deaths.fewest);
  for (std::size_t index = 0; index < deaths.chances.size(); ++index)
    std::printf("%s%.17g", index > 0 ? "," : "", deaths.chances[index]);
  std::printf("]}\n");
}
