#include "api/json/writer.hpp"
#include "cli/command_line.hpp"
#include "cli/phrases.hpp"
#include "cli/spooled_file.hpp"
#include "cli/table.hpp"

namespace pensio::cli::valuation {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string productTable(const JsonValue& result) {
  constexpr const char* parts[] = {"claims", "premiums", "expenses", "taxes"};
  Rows rows{{"Product", "Policies", "Claims", "Premiums", "Expenses", "Taxes", "Provision"}};
  for (const JsonValue& product : result["products"].items) {
    rows.push_back({product["name"].text, money(product["policies"].number)});
    for (const char* part : parts) rows.back().push_back(money(product["presentValues"][part].number));
    rows.back().push_back(money(product["total"].number));
  }
  rows.push_back({"Total", money(result["policies"].number), "", "", "", "", money(result["total"].number)});
  return table(rows);
}

std::string stressTable(const JsonValue& stresses) {
  if (stresses.items.empty()) return "";
  Rows rows{{"Stress", "Provision", "Change", "Increases alone"}};
  for (const JsonValue& stress : stresses.items) {
    rows.push_back({printable(stress["name"].text), money(stress["total"].number),
                    money(stress["change"].number), money(stress["increases"].number)});
  }
  return "\n" + table(rows);
}

/// Calls `add(name, findings, estimator)` for both estimators in each stratum, and then for the total.
template <class Add>
void forEstimators(const JsonValue& sampling, const Add& add) {
  const auto both = [&](const std::string& name, const JsonValue& findings) {
    for (const char* estimator : {"pi", "regression"}) add(name + ", " + estimator, findings, estimator);
  };
  for (const JsonValue& stratum : sampling["strata"].items) both(stratum["name"].text, stratum);
  both("Total", sampling);
}

std::string sampleTable(const JsonValue& sampling) {
  const std::string level = formatNumber(std::stod(decimal(100 * sampling["confidence"].number, 2))) + "%";
  Rows rows{{"Sample", "Drawn", "Estimate", level + " from", "to", "Error"}};
  forEstimators(sampling, [&](const std::string& name, const JsonValue& findings, const char* estimator) {
    const JsonValue& estimate = findings[estimator];
    const JsonValue* error = estimate.find("error");
    rows.push_back({name, money(findings["size"].number), money(estimate["total"].number),
                    money(estimate["lower"].number), money(estimate["upper"].number),
                    error != nullptr ? percent(error->number, 2) : "unknown"});
  });
  return "\n" + table(rows) + "By chance alone, about 1 in " +
         money(1 / (1 - sampling["confidence"].number)) + " such intervals misses the exact provision.\n";
}

std::string studyTable(const JsonValue& sampling) {
  if (sampling.find("study") == nullptr) return "";
  Rows rows{{money(sampling["study"]["repetitions"].number) + " samples", "Bias", "Deviation", "Coverage"}};
  forEstimators(sampling, [&](const std::string& name, const JsonValue& findings, const char* estimator) {
    const JsonValue& behaviour = findings["study"][estimator];
    rows.push_back({name, percent(behaviour["bias"].number, 3),
                    percent(behaviour["standardDeviation"].number, 3),
                    percent(behaviour["coverage"].number)});
  });
  return "\n" + table(rows);
}

std::string designTable(const std::string& title, const JsonValue* outlooks) {
  if (outlooks == nullptr) return "";
  Rows rows{{title, "Expected size", "Share", "Deviation of pi", "of regression"}};
  for (const JsonValue& outlook : outlooks->items) {
    const JsonValue& design = outlook["design"];
    const std::string settings =
        design.find("k") != nullptr
            ? ", k " + formatNumber(design["k"].number) + ", x0 " + money(design["x0"].number)
            : ", fraction " + decimal(design["fraction"].number, 6);
    rows.push_back({design["method"].text + settings, money(outlook["expectedSize"].number),
                    percent(outlook["expectedFraction"].number, 2), percent(outlook["pi"].number, 3),
                    percent(outlook["regression"].number, 3)});
  }
  return "\n" + table(rows);
}

std::string report(const JsonValue& result) {
  const std::string& basis = result["basis"].text;
  std::string text = "Pensio " + result["version"].text + ". Provisions on " + result["date"].text +
                     (basis.empty() ? "" : ", on the basis " + printable(basis)) +
                     (result["exact"].number != 0 ? ".\n\n" : ", estimated from a sample.\n\n") +
                     productTable(result);
  if (result["failed"].number > 0)
    text += "Left out of every total: " + money(result["failed"].number) + " rows.\n";
  text += stressTable(result["stresses"]);
  if (const JsonValue* sampling = result.find("sampling")) {
    text += sampleTable(*sampling) + "The seed is " + decimal(result["seed"].number, 0) + ".\n" +
            studyTable(*sampling) + designTable("Search", sampling->find("search")) +
            designTable("Within the tolerance", sampling->find("smallest"));
  }
  if (result.find("csv") != nullptr) text += "\nFor each policy's provision, name an output or use --json.\n";
  return text;
}

ExitCode run(const Arguments& arguments) {
  const std::string& request = arguments.positionals[0];
  const Response response = runRequestFile("provisions", request, filesBeside(request));
  const ExitCode code = printResponse(response, arguments.json, report);
  if (code != exitDone) return code;
  const JsonValue result = parseResult(response.json);
  if (!arguments.json) printToError(rowFailures(result));
  return result["failed"].number > 0 ? exitRowsSkipped : exitDone;
}

}  // namespace
}  // namespace pensio::cli::valuation

void pensio::cli::commands::provisions(CommandLine& line) {
  line.add({.name = "provisions",
            .purpose = "Value a file of life policies, exactly or from a sample",
            .footer = "Example:\n  pensio demo policies 100000 > policies.csv\n"
                      "  echo '{\"policies\": \"policies.csv\", \"basis\": \"demo\"}' | pensio provisions -",
            .positionals = {requestArgument()},
            .hasJsonFlag = true,
            .run = valuation::run});
}
