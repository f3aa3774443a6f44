#include "api/calibration/new_set.hpp"

#include "api/calibration/history.hpp"
#include "api/calibration/market_json.hpp"
#include "api/read/mortality.hpp"

namespace pensio {
namespace {

constexpr std::string_view suffix = "-calibrated";

/// A fitted set must not pass for the one that it started from.
void markAsFitted(JsonValue& set, const AssumptionSet& base, const Calibration& calibration) {
  const std::string name = set["name"].text;
  std::vector<std::string> sources = calibration.sources;
  sources.push_back("Whatever is not named above is as in the set " + name + ", whose sources follow.");
  sources.insert(sources.end(), base.sources.begin(), base.sources.end());
  putFields(set, objectOf([&](JsonWriter& out) {
              const std::string newName = name.ends_with(suffix) ? name : name + std::string(suffix);
              out.text("name", newName);
              out.text("title", newName);
              if (calibration.date.iso() != base.date) {
                out.text("date", calibration.date.iso());
                out.number("year", calibration.date.year);
              }
              out.texts("sources", sources);
            }));
}

/// Tells a fault of the new set at the part of the request that caused it.
Notice inRequest(const Notice& error) {
  std::string field = "/description";
  for (const char* part : {"/rates", "/inflation", "/equity"}) {
    if (error.field.starts_with(std::string("/market") + part)) field = part;
  }
  if (error.field.starts_with("/market/svensson")) field = "/curve";
  return {field, "cannotFit",
          "No assumption set can hold the resulting " + error.field + ". " + error.message};
}

}  // namespace

JsonValue readSetDescription(Field field) {
  return objectOf([field](JsonWriter& out) {
    const Field name = field["name"], title = field["title"], sources = field["sources"];
    if (name.given()) out.text("name", name.text(maxNameLength));
    if (title.given() || name.given()) out.text("title", (title.given() ? title : name).text(maxNameLength));
    if (const std::optional<Date> date = readDay(field["date"])) {
      out.text("date", date->iso());
      out.number("year", date->year);
    }
    if (!sources.given()) return;
    out.list("sources", [&] {
      for (const Field& source : sources.list(0, 100)) out.text({}, source.text(2000));
    });
  });
}

AssumptionSet calibratedSet(const AssumptionSet& base, const Calibration& calibration,
                            const JsonValue& description, std::vector<Notice>& warnings) {
  JsonValue json = withMarket(*base.json, calibration.market);
  if (!calibration.sources.empty()) markAsFitted(json, base, calibration);
  putFields(json, description);
  try {
    Reader reader(json);
    AssumptionSet set = readAssumptions(reader.root());
    reader.finish();
    // What was said of the base's market is replaced by what holds for the new one.
    std::erase_if(warnings, [](const Notice& warning) { return warning.field == "/assumptions/market"; });
    for (const Notice& warning : reader.warnings()) {
      if (warning.field != "/market") continue;
      warnings.push_back(
          {"", warning.code, "Over 40 years this market gives returns or inflation far from experience."});
    }
    return set;
  } catch (Refusal& refusal) {
    for (Notice& error : refusal.errors) error = inRequest(error);
    throw;
  }
}

}  // namespace pensio
