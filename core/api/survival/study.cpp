#include "api/survival/study.hpp"

#include "api/read/life_tables.hpp"
#include "mortality/lee_carter_fit.hpp"

namespace pensio::survival {
namespace {

Graduation modelOf(const Request& request, Progress& progress) {
  const Lives lives = request.records->lives;
  if (request.values.empty()) return graduate(lives, request.recipe, progress);
  return {evaluateModel(lives, {*request.recipe.law, request.recipe.terms}, request.values)};
}

void explore(Study& study) {
  const Request& request = study.request;
  study.exposure = exposureOf(study.lives(), study.fit(), request.groups);
  const KaplanMeier estimator(study.lives());
  study.curveOfAll = estimator.ofAll();
  for (const Factor* group : request.groups) study.curves.push_back(estimator.byLevel(*group));
  if (!request.standard) return;
  const std::optional<int> fixedYear =
      request.records->years ? std::nullopt : std::optional(request.valuation.year);
  study.comparison = compareWithTable(study.lives(), *request.standard, fixedYear);
}

}  // namespace

bool isUsable(const LawParameters& law) {
  return lawLevelRange.holds(law.alpha) && lawSlopeRange.holds(law.beta) && lawTrendRange.holds(law.trend) &&
         law.epsilon <= makehamRange.max && law.rho <= beardRange.max;
}

Study carryOut(const Request& request, std::string name, Progress& progress) try {
  // In fits. One was announced for the reading.
  progress.expect(request.recipe.expectedFits() + 2 + (request.schemes != nullptr ? 2 : 0));
  progress.advance(1);
  Study study{request, std::move(name), modelOf(request, progress)};
  if (request.schemes != nullptr)
    study.schemeTest =
        testScheme(study.lives(), study.fit().model, *request.schemes, request.scheme, progress);
  explore(study);
  progress.advance(1);
  study.bootstrap = bootstrap(study.lives(), study.exposure.expectedByLife, request.resampling, progress);
  study.profiles = profilesOf(study.lives(), study.fit());
  for (Profile& profile : study.profiles) {
    if (profile.law && !isUsable(*profile.law)) profile.law.reset();
  }
  return study;
} catch (const CannotFit& error) {
  request.records->screening.refuse(
      {request.values.empty() ? "/records" : "/parameters", "cannotFit", error.what()});
}

void writeTotals(JsonWriter& out, const Totals& totals) {
  out.number("lives", totals.lives);
  out.number("deaths", totals.deaths);
  out.number("exposure", totals.exposure);
}

void writeIfKnown(JsonWriter& out, std::string_view key, std::optional<double> value) {
  if (value) out.number(key, *value);
}

}  // namespace pensio::survival
