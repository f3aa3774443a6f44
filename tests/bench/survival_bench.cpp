// Times the fit of the case study's model to 250,000 made-up pensioners, and prints them for survival.py.
#include <algorithm>
#include <cstdio>
#include <ctime>

#include "../support/made_up_pensioners.hpp"
#include "api/json/writer.hpp"
#include "fund/survival/fit.hpp"

int main() {
  using namespace pensio;
  constexpr int rounds = 7;
  const test::MadeUpFund fund(250000, 1);
  const survival::Model model = fund.caseStudyModel();

  survival::Fit fit;
  std::vector<double> seconds;
  for (int round = 0; round < rounds; ++round) {
    const std::clock_t start = std::clock();
    fit = survival::fitModel(fund.lives, model);
    seconds.push_back(static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::sort(seconds.begin(), seconds.end());

  JsonWriter out;
  const auto byLife = [&](std::string_view key, const auto& valueOf) {
    out.list(key, [&] {
      for (std::size_t life = 0; life < fund.lives.size(); ++life) out.number({}, valueOf(life));
    });
  };
  out.object({}, [&] {
    out.number("logLikelihood", fit.logLikelihood);
    out.number("seconds", seconds[rounds / 2]);
    byLife("age", [&](std::size_t life) { return fund.lives[life].entryAge; });
    byLife("year", [&](std::size_t life) { return fund.lives[life].entryYear; });
    byLife("duration", [&](std::size_t life) { return fund.lives[life].duration(); });
    byLife("died", [&](std::size_t life) { return fund.lives[life].died ? 1 : 0; });
    out.objects("parameters", model.parameters(), [&](const survival::Parameter& parameter) {
      out.text("component", survival::componentNames[static_cast<int>(parameter.term.component)]);
      const survival::Factor* factor = parameter.term.factor;
      if (factor != nullptr)
        byLife("applies", [&](std::size_t life) { return factor->levelOf[life] == parameter.level ? 1 : 0; });
    });
  });
  return std::puts(out.take().c_str()) < 0 ? 1 : 0;
}
