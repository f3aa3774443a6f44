#include "cli/command_line.hpp"
#include "cli/phrases.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string asPercent(double fraction) { return percent(fraction); }
std::string asMultiple(double ratio) { return decimal(ratio, 2); }

void addRow(Rows& rows, const std::string& label, const JsonValue* distribution,
            std::string (*format)(double)) {
  if (distribution == nullptr) return;
  std::vector<std::string>& row = rows.emplace_back(1, label);
  for (const char* key : {"p5", "p15", "p50", "p85", "p95", "mean"})
    row.push_back(format((*distribution)[key].number));
}

void addMoney(Rows& rows, const std::string& label, const JsonValue* amounts) {
  if (amounts == nullptr) return;
  addRow(rows, label + ", today's money", &(*amounts)["real"], money);
  addRow(rows, label + ", future money", &(*amounts)["nominal"], money);
}

std::string distributions(const JsonValue& strategy, const JsonValue& result) {
  Rows rows{{"", "5%", "15%", "median", "85%", "95%", "mean"}};
  addMoney(rows, "Yearly pension", &strategy["pension"]);
  addRow(rows, "Share of final salary", &strategy["replacementRate"], asPercent);
  addMoney(rows, "Pot", &strategy["lumpSum"]);
  addMoney(rows, "Taken as cash", strategy.find("cash"));
  addRow(rows, "Paid in, future money", &result["contributions"]["nominal"], money);
  addRow(rows, "Pot over paid in", strategy.find("lumpSumOverContributions"), asMultiple);
  if (const JsonValue* income = strategy.find("income")) addMoney(rows, "All pensions", &(*income)["total"]);
  if (const JsonValue* cost = strategy.find("feeCost")) addMoney(rows, "Cost of fees", &(*cost)["lumpSum"]);
  return table(rows);
}

std::string poolTable(const JsonValue& strategy) {
  const JsonValue* incomes = strategy.find("poolIncome");
  if (incomes == nullptr) return "";
  Rows rows{{"Yearly, today's money", "5%", "15%", "median", "85%", "95%", "mean"}};
  for (std::size_t years = 0; years < incomes->items.size(); years += 10) {
    const JsonValue& income = incomes->items[years];
    const std::string age = decimal(income["age"].number, 0);
    addRow(rows, "From the pool at " + age, &income["variable"]["real"], money);
    addRow(rows, "Fixed annuity at " + age, &income["fixed"]["real"], money);
  }
  return table(rows) + "\n";
}

void addChances(Rows& rows, const JsonValue& strategy, const JsonValue& result) {
  const JsonValue& risk = strategy["risk"];
  rows.push_back({"Chance of recouping contributions", percent(risk["recoupProbability"].number)});
  rows.push_back({"Mean shortfall when not, today's money", money(risk["expectedShortfall"]["real"].number)});
  rows.push_back({"Chance of beating " + percent(result["benchmark"]["rate"].number, 2) + " a year",
                  percent(risk["benchmarkProbability"].number)});
  if (result.find("target") != nullptr) {
    rows.push_back(
        {"Chance of reaching the target", percent(strategy["income"]["targetProbability"].number)});
  }
  if (const JsonValue* pool = result.find("pool"))
    rows.push_back({"Chance of a cut in any one year", percent((*pool)["cutProbability"].number)});
  if (const JsonValue* drawdown = strategy.find("drawdown")) {
    rows.push_back({"Chance of outliving the pot", percent((*drawdown)["outliveProbability"].number)});
  }
  if (const JsonValue* margin = strategy["pension"]["real"].find("margin")) {
    rows.push_back(
        {"Monte Carlo error of the median pension (95%)", "±" + decimal((*margin)["p50"].number, 1)});
  }
}

void addAnswers(Rows& rows, const JsonValue& strategy) {
  if (const JsonValue* goal = strategy.find("goal")) {
    const JsonValue& share = (*goal)["contribution"];
    const JsonValue& age = (*goal)["retirementAge"];
    rows.push_back({"Employee contribution for the goal",
                    (share["reachable"].number != 0 ? "" : "none up to ") + percent(share["value"].number)});
    rows.push_back({"Or retirement age",
                    (age["reachable"].number != 0 ? "" : "none up to ") + decimal(age["value"].number, 2)});
  }
  if (const JsonValue* levers = strategy.find("levers")) {
    for (const JsonValue& lever : levers->items) {
      const std::string& name = lever["name"].text;
      const char* change = name == "payMore"       ? "paying 1% more"
                           : name == "retireLater" ? "a year's delay"
                                                   : "half the fees";
      rows.push_back({std::string("Median yearly gain from ") + change,
                      money(lever["pensionGain"]["real"]["p50"].number)});
    }
  }
  if (const JsonValue* spread = strategy.find("spread")) {
    for (const JsonValue& source : spread->items) {
      rows.push_back({"Spread from " + (source.key == "annuityRates" ? "annuity rates" : source.key),
                      percent(source.number, 0)});
    }
  }
}

std::string annuityFactors(const JsonValue& result) {
  const JsonValue* varying = result.find("scenarioAnnuityFactor");
  const JsonValue* pool = result.find("pool");
  return (varying != nullptr ? "Median annuity factor " + decimal((*varying)["p50"].number, 2)
                             : "Annuity factor " + decimal(result["annuityFactor"].number, 2)) +
         (pool != nullptr ? ", and the pool's " + decimal((*pool)["factor"].number, 2) : "");
}

std::string report(const JsonValue& result) {
  const JsonValue& inputs = result["inputs"];
  const JsonValue& paid = inputs["contributions"];
  const double amounts = paid["employeeAmount"].number + paid["employerAmount"].number;
  std::string text =
      provenance(result) + "Retiring at " + decimal(inputs["member"]["retirementAge"].number, 2) + " in " +
      decimal(result["retirementYear"].number, 0) + ", paying in " +
      percent(paid["employee"].number + paid["employer"].number) + " of salary" +
      (amounts > 0 ? " and " + money(amounts) + " a year" : "") + ", with a yearly fee of " +
      percent(inputs["fees"]["onAssets"].number, 2) +
      "\nMedian yearly rates: " + impliedReturns(result["impliedReturns"]) + "\n" + annuityFactors(result) +
      ". Once retired, the chance of living to " + chancesByAge(result["retirement"]["survival"]) + "\n";
  for (const JsonValue& strategy : result["strategies"].items) {
    Rows figures;
    addChances(figures, strategy, result);
    addAnswers(figures, strategy);
    text += "\n" + printable(strategy["name"].text) + "\n" + distributions(strategy, result) + "\n" +
            poolTable(strategy) + table(figures);
  }
  return text + "\nAmounts are in " + result["assumptions"]["currency"].text +
         ", before tax. A projection is no promise.\n";
}

}  // namespace

void commands::project(CommandLine& line) {
  line.addRequestCommand({"project", "Project a member's pot and pension",
                          R"({"member": {"age": 35, "salary": 30000}})", report});
}

}  // namespace pensio::cli
