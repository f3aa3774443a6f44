// Times the Kalman likelihood on five made-up years of daily yields, and prints them for kalman.py.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "../support/made_up_yields.hpp"
#include "api/json/writer.hpp"

int main() {
  using namespace pensio;
  using Clock = std::chrono::steady_clock;
  constexpr G2 model{0.3, 0.04, 0.012, 0.009, -0.7, 0.01, 0.015};
  constexpr double h = 4e-4;
  constexpr int rounds = 21, callsPerRound = 50;
  const YieldHistory history = test::madeUpYields(model, h, {1, 10, 30}, {1, 1, 1, 1, 3}, 1280, 1);
  const YieldFilter filter(history, test::madeUpCurve);

  double logLikelihood = 0;
  std::vector<double> seconds;
  for (int round = 0; round < rounds; ++round) {
    const Clock::time_point start = Clock::now();
    for (int call = 0; call < callsPerRound; ++call) logLikelihood = filter.logLikelihood(model, h);
    seconds.push_back(std::chrono::duration<double>(Clock::now() - start).count() / callsPerRound);
  }
  std::sort(seconds.begin(), seconds.end());

  JsonWriter out;
  const auto numbers = [&out](std::string_view key, const auto& values) {
    out.list(key, [&] {
      for (const double value : values) out.number({}, value);
    });
  };
  out.object({}, [&] {
    const SvenssonCurve& curve = test::madeUpCurve;
    out.number("logLikelihood", logLikelihood);
    out.number("seconds", seconds[rounds / 2]);
    numbers("curve", std::vector{curve.beta0, curve.beta1, curve.beta2, curve.beta3, curve.tau1, curve.tau2});
    numbers("parameters", std::vector{model.a, model.b, model.sigma, model.eta, model.rho, model.lambda1,
                                      model.lambda2, h});
    numbers("days", history.days);
    numbers("maturities", history.maturities);
    out.list("yields", [&] {
      for (const std::vector<double>& yields : history.yields) numbers({}, yields);
    });
  });
  return std::puts(out.take().c_str()) < 0 ? 1 : 0;
}
