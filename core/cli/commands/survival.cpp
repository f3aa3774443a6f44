#include "cli/command_line.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace survival_report {
namespace {

using Rows = std::vector<std::vector<std::string>>;

constexpr std::size_t maxProfilesShown = 200;

std::string count(const JsonValue& value) { return money(value.number); }

/// Blank where the field is missing, as are the two below.
std::string figure(const JsonValue& object, std::string_view key, int decimals) {
  const JsonValue* value = object.find(key);
  return value != nullptr ? decimal(value->number, decimals) : "";
}

std::string share(const JsonValue& object, std::string_view key) {
  const JsonValue* value = object.find(key);
  return value != nullptr ? percent(value->number) : "";
}

std::string ratio(const JsonValue& sums, std::string_view weight) {
  const JsonValue* weighted = sums.find(weight);
  return weighted != nullptr ? share(*weighted, "ratio") : "";
}

/// Warnings go to the error stream, and a report that is saved must still tell of these.
std::string leftOut(const JsonValue& result) {
  for (const JsonValue& warning : result["warnings"].items) {
    if (warning["code"].text == "rowsLeftOut") return printable(warning["message"].text) + "\n\n";
  }
  return "";
}

std::string summary(const JsonValue& result) {
  const JsonValue& records = result["records"];
  Rows rows{{"Records used (rows read)", count(records["lives"]) + " (" + count(records["rows"]) + ")"},
            {"Deaths", count(records["deaths"])},
            {"Years lived", count(records["exposure"])},
            {"Log-likelihood", figure(result, "logLikelihood", 3)},
            {"AIC", figure(result, "aic", 2)},
            {"Converged", result["converged"].number != 0 ? "yes" : "NO"}};
  if (records["outside"].number > 0)
    rows.insert(rows.begin() + 1, {"Outside the ages and dates", count(records["outside"])});
  if (const JsonValue* pensions = result.find("pensions")) {
    rows.push_back({"Gini coefficient of pensions", share(*pensions, "gini")});
    rows.push_back({"Share of the top decile", share((*pensions)["deciles"].items.back(), "share")});
  }
  return table(rows);
}

std::string parameters(const JsonValue& all) {
  Rows rows{{"Parameter", "Estimate", "Standard error", "z", "p", "Lives", "Deaths", ""}};
  for (const JsonValue& each : all.items) {
    const std::string& status = each["status"].text;
    rows.push_back({printable(each.key), figure(each, "estimate", 6), figure(each, "standardError", 6),
                    figure(each, "z", 2), figure(each, "pValue", 4), count(each["lives"]),
                    count(each["deaths"]), status == "identified" ? "" : status});
  }
  return table(rows);
}

std::string laws(const JsonValue& all) {
  Rows rows{{"Law", "Parameters", "Log-likelihood", "AIC", ""}};
  for (const JsonValue& each : all.items) {
    rows.push_back({each["law"].text, count(each["parameterCount"]), figure(each, "logLikelihood", 3),
                    figure(each, "aic", 2), each["converged"].number != 0 ? "" : "not converged"});
  }
  return table(rows);
}

std::string bands(const JsonValue& found) {
  Rows rows{{"Pension band", "From", "Lives", "Deaths"}};
  for (const JsonValue& band : found["levels"].items) {
    const std::size_t number = rows.size();
    rows.push_back({std::to_string(number), number == 1 ? "0" : count(found["borders"].items[number - 2]),
                    count(band["lives"]), count(band["deaths"])});
  }
  return table(rows);
}

std::string selection(const JsonValue& chosen) {
  Rows rows{{"Selection", "AIC"}, {"All terms", figure(chosen, "startingAic", 2)}};
  for (const JsonValue& step : chosen["steps"].items)
    rows.push_back({printable(step["term"].text) + " " + step["action"].text, figure(step, "aic", 2)});
  return table(rows);
}

std::string scheme(const JsonValue& test) {
  return table({{"Scheme", "Lives", "Deaths", "Effect", "Standard error", "Likelihood ratio", "p"},
                {printable(test["column"].text + " " + test["name"].text), count(test["lives"]),
                 count(test["deaths"]), figure(test, "estimate", 4), figure(test, "standardError", 4),
                 figure(test, "likelihoodRatio", 2), figure(test, "pValue", 4)}});
}

std::string tests(const JsonValue& all) {
  constexpr std::string_view titles[][2] = {{"chiSquared", "Chi-squared"},
                                            {"runs", "Runs"},
                                            {"lagOne", "Lag-1 autocorrelation"},
                                            {"standardDeviations", "Standard deviations"},
                                            {"bias", "Bias"}};
  Rows rows{{"Test of the residuals", "Statistic", "p", "At 5%"}};
  for (const auto& title : titles) {
    const JsonValue* test = all.find(title[0]);
    rows.push_back({std::string(title[1]), "", "", "not testable"});
    if (test != nullptr)
      rows.back() = {rows.back()[0], figure(*test, "statistic", 2), figure(*test, "pValue", 4),
                     (*test)["passed"].number != 0 ? "passed" : "FAILED"};
  }
  return table(rows);
}

std::string bootstrap(const JsonValue& samples) {
  Rows rows{{"Bootstrap of actual/fitted", "5%", "Median", "95%", "Mean"}};
  for (const char* weight : {"lives", "amounts"}) {
    if (const JsonValue* spread = samples.find(weight))
      rows.push_back({std::string("By ") + weight, share(*spread, "p5"), share(*spread, "p50"),
                      share(*spread, "p95"), share(*spread, "mean")});
  }
  return table(rows);
}

std::string comparison(const JsonValue& all) {
  Rows rows{{"Actual/expected on " + printable(all["standard"].text), "Deaths", "By lives", "By amounts"}};
  const auto add = [&rows](const std::string& title, const JsonValue* sums) {
    if (sums != nullptr)
      rows.push_back(
          {title, count((*sums)["lives"]["actual"]), ratio(*sums, "lives"), ratio(*sums, "amounts")});
  };
  for (const JsonValue& band : all["byAge"].items)
    add(count(band["fromAge"]) + "-" + count(band["toAge"]), &band);
  add("Women", all.find("female"));
  add("Men", all.find("male"));
  add("All", &all);
  return table(rows);
}

std::string profiles(const JsonValue& result) {
  const JsonValue& valuation = result["valuation"];
  const std::vector<JsonValue>& all = result["profiles"].items;
  Rows rows(1);
  for (const JsonValue& level : all.front()["levels"].items) rows[0].push_back(printable(level.key));
  rows[0].insert(rows[0].end(), {"Lives", "Life expectancy", "Annuity"});
  if (result.find("actualOverExpected") != nullptr) rows[0].emplace_back("Of standard");
  for (std::size_t index = 0; index < std::min(all.size(), maxProfilesShown); ++index) {
    std::vector<std::string>& row = rows.emplace_back();
    for (const JsonValue& level : all[index]["levels"].items) row.push_back(printable(level.text));
    row.insert(row.end(), {count(all[index]["lives"]), figure(all[index], "lifeExpectancy", 2),
                           figure(all[index], "annuityFactor", 3), share(all[index], "ofStandard")});
    row.resize(rows[0].size());
  }
  const std::string year =
      result["trend"].number != 0 ? ", on the rates of " + figure(valuation, "year", 0) : "";
  const std::string rest = all.size() > maxProfilesShown
                               ? "  and " + std::to_string(all.size() - maxProfilesShown) + " more\n"
                               : "";
  return "At age " + count(valuation["age"]) + " and " + percent(valuation["rate"].number, 2) + year + ":\n" +
         table(rows) + rest;
}

std::string text(const JsonValue& result) {
  struct Section {
    std::string_view key;
    std::string (*show)(const JsonValue&);
  };
  constexpr Section sections[] = {
      {"laws", laws},     {"bands", bands}, {"selection", selection}, {"parameters", parameters},
      {"scheme", scheme}, {"tests", tests}, {"bootstrap", bootstrap}, {"actualOverExpected", comparison}};
  std::string all = "Pensio " + result["version"].text + ", survival model (" + result["law"].text +
                    "): " + printable(result["name"].text) + "\n\n" + leftOut(result) + summary(result);
  for (const Section& section : sections) {
    if (const JsonValue* part = result.find(section.key)) all += "\n" + section.show(*part);
  }
  return all + "\n" + profiles(result) +
         "\nWith --json there are also the figures by age, Kaplan-Meier curves, deciles and correlations, "
         "and each\n"
         "profile's \"mortality\", ready for a request or an assumption set.\n";
}

}  // namespace
}  // namespace survival_report

void commands::survival(CommandLine& line) {
  line.addRequestCommand(
      {"survival", "Fit a fund's own mortality to its individual records",
       R"({"records": "pensioners.csv", "law": "makeham-beard", "terms": ["sex", "sex:Age", "status"]})",
       survival_report::text});
}

}  // namespace pensio::cli
