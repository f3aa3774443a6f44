#include <cmath>
#include <numeric>

#include "api/provisions/survey.hpp"
#include "api/provisions/write_valuation.hpp"
#include "api/write_tables.hpp"

namespace pensio::provisions {
namespace {

void writeDesign(JsonWriter& out, const sampling::Design& design) {
  out.object("design", [&] {
    out.text("method", samplingMethods[static_cast<std::size_t>(design.method)]);
    if (design.method != sampling::Method::logistic) return out.number("fraction", design.fraction);
    out.number("k", design.k);
    out.number("x0", design.x0);
  });
}

void writeEstimate(JsonWriter& out, std::string_view key, const sampling::TotalEstimate& estimate, double z,
                   std::optional<double> exact) {
  const double standardError = std::sqrt(estimate.variance);
  out.object(key, [&] {
    out.number("total", estimate.total);
    out.number("standardError", standardError);
    out.number("lower", estimate.total - z * standardError);
    out.number("upper", estimate.total + z * standardError);
    if (exact) out.number("error", sampling::relativeTo(*exact, estimate.total - *exact));
  });
}

void writeBehaviour(JsonWriter& out, std::string_view key, const sampling::Behaviour& behaviour) {
  out.object(key, [&] {
    out.number("bias", behaviour.bias);
    out.number("standardDeviation", behaviour.standardDeviation);
    out.number("meanAbsoluteError", behaviour.meanAbsoluteError);
    out.number("coverage", behaviour.coverage);
    writeNumbers(out, "errors", behaviour.errors);
    writeNumbers(out, "normalErrors", behaviour.normalErrors);
  });
}

void writeOutlooks(JsonWriter& out, std::string_view key, std::span<const sampling::Outlook> outlooks) {
  out.objects(key, outlooks, [&](const sampling::Outlook& outlook) {
    writeDesign(out, outlook.design);
    out.number("expectedSize", outlook.expectedSize);
    out.number("expectedFraction", outlook.expectedFraction);
    out.number("pi", outlook.pi);
    out.number("regression", outlook.regression);
  });
}

/// Of one stratum, or of all.
void writeFindings(JsonWriter& out, const Survey& survey, std::optional<std::size_t> stratum,
                   std::optional<double> exact) {
  const auto of = [stratum](const auto& findings) -> decltype(auto) {
    return stratum ? findings.strata[*stratum] : findings.whole;
  };
  out.number("size",
             static_cast<double>(stratum ? survey.sample.sizes[*stratum] : survey.sample.policies.size()));
  writeEstimate(out, "pi", of(survey.sample.estimates).pi, survey.z, exact);
  writeEstimate(out, "regression", of(survey.sample.estimates).regression, survey.z, exact);
  if (survey.study) {
    out.object("study", [&] {
      out.number("repetitions", static_cast<double>(survey.repetitions));
      out.number("meanSize", of(*survey.study).meanSize);
      writeBehaviour(out, "pi", of(*survey.study).pi);
      writeBehaviour(out, "regression", of(*survey.study).regression);
    });
  }
  if (survey.search) writeOutlooks(out, "search", of(*survey.search));
  if (survey.smallest) writeOutlooks(out, "smallest", of(*survey.smallest));
}

}  // namespace

void writeSurvey(JsonWriter& out, const Survey& survey, const Basis& basis, const Valuation* exact) {
  std::vector<std::size_t> strata(survey.products.size());
  std::iota(strata.begin(), strata.end(), 0);
  out.object("sampling", [&] {
    out.number("confidence", survey.confidence);
    writeFindings(out, survey, {}, exact != nullptr ? std::optional(exact->total) : std::nullopt);
    writeYearlyFlows(out, survey.sample.valuation);
    out.objects("strata", strata, [&](std::size_t stratum) {
      const std::size_t product = survey.products[stratum];
      out.text("name", productNames[product]);
      out.number("policies", static_cast<double>(survey.counts[stratum]));
      writeDesign(out, survey.designs[stratum]);
      writeFindings(out, survey, stratum,
                    exact != nullptr ? std::optional(exact->products[product].total) : std::nullopt);
      writeProductFlows(out, survey.sample.valuation.products[product].flows, basis.products[product]);
    });
  });
}

}  // namespace pensio::provisions
