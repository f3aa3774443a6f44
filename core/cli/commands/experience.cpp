#include "cli/command_line.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace experience_report {
namespace {

using Rows = std::vector<std::vector<std::string>>;

constexpr std::string_view weightings[] = {"people", "income", "rights"};

/// The first trusted age, each tenth, and the last; as indexes into a list of factors.
std::vector<int> shownAges(int first, int last) {
  std::vector<int> indexes;
  for (int age = first; age <= last; ++age) {
    if (age == first || age == last || age % 10 == 0) indexes.push_back(age - first);
  }
  return indexes;
}

std::string factors(const JsonValue& result, const std::string& sex) {
  const auto first = static_cast<int>(result["trustedAges"].items[0].number);
  const std::vector<int> ages = shownAges(first, static_cast<int>(result["trustedAges"].items[1].number));
  Rows rows{{"Factors, " + sex, "Degree"}};
  for (const int index : ages) rows[0].push_back(std::to_string(first + index));
  const auto add = [&](const std::string& label, const JsonValue& fit) {
    rows.push_back({label, fit.find("degree") != nullptr ? decimal(fit["degree"].number, 0) : ""});
    for (const int index : ages) rows.back().push_back(decimal(fit["factors"].items[index].number, 3));
  };
  for (const JsonValue& each : result["classes"].items)
    add("Class " + decimal(each["class"].number, 0), each[sex]);
  const JsonValue* fund = result.find("fund");
  if (fund == nullptr) return table(rows);

  Rows weights{{"Weights, " + sex}};
  for (const JsonValue& each : result["classes"].items)
    weights[0].push_back("Class " + decimal(each["class"].number, 0));
  for (const std::string_view name : weightings) {
    if (fund->find(name) == nullptr) continue;
    add("Fund, by " + std::string(name), (*fund)[name][sex]);
    weights.push_back({"By " + std::string(name)});
    for (const JsonValue& weight : (*fund)[name][sex]["weights"].items)
      weights.back().push_back(percent(weight.number));
  }
  return table(rows) + "\n" + table(weights);
}

std::string presentValues(const JsonValue& fund) {
  Rows rows{{"Present value of rights", "In payment", "Deferred", "Total"}};
  const auto add = [&rows](const std::string& label, const JsonValue& values) {
    rows.push_back({label, money(values["inPayment"].number), money(values["deferred"].number),
                    money(values["total"].number)});
  };
  add("Standard table", fund["standardPresentValue"]);
  for (const std::string_view name : weightings) {
    if (fund.find(name) != nullptr) add("Fund, by " + std::string(name), fund[name]["presentValue"]);
  }
  return table(rows);
}

std::string report(const JsonValue& result) {
  if (const JsonValue* csv = result.find("csv")) return csv->text;
  std::string text = "Pensio " + result["version"].text + ", experience factors on " +
                     printable(result["standard"].text) + ".\n";
  const JsonValue* fund = result.find("fund");
  if (fund != nullptr) {
    text += money((*fund)["members"].number) + " members in " + decimal((*fund)["year"].number, 0) +
            ", of whom " + money((*fund)["activeMembers"].number) + " make up the weights.\n";
  }
  for (const char* sex : {"female", "male", "total"}) {
    if (result["classes"].items[0].find(sex) != nullptr) text += "\n" + factors(result, sex);
  }
  if (fund != nullptr && fund->find("standardPresentValue") != nullptr) text += "\n" + presentValues(*fund);
  return text +
         "\nWith --json, each field \"mortality\" holds a table, ready for a request or an assumption set.\n";
}

}  // namespace
}  // namespace experience_report

void commands::experience(CommandLine& line) {
  line.addRequestCommand(
      {"experience", "Fit a life table to a fund by the incomes of its members",
       R"({"reference": "population.csv", "members": "members.csv", "borders": [18000, 27000, 36000, 47000, 65000], "mortality": {"table": "nl-2023"}})",
       experience_report::report});
}

}  // namespace pensio::cli
