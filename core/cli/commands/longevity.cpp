#include <cmath>

#include "cli/command_line.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace longevity_report {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string whole(const JsonValue& value) { return decimal(value.number, 0); }
/// Adding 0 drops the sign of what rounds to nothing.
std::string finePercent(double value) { return percent(std::round(value * 1e4) / 1e4 + 0.0, 2); }
std::string share(const JsonValue& value) { return finePercent(value.number); }
std::string chance(const JsonValue& value) { return percent(value.number, 1); }
std::string change(const JsonValue& factor) { return finePercent(factor.number - 1); }

std::string orderOf(const JsonValue& model) {
  return "(" + whole(model["p"]) + ", " + whole(model["d"]) + ", " + whole(model["q"]) + ")";
}

std::string trend(const JsonValue& result) {
  Rows rows{{"Kappa, ARIMA" + orderOf(result["inputs"]["arima"]), "From", "Drift", "Variance", "AR", "MA"}};
  for (const char* sex : {"female", "male"}) {
    const JsonValue& model = result["trend"][sex];
    rows.push_back({sex, whole(model["firstYear"]), decimal(model["drift"].number, 4),
                    decimal(model["variance"].number, 4)});
    for (const char* kind : {"ar", "ma"}) {
      std::string terms;
      for (const JsonValue& term : model[kind].items)
        terms += (terms.empty() ? "" : " ") + decimal(term.number, 3);
      rows.back().push_back(terms.empty() ? "-" : terms);
    }
  }
  return table(rows) +
         "Correlation of the sexes' shocks: " + decimal(result["trend"]["correlation"].number, 2) + "\n";
}

std::string comparison(const JsonValue& compared) {
  Rows rows{{"Mean squared error a year ahead", "female", "male"}};
  for (const JsonValue& model : compared["models"].items) {
    rows.push_back({"ARIMA" + orderOf(model)});
    for (const JsonValue* error : {model.find("female"), model.find("male")})
      rows.back().push_back(error != nullptr ? decimal(error->number, 3) : "-");
  }
  return table(rows);
}

std::string annuityChange(const JsonValue& bySex) {
  Rows rows{{"Change in annuity value, at age", "female 2.5%", "97.5%", "male 2.5%", "97.5%"}};
  for (int age = 0; age <= 130; age += 5) {
    std::vector<std::string> row{std::to_string(age)};
    for (const JsonValue& sex : bySex.items) {
      const JsonValue* spread = sex.find(row[0]);
      for (const char* level : {"p2_5", "p97_5"})
        row.push_back(spread != nullptr ? change((*spread)[level]) : "");
    }
    if (!row[1].empty() || !row[3].empty()) rows.push_back(row);
  }
  return table(rows);
}

/// Adds a cell to each row from `at` on, and makes the rows that are missing.
void addOutcome(Rows& rows, std::size_t& at, const std::string& title, const JsonValue& outcome) {
  const JsonValue& chances = outcome["probability"];
  const std::pair<std::string, std::string> cells[] = {
      {title, share(outcome["buffer"])},
      {"  as an amount", money(outcome["amount"].number)},
      {"  buffer afterwards, 97.5%", share(outcome["bufferAfter"]["p97_5"])},
      {"  chance of an inflow", chance(chances["inflow"])},
      {"  of no flow", chance(chances["untouched"])},
      {"  of paying part of it", chance(chances["partlyUsed"])},
      {"  of paying all of it", chance(chances["emptied"])},
      {"  of a cut below the floor", chance(chances["belowFloor"])},
      {"  mean cut prevented", share(outcome["cutPrevented"])},
      {"  adjustment, 2.5%", change(outcome["adjustment"]["p2_5"])},
      {"  adjustment, median", change(outcome["adjustment"]["p50"])},
      {"  adjustment, 97.5%", change(outcome["adjustment"]["p97_5"])}};
  for (const auto& [label, cell] : cells) {
    if (at == rows.size()) rows.push_back({label});
    rows[at++].push_back(cell);
  }
}

std::string valuation(const JsonValue& valued) {
  Rows rows{{"Floor to cap"}};
  for (const JsonValue& regime : valued["regimes"].items) {
    rows[0].push_back(change(regime["floor"]) + " to " + change(regime["cap"]));
    std::size_t at = 1;
    for (const JsonValue& needed : regime["needed"].items)
      addOutcome(rows, at, "Buffer needed at " + share(needed["confidence"]), needed);
    addOutcome(rows, at, "Buffer held", regime["held"]);
  }
  const JsonValue& adjustment = valued["adjustment"];
  return "The fund at " + share(valued["rate"]) + ": wealth " + money(valued["wealth"].number) +
         ", liabilities at the horizon " + money(valued["liabilities"].number) +
         "\nWithout a buffer, benefits change by " + change(adjustment["p2_5"]) + " to " +
         change(adjustment["p97_5"]) + " (2.5% to 97.5%). Buffers are shares of the liabilities.\n" +
         table(rows);
}

std::string longRun(const JsonValue& run) {
  Rows years{
      {"Year", "Dry by then", "Buffer 5%", "Median", "95%", "Benefit 5%", "95%", "No buffer 5%", "95%"}};
  const std::vector<JsonValue>& all = run["years"].items;
  for (std::size_t index = 0; index < all.size(); ++index) {
    if (index > 0 && (index + 1) % 5 != 0 && index + 1 < all.size()) continue;
    const JsonValue& year = all[index];
    years.push_back({whole(year["year"]), chance(year["probability"]["dryByThen"])});
    for (const char* level : {"p5", "p50", "p95"}) years.back().push_back(share(year["buffer"][level]));
    for (const char* key : {"benefit", "benefitWithoutBuffer"}) {
      for (const char* level : {"p5", "p95"}) years.back().push_back(change(year[key][level]));
    }
  }
  Rows generations{{"Gain from the buffer, by age today", "Mean", "5%", "95%", "Chance of a loss"}};
  const std::vector<JsonValue>& cohorts = run["generations"].items;
  for (std::size_t index = 0; index < cohorts.size(); index += 1 + cohorts.size() / 16) {
    const JsonValue& gain = cohorts[index]["gain"];
    generations.push_back({whole(cohorts[index]["age"]), share(gain["mean"]), share(gain["p5"]),
                           share(gain["p95"]), chance(cohorts[index]["lossProbability"])});
  }
  return "In the long run, the buffer runs dry at least once with a chance of " +
         chance(run["dryProbability"]) + ".\n" + table(years) + "\n" + table(generations);
}

std::string report(const JsonValue& result) {
  const double horizon = result["inputs"]["horizon"].number;
  std::string text = "Pensio " + result["version"].text + ", life table " +
                     printable(result["lifeTable"].text) + " of " + whole(result["year"]) +
                     ", estimated again in " + decimal(result["year"].number + horizon, 0) + ", " +
                     money(result["scenarios"].number) + " scenarios, seed " + whole(result["seed"]) +
                     "\n\n" + trend(result);
  if (const JsonValue* compared = result.find("trendComparison")) text += "\n" + comparison(*compared);
  text += "\n" + annuityChange(result["annuityChange"]);
  if (const JsonValue* fund = result.find("fund")) {
    for (const JsonValue& valued : (*fund)["rates"].items) text += "\n" + valuation(valued);
  }
  if (const JsonValue* run = result.find("longRun")) text += "\n" + longRun(*run);
  return text;
}

}  // namespace
}  // namespace longevity_report

void commands::longevity(CommandLine& line) {
  line.addRequestCommand(
      {"longevity", "Measure longevity risk, and size a fund's solidarity buffer",
       R"({"mortality": {"table": "nl-2018"}, "fund": "fund.csv", "rates": [0.03, 0.01], "longRun": {"years": 40}})",
       longevity_report::report});
}

}  // namespace pensio::cli
