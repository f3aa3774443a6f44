#include <cmath>

#include "api/provisions/survey.hpp"
#include "numerics/distributions.hpp"

namespace pensio::provisions {
namespace {

double studyEffort(const SurveyRequest& request) { return static_cast<double>(request.repetitions) / 50; }
double searchEffort(const SurveyRequest& request) { return static_cast<double>(request.grid.size()) / 10; }
double toleranceEffort(const SurveyRequest& request) {
  return request.tolerance > 0 ? 2 * static_cast<double>(request.kinds.size()) : 0;
}

Strata strataOf(const SurveyRequest& request, const Portfolio& portfolio) {
  std::vector<std::span<const double>> auxiliaries;
  for (const std::size_t column : request.auxiliaries) auxiliaries.emplace_back(portfolio.figures[column]);
  return stratify(portfolio.policies, portfolio.figures[request.size], auxiliaries);
}

void judgeDesigns(Survey& survey, const SurveyRequest& request, std::span<const sampling::Census> census,
                  Stages& stages) {
  if (request.repetitions > 0) {
    Progress progress = stages.next(studyEffort(request));
    survey.study =
        repeatSampling(census, survey.designs, {request.repetitions, request.seed, survey.z}, progress);
  }
  if (request.grid.empty() && request.tolerance == 0) return;
  const sampling::Planner planner(census);
  if (!request.grid.empty()) {
    Progress progress = stages.next(searchEffort(request));
    survey.search = planner.compare(request.grid, progress);
  }
  if (request.tolerance > 0) {
    Progress progress = stages.next(toleranceEffort(request));
    survey.smallest = planner.smallest(request.kinds, request.tolerance / survey.z, progress);
  }
}

}  // namespace

double SurveyRequest::effort() const {
  return studyEffort(*this) + searchEffort(*this) + toleranceEffort(*this);
}

Survey runSurvey(const SurveyRequest& request, const Portfolio& portfolio, const Basis& basis,
                 const Valuation* exact, Stages& stages) {
  const Strata strata = strataOf(request, portfolio);
  Survey survey;
  survey.products = strata.products;
  survey.confidence = request.confidence;
  survey.z = normalInverse((1 + request.confidence) / 2);
  survey.repetitions = request.repetitions;
  for (std::size_t index = 0; index < strata.products.size(); ++index) {
    const SurveyRequest::Wanted& wanted = request.products[strata.products[index]];
    sampling::Design& design = survey.designs.emplace_back(wanted.design);
    if (wanted.byFraction && design.method == sampling::Method::logistic)
      design.x0 = midpointFor(design, strata.known[index].sizes());
    survey.counts.push_back(strata.known[index].count());
  }
  survey.sample = valueSample(portfolio.policies, basis, strata, survey.designs, request.seed);
  if (exact != nullptr) judgeDesigns(survey, request, strata.census(exact->provisions), stages);
  return survey;
}

void warnOfMissingSizes(Field field, const SurveyRequest& request, const Portfolio& portfolio) {
  constexpr double harmlessShare = 0.01;
  const std::vector<double>& sizes = portfolio.figures[request.size];
  for (const std::size_t column : request.auxiliaries) {
    double all = 0, overlooked = 0;
    for (std::size_t index = 0; index < sizes.size(); ++index) {
      const sampling::Method method = request.products[portfolio.policies[index].product].design.method;
      const bool bySize = method == sampling::Method::logistic || method == sampling::Method::proportional;
      const double figure = std::max(portfolio.figures[column][index], 0.0);
      all += figure;
      if (bySize && sizes[index] <= 0) overlooked += figure;
    }
    if (overlooked <= harmlessShare * all) continue;
    return field["size"].warn("doubtfulInterval",
                              "Policies whose " + std::string(request.columns[request.size]) + " is 0 hold " +
                                  std::to_string(std::lround(100 * overlooked / all)) + "% of " +
                                  std::string(request.columns[column]) +
                                  ". They are seldom drawn, so intervals can miss far more often than "
                                  "stated. Choose another size.");
  }
}

void warnOfIntervals(Field field, const Survey& survey) {
  constexpr std::size_t fewestTrusted = 100;
  std::string systematic;
  std::string small;
  for (std::size_t stratum = 0; stratum < survey.products.size(); ++stratum) {
    const std::size_t drawn = survey.sample.sizes[stratum];
    if (drawn == survey.counts[stratum]) continue;
    const auto addTo = [&](std::string& names) {
      names.append(names.empty() ? "" : ", ").append(productNames[survey.products[stratum]]);
    };
    if (survey.designs[stratum].method == sampling::Method::systematic) addTo(systematic);
    if (drawn < fewestTrusted) addTo(small);
  }
  if (!systematic.empty()) {
    field.warn("doubtfulInterval",
               "A systematic sample has no variance estimate of its own, so the intervals of " + systematic +
                   " are those of a simple one. Depending on the order of the file, they can miss more "
                   "often than stated.");
  }
  if (!small.empty()) {
    field.warn(
        "doubtfulInterval",
        "Fewer than 100 policies were drawn of " + small +
            ". With skewed amounts, such intervals miss far more often than stated. Raise the minimum.");
  }
}

}  // namespace pensio::provisions
