#include <algorithm>
#include <cmath>

#include "api/json/writer.hpp"
#include "cli/command_line.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace backtest_report {
namespace {

using Rows = std::vector<std::vector<std::string>>;

/// Small funds need their decimals.
std::string amount(const JsonValue& value) {
  const double number = value.number;
  return std::abs(number) >= 1000 || number == std::floor(number) ? money(number) : decimal(number, 2);
}

std::string interval(const JsonValue* ends) {
  return ends == nullptr ? "" : amount((*ends)["lower"]) + " to " + amount((*ends)["upper"]);
}

std::string chance(const JsonValue& value) {
  return value.number < 0.0001 ? "<0.0001" : decimal(value.number, 4);
}

std::string verdicts(const JsonValue& basis, std::string_view measure, const std::string& title) {
  Rows rows{{title, "Realised", "Expected", "Exact interval", "p-value", "Verdict"}};
  const auto add = [&](const std::string& label, const JsonValue& test) {
    rows.push_back({label, amount(test["realised"]), amount(test["mean"]), interval(&test["exact"]),
                    chance(test["pValue"]), test["verdict"].text});
  };
  const std::vector<JsonValue>& years = basis["years"].items;
  for (const JsonValue& year : years) add(decimal(year["year"].number, 0), year[measure]);
  if (years.size() != 1) add("All", basis[measure]);
  return table(rows);
}

std::string methods(const JsonValue& basis) {
  Rows rows{{basis["years"].items.size() > 1 ? "All years" : "", "Deaths", "Release"}};
  const auto add = [&](const std::string& label, const std::function<std::string(const JsonValue&)>& cell) {
    if (!cell(basis["release"]).empty())
      rows.push_back({label, cell(basis["deaths"]), cell(basis["release"])});
  };
  const auto moment = [](std::string_view key) {
    return [key](const JsonValue& test) {
      return test.find(key) != nullptr ? decimal(test[key].number, 4) : "";
    };
  };
  add("Exact", [](const JsonValue& test) { return interval(test.find("exact")); });
  add("  its error, at most", [](const JsonValue& test) {
    const JsonValue& bound = test["exact"]["errorBound"];
    return amount(bound["lower"]) + " and " + amount(bound["upper"]);
  });
  add("  its p-value's, at most",
      [](const JsonValue& test) { return decimal(test["exact"]["errorBound"]["pValue"].number, 4); });
  add("Normal", [](const JsonValue& test) { return interval(test.find("normal")); });
  add("  its true coverage",
      [](const JsonValue& test) { return percent(test["normal"]["coverage"].number, 2); });
  add("Simulation", [](const JsonValue& test) { return interval(test.find("simulation")); });
  add("  with deaths fixed by age", [](const JsonValue& test) { return interval(test.find("fixedDeaths")); });
  add("Standard deviation", [](const JsonValue& test) { return amount(test["sd"]); });
  add("Skewness", moment("skewness"));
  add("Kurtosis", moment("kurtosis"));
  return table(rows);
}

std::string report(const JsonValue& result) {
  std::string text = "Pensio " + result["version"].text + ": " + money(result["lives"].number) +
                     (result["lives"].number == 1 ? " year" : " years") + " of life, " +
                     formatNumber(std::round(1e6 * result["confidence"].number) / 1e4) + "% intervals";
  if (result["scenarios"].number > 0)
    text +=
        ", " + money(result["scenarios"].number) + " scenarios, seed " + decimal(result["seed"].number, 0);
  text += ".\n";
  for (const JsonValue& basis : result["bases"].items) {
    text += "\nBasis: " + printable(basis["name"].text) + "\n\n" + verdicts(basis, "deaths", "Deaths") +
            "\n" + verdicts(basis, "release", "Release") + "\n" + methods(basis);
  }
  return text;
}

}  // namespace
}  // namespace backtest_report

void commands::backtest(CommandLine& line) {
  line.addRequestCommand({"backtest", "Test a mortality basis against a fund's deaths and pension release",
                          R"({"records": "records.csv", "confidence": 0.95})", backtest_report::report});
}

}  // namespace pensio::cli
