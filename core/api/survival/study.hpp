// All that the survival command works out, and how it is written.
#pragma once

#include "api/json/writer.hpp"
#include "api/survival/request.hpp"
#include "fund/survival/kaplan_meier.hpp"
#include "fund/survival/residuals.hpp"
#include "fund/survival/standard_table.hpp"

namespace pensio::survival {

struct Study {
  const Request& request;
  /// The file's.
  std::string name;
  Graduation graduation;
  Exposure exposure = {};
  SurvivalCurve curveOfAll = {};
  /// By group, and then by level.
  std::vector<std::vector<SurvivalCurve>> curves = {};
  /// A law that no request could give has been taken out.
  std::vector<Profile> profiles = {};
  std::optional<TableComparison> comparison = {};
  std::optional<SchemeTest> schemeTest = {};
  Bootstrap bootstrap = {};

  [[nodiscard]] Lives lives() const { return request.records->lives; }
  [[nodiscard]] const Fit& fit() const { return graduation.fit; }
};

/// Throws a Refusal if no model can be fitted.
Study carryOut(const Request& request, std::string name, Progress& progress);

/// Whether a request's `mortality` could hold it, with a vanished term at its lowest.
bool isUsable(const LawParameters& law);

void warnOf(Field request, const Study& study);

void writeFit(JsonWriter& out, const Study& study);
void writeProfiles(JsonWriter& out, const Study& study);
void writeExploration(JsonWriter& out, const Study& study);
void writeChecks(JsonWriter& out, const Study& study);

void writeTotals(JsonWriter& out, const Totals& totals);
void writeIfKnown(JsonWriter& out, std::string_view key, std::optional<double> value);

}  // namespace pensio::survival
