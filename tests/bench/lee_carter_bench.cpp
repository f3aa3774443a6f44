// Times the Poisson Lee-Carter fit on the table that lee-carter.mjs writes to standard input.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "api/files.hpp"
#include "formats/table_reader.hpp"
#include "mortality/lee_carter_fit.hpp"

int main() {
  using namespace pensio;
  using Clock = std::chrono::steady_clock;
  Observations data;
  for (TableReader table({readerOf(stdin)}, {{"year"}, {"age"}}); table.next();) {
    data.lastAge = table.integer(1, 0, 130);
    data.cells.push_back({table.number(2), table.number(3)});
  }

  double deviance = 0;
  std::vector<double> seconds(21);
  for (double& each : seconds) {
    const Clock::time_point start = Clock::now();
    deviance = fitLeeCarter(data, FitMethod::poisson).deviance;
    each = std::chrono::duration<double>(Clock::now() - start).count();
  }
  std::sort(seconds.begin(), seconds.end());
  std::printf("{\"deviance\": %.17g, \"seconds\": %g}\n", deviance, seconds[seconds.size() / 2]);
}
