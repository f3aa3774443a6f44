#include "api/backtest/result.hpp"

#include "api/backtest/request.hpp"

namespace pensio::backtest {
namespace {

constexpr double promisedError = 0.001, usualPValueError = 0.0101;

void writeEnds(JsonWriter& out, const Interval& interval) {
  out.number("lower", interval.lower);
  out.number("upper", interval.upper);
}

void writeExact(JsonWriter& out, const Assessment& test) {
  out.number("lower", test.lower.value);
  out.number("upper", test.upper.value);
  out.object("errorBound", [&] {
    out.number("lower", test.lower.error);
    out.number("upper", test.upper.error);
    out.number("pValue", test.pValueError);
  });
}

void writeNormal(JsonWriter& out, const Assessment& test) {
  writeEnds(out, test.normal);
  out.number("pValue", test.normal.pValue);
  out.number("coverage", test.normalCoverage);
  out.object("error", [&] {
    out.number("lower", test.normal.lower - test.lower.value);
    out.number("upper", test.normal.upper - test.upper.value);
  });
  if (!test.shape) return;
  out.object("jarqueBera", [&] {
    out.number("statistic", test.shape->jarqueBera);
    out.text(
        "caveat",
        "No valid test: it multiplies by the number of lives, though skewness and kurtosis already describe "
        "the total. Judge the normal interval by its error.");
  });
}

void writeAssessment(JsonWriter& out, const Assessment& test) {
  out.number("realised", test.realised);
  out.number("mean", test.mean);
  out.number("sd", test.sd);
  if (test.mean > 1e-100) out.number("actualOverExpected", test.realised / test.mean);
  if (test.shape) {
    out.number("skewness", test.shape->skewness);
    out.number("kurtosis", test.shape->kurtosis);
  }
  out.number("pValue", test.pValue);
  out.text("verdict", test.rejected ? "rejected" : "accepted");
  out.object("exact", [&] { writeExact(out, test); });
  out.object("normal", [&] { writeNormal(out, test); });
  if (test.simulation) {
    out.object("simulation", [&] {
      writeEnds(out, *test.simulation);
      out.number("pValue", test.simulation->pValue);
    });
  }
  if (test.fixedDeaths) out.object("fixedDeaths", [&] { writeEnds(out, *test.fixedDeaths); });
  out.objects("distribution", test.histogram, [&](const Bin& bin) {
    out.number("upTo", bin.upTo);
    out.number("probability", bin.chance);
    out.number("cumulative", bin.cumulative);
    out.number("normalProbability", bin.normalChance);
  });
}

}  // namespace

void writePeriod(JsonWriter& out, const Period& period) {
  out.number("lives", static_cast<double>(period.lives));
  out.object("deaths", [&] { writeAssessment(out, period.deaths); });
  out.object("release", [&] { writeAssessment(out, period.release); });
}

void writeResult(JsonWriter& out, const Result& result) {
  writePeriod(out, result.allYears);
  out.list("years", [&] {
    for (const auto& entry : result.years) {
      if (entry.first == noYear) continue;
      out.object({}, [&] {
        out.number("year", entry.first);
        writePeriod(out, entry.second);
      });
    }
  });
}

void warnOfDoubts(Field request, const std::string& basis, const RisksByYear& risks, const Result& result) {
  std::size_t impossible = 0;
  for (const auto& [year, ofYear] : risks) {
    for (const Risk& risk : ofYear) impossible += risk.q == (risk.died ? 0 : 1) ? 1 : 0;
  }
  const std::string on = "On the basis " + quoted(basis) + ", ";
  if (impossible > 0) {
    request[request["records"].given() ? "records" : "members"].warn(
        "impossibleOutcome",
        on + experience::counted(impossible, "row") +
            " cannot be: a death with q = 0, or a survival with q = 1. The verdicts judge only the totals.");
  }
  bool onStep = false, wide = false, tooClose = false, roughPValue = false;
  const auto look = [&](const Period& period) {
    tooClose = tooClose || period.release.tooCloseToCall;
    roughPValue = roughPValue || period.release.pValueError > usualPValueError;
    for (const Bound& bound :
         {period.deaths.lower, period.deaths.upper, period.release.lower, period.release.upper}) {
      onStep = onStep || bound.onStep;
      wide = wide || bound.error > promisedError * (bound.value - bound.error);
    }
  };
  look(result.allYears);
  for (const auto& [year, period] : result.years) look(period);
  if (onStep) {
    request["confidence"].warn("doubtfulBound",
                               on + "the chance up to an exact bound equals its level, to within rounding. A "
                                    "slightly different confidence may move that bound far.");
  }
  const auto doubt = [&](const char* what) { request["confidence"].warn("doubtfulBound", on + what); };
  if (wide) doubt("an exact bound of the release is not known to within 0.1%. See its error bound.");
  if (roughPValue) doubt("a p-value of the release is not known to within 0.01. See its error bound.");
  if (tooClose) doubt("a realised release lies so near a bound that its verdict could go either way.");
}

}  // namespace pensio::backtest
