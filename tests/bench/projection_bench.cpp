// Reads a `project` request from standard input. For each vector width that the machine has, prints the
// median seconds of a cold run: a new engine each time.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <iterator>
#include <vector>

#include "numerics/isa.hpp"
#include "pensio/engine.hpp"

int main() {
  using namespace pensio;
  const std::string request(std::istreambuf_iterator<char>(std::cin), {});
  for (const Isa isa : {Isa::baseline, Isa::avx2, Isa::avx512}) {
    if (isa > widestIsa()) break;
    setActiveIsa(isa);
    std::vector<double> seconds;
    for (int repeat = 0; repeat < 5; ++repeat) {
      const auto start = std::chrono::steady_clock::now();
      if (!Engine().run("project", request).ok) return 1;
      seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::sort(seconds.begin(), seconds.end());
    std::cout << isaName(isa) << '\t' << seconds[2] << '\n';
  }
}
