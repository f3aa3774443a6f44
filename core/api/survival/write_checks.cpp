// How well the model fits: residuals, their tests, and the bootstrap.
#include "api/survival/study.hpp"

namespace pensio::survival {
namespace {

void writeTest(JsonWriter& out, std::string_view key, const std::optional<TestResult>& test) {
  if (!test) return;
  out.object(key, [&] {
    out.number("statistic", test->statistic);
    writeIfKnown(out, "degreesOfFreedom", test->degreesOfFreedom);
    out.number("pValue", test->pValue);
    out.flag("passed", test->pValue >= 0.05);
  });
}

void writeSpread(JsonWriter& out, std::string_view key, const std::optional<RatioSpread>& spread) {
  if (!spread) return;
  out.object(key, [&] {
    out.number("mean", spread->mean);
    out.number("p5", spread->p5);
    out.number("p50", spread->p50);
    out.number("p95", spread->p95);
  });
}

}  // namespace

void writeChecks(JsonWriter& out, const Study& study) {
  std::vector<double> values;
  out.objects("residuals", residualsOf(study.exposure.all), [&](const Residual& residual) {
    out.number("fromAge", residual.fromAge);
    out.number("toAge", residual.toAge);
    out.number("deaths", residual.deaths);
    out.number("expectedDeaths", residual.expected);
    out.number("residual", values.emplace_back(residual.value));
  });
  const ResidualTests tests = testResiduals(values, ageParametersOf(study.fit()));
  out.object("tests", [&] {
    writeTest(out, "chiSquared", tests.chiSquared);
    writeTest(out, "runs", tests.runs);
    writeTest(out, "lagOne", tests.lagOne);
    writeTest(out, "standardDeviations", tests.standardDeviations);
    writeTest(out, "bias", tests.bias);
  });
  const Resampling& resampling = study.request.resampling;
  if (resampling.samples == 0) return;
  out.number("seed", static_cast<double>(resampling.seed));
  out.object("bootstrap", [&] {
    out.number("samples", static_cast<double>(resampling.samples));
    out.number("size", static_cast<double>(resampling.size));
    writeSpread(out, "lives", study.bootstrap.lives);
    writeSpread(out, "amounts", study.bootstrap.amounts);
  });
}

}  // namespace pensio::survival
