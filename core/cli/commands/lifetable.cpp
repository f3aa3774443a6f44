#include "cli/command_line.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string whole(const JsonValue& value) { return decimal(value.number, 0); }

std::string spanOf(const JsonValue& first, const JsonValue& values) {
  return whole(first) + " to " + decimal(first.number + static_cast<double>(values.items.size()) - 1, 0);
}

std::string summary(const JsonValue& fit) {
  Rows rows{{"Sex", fit["sex"].text},
            {"Ages", spanOf(fit["firstAge"], fit["alpha"])},
            {"Years", spanOf(fit["firstYear"], fit["kappa"])},
            {"Deviance (degrees of freedom)",
             decimal(fit["deviance"].number, 1) + " (" + whole(fit["degreesOfFreedom"]) + ")"},
            {"Drift (standard error)",
             decimal(fit["drift"].number, 4) + " (" + decimal(fit["driftStandardError"].number, 4) + ")"},
            {"Variance", decimal(fit["variance"].number, 4)}};
  if (const JsonValue* fund = fit.find("fund")) {
    rows.push_back({"Fund's factor (standard error)", decimal((*fund)["factor"].number, 4) + " (" +
                                                          decimal((*fund)["standardError"].number, 4) + ")"});
  }
  if (const JsonValue* backtest = fit.find("backtest")) {
    rows.push_back({"Backtest after " + whole((*backtest)["lastYear"]) + ": actual/expected deaths",
                    percent((*backtest)["actualOverExpected"].number)});
    if (const JsonValue* coverage = backtest->find("coverage"))
      rows.push_back({"Years within its 90% interval", percent(coverage->number, 0)});
  }
  return table(rows);
}

std::string fan(const JsonValue& expectancy) {
  const JsonValue& last = expectancy["history"].items.back();
  Rows rows{{"Period life expectancy at " + whole(expectancy["age"]), "5%", "Median", "95%"},
            {whole(last["year"]), "", decimal(last["fitted"].number, 2), ""}};
  for (const JsonValue& year : expectancy["forecast"].items) {
    if (static_cast<int>(year["year"].number) % 10 != 0) continue;
    rows.push_back({whole(year["year"]), decimal(year["p5"].number, 2), decimal(year["p50"].number, 2),
                    decimal(year["p95"].number, 2)});
  }
  return table(rows);
}

std::string values(const JsonValue& comparison) {
  Rows rows{{"Age in " + whole(comparison["year"]), "Cohort life expectancy",
             "Annuity at " + percent(comparison["rate"].number, 2)}};
  if (const JsonValue* name = comparison.find("standard"))
    rows[0].insert(rows[0].end(), {printable(name->text) + ": expectancy", "annuity"});
  for (const JsonValue& age : comparison["values"].items) {
    rows.push_back({whole(age["age"])});
    for (const JsonValue* each : {age.find("fitted"), age.find("standard")}) {
      if (each == nullptr) continue;
      rows.back().push_back(decimal((*each)["lifeExpectancy"].number, 2));
      rows.back().push_back(decimal((*each)["annuityFactor"].number, 3));
    }
    rows.back().resize(rows[0].size());
  }
  return table(rows);
}

std::string report(const JsonValue& result) {
  std::string text = "Pensio " + result["version"].text + ", Lee-Carter (" + result["method"].text +
                     "): " + printable(result["name"].text) + "\n";
  const bool both = result["sex"].text == "both";
  for (const JsonValue* fit : {both ? &result["female"] : &result, result.find("male")}) {
    if (fit != nullptr)
      text +=
          "\n" + summary(*fit) + "\n" + fan((*fit)["lifeExpectancy"]) + "\n" + values((*fit)["comparison"]);
  }
  return text +
         "\nWith --json, the field \"mortality\" holds the table, ready for a request or an assumption "
         "set.\n";
}

}  // namespace

void commands::lifetable(CommandLine& line) {
  line.addRequestCommand(
      {"lifetable", "Fit and project a life table from deaths and exposures",
       R"({"deaths": "Deaths_1x1.txt", "exposures": "Exposures_1x1.txt", "excludeYears": [2020, 2021]})",
       report});
}

}  // namespace pensio::cli
