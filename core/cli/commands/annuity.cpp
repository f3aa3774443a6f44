#include "cli/command_line.hpp"
#include "cli/phrases.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace {

std::string report(const JsonValue& result) {
  const JsonValue& inputs = result["inputs"];
  return provenance(result) + "\n" +
         table({{"Life", inputs["sex"].text + ", " + decimal(inputs["age"].number, 2) + " in " +
                             decimal(inputs["year"].number, 0)},
                {"Payments",
                 decimal(inputs["paymentsPerYear"].number, 0) + " a year in " + inputs["timing"].text},
                {"Rate", percent(inputs["rate"].number, 2)},
                {"Price of 1 a year", decimal(result["factor"].number, 4)},
                {"Life expectancy", decimal(result["lifeExpectancy"].number, 2) + " years"},
                {"Chance of living to", chancesByAge(result["survival"])}});
}

}  // namespace

void commands::annuity(CommandLine& line) {
  line.addRequestCommand(
      {"annuity", "Price a life annuity", R"({"age": 67, "sex": "female", "rate": 0.02})", report});
}

}  // namespace pensio::cli
