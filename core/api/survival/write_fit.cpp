// The model: its estimates, and the choices that led to it.
#include <algorithm>
#include <cmath>

#include "api/survival/study.hpp"
#include "api/write_tables.hpp"

namespace pensio::survival {
namespace {

constexpr std::size_t listedBandTrials = 10;

void writeVerdict(JsonWriter& out, const Fit& fit) {
  out.text("law", lawNames[static_cast<int>(fit.model.law)]);
  out.number("logLikelihood", fit.logLikelihood);
  out.number("parameterCount", fit.estimatedCount());
  out.number("aic", fit.aic());
  out.flag("converged", fit.converged);
}

void writeParameters(JsonWriter& out, const Study& study) {
  constexpr std::string_view standings[] = {"identified", "weak", "boundary", "aliased", "given"};
  const Fit& fit = study.fit();
  const std::vector<Parameter> parameters = fit.model.parameters();
  const Factor* counted = nullptr;
  std::vector<Totals> totals{totalsOf(study.lives())};
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    const Parameter& parameter = parameters[index];
    if (parameter.term.factor != counted)
      totals = totalsByLevel(study.lives(), *(counted = parameter.term.factor));
    out.object(parameter.name(), [&] {
      out.number("estimate", fit.values[index]);
      if (const std::optional<double> error = fit.standardError(index)) {
        out.number("standardError", *error);
        out.number("z", fit.values[index] / *error);
        out.number("pValue", pValueOf(fit.values[index] / *error));
      }
      out.text("status", fit.converged ? standings[static_cast<int>(fit.standings[index])] : "notConverged");
      writeTotals(out, totals[parameter.level]);
    });
  }
}

void writeCorrelations(JsonWriter& out, const Fit& fit) {
  const std::vector<Parameter> parameters = fit.model.parameters();
  for (std::size_t row = 0; row < parameters.size(); ++row) {
    if (!fit.standardError(row)) continue;
    out.object(parameters[row].name(), [&] {
      for (std::size_t column = 0; column < parameters.size(); ++column) {
        if (!fit.standardError(column)) continue;
        const double scale = *fit.standardError(row) * *fit.standardError(column);
        out.number(parameters[column].name(),
                   row == column ? 1 : std::clamp(fit.covariance(row, column) / scale, -1.0, 1.0));
      }
    });
  }
}

void writeBands(JsonWriter& out, const Study& study) {
  const std::vector<BandTrial>& trials = study.graduation.bandTrials;
  const Factor& bands = *study.request.records->bands;
  const Borders& borders = trials.empty() ? study.request.borders : trials.front().borders;
  const std::vector<Totals> totals = totalsByLevel(study.lives(), bands);
  writeNumbers(out, "borders", borders);
  out.objects("levels", totals, [&](const Totals& band) { writeTotals(out, band); });
  if (trials.empty()) return;
  out.number("tried", static_cast<double>(study.request.recipe.bandChoices.size()));
  out.objects("best", std::span(trials).first(std::min(trials.size(), listedBandTrials)),
              [&](const BandTrial& trial) {
                writeNumbers(out, "borders", trial.borders);
                out.number("aic", trial.aic);
              });
}

void writeSelection(JsonWriter& out, const Selection& selection) {
  out.number("startingAic", selection.startingAic);
  out.objects("steps", selection.steps, [&](const SelectionStep& step) {
    out.text("term", step.term.name());
    out.text("action", step.added ? "restored" : "dropped");
    out.number("aic", step.aic);
  });
}

void writeScheme(JsonWriter& out, const Request& request, const SchemeTest& test) {
  out.text("column", request.schemes->name);
  out.text("name", request.schemes->levels[request.scheme]);
  writeTotals(out, test.totals);
  if (!test.pValue) return;
  if (test.standardError) out.number("estimate", test.effect);
  writeIfKnown(out, "standardError", test.standardError);
  out.number("likelihoodRatio", test.likelihoodRatio);
  out.number("pValue", *test.pValue);
}

}  // namespace

void writeFit(JsonWriter& out, const Study& study) {
  const Graduation& graduation = study.graduation;
  const Fit& fit = graduation.fit;
  writeVerdict(out, fit);
  out.number("iterations", fit.iterations);
  out.list("terms", [&] {
    for (const Term& term : fit.model.terms) {
      if (term != timeTrend) out.text({}, term.name());
    }
  });
  out.flag("trend", fit.model.has(timeTrend));
  out.object("baselines", [&] {
    for (const Factor* factor : fit.model.factors()) out.text(factor->name, factor->levels[factor->baseline]);
  });
  out.object("parameters", [&] { writeParameters(out, study); });
  out.object("correlations", [&] { writeCorrelations(out, fit); });
  if (!graduation.laws.empty())
    out.objects("laws", graduation.laws, [&](const Fit& each) { writeVerdict(out, each); });
  if (study.request.records->bands != nullptr) out.object("bands", [&] { writeBands(out, study); });
  if (graduation.selection) out.object("selection", [&] { writeSelection(out, *graduation.selection); });
  if (study.schemeTest) out.object("scheme", [&] { writeScheme(out, study.request, *study.schemeTest); });
}

}  // namespace pensio::survival
