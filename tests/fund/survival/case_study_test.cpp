#include <catch2/catch.hpp>

#include "api/json/writer.hpp"
#include "fund/survival/valuation.hpp"
#include "support/made_up_pensioners.hpp"
#include "support/survival_requests.hpp"

using namespace pensio;
using namespace pensio::survival;
using namespace pensio::test;

namespace {

// Richards, Kaufhold and Rosenbusch (2013). Down: region B and P, each with scheme types 1 and 2, and then
// the largest scheme; each by size. Across: women and men, healthy, in ill health and widowed.
constexpr double table11[15][6] = {
    {21.24, 17.71, 19.31, 14.92, 20.33, 16.47}, {21.58, 18.61, 19.71, 16.18, 20.76, 17.56},
    {22.42, 19.52, 20.58, 17.14, 21.61, 18.49}, {21.77, 18.32, 19.93, 15.62, 20.9, 17.11},
    {22.02, 19.12, 20.21, 16.74, 21.22, 18.09}, {22.86, 20.03, 21.07, 17.7, 22.08, 19.01},
    {20.65, 16.83, 18.55, 13.83, 19.67, 15.51}, {21.07, 17.89, 19.09, 15.31, 20.2, 16.78},
    {21.93, 18.82, 19.98, 16.29, 21.07, 17.72}, {21.21, 17.47, 19.2, 14.54, 20.26, 16.17},
    {21.53, 18.42, 19.61, 15.88, 20.68, 17.32}, {22.39, 19.35, 20.5, 16.87, 21.56, 18.27},
    {21.93, 18.51, 20.12, 15.83, 21.07, 17.3},  {22.16, 19.27, 20.36, 16.91, 21.36, 18.24},
    {23.0, 20.19, 21.22, 17.87, 22.21, 19.17}};
constexpr double table12[15][6] = {
    {15.3, 13.229, 13.964, 11.308, 14.744, 12.435},   {15.482, 13.771, 14.238, 12.131, 14.987, 13.106},
    {15.886, 14.248, 14.664, 12.655, 15.404, 13.603}, {15.581, 13.58, 14.291, 11.717, 15.043, 12.808},
    {15.715, 14.057, 14.501, 12.457, 15.233, 13.408}, {16.114, 14.529, 14.92, 12.974, 15.644, 13.9},
    {14.955, 12.681, 13.504, 10.599, 14.35, 11.821},  {15.19, 13.328, 13.869, 11.576, 14.66, 12.615},
    {15.61, 13.826, 14.317, 12.125, 15.096, 13.134},  {15.253, 13.051, 13.854, 11.025, 14.668, 12.213},
    {15.436, 13.629, 14.148, 11.916, 14.92, 12.932},  {15.851, 14.121, 14.59, 12.459, 15.35, 13.445},
    {15.664, 13.684, 14.387, 11.839, 15.131, 12.919}, {15.784, 14.142, 14.579, 12.554, 15.306, 13.498},
    {16.181, 14.612, 14.996, 13.069, 15.715, 13.988}};

RiskFactors factorsOfCell(int row, int column) {
  return {column % 2 == 1, static_cast<Retirement>(column / 2), 1 + row % 3, row / 6 == 1, row / 3 % 2 == 1,
          row >= 12};
}

}  // namespace

TEST_CASE("All 90 cells of Tables 11 and 12 follow from Table 9", "[survival]") {
  constexpr const char* statuses[] = {"healthy", "ill-health", "widowed"};
  // One life for each cell, whose time lived tells the cell.
  std::string records = "entryDate,entryAge,exitAge,died,sex,status,size,region,schemeType,largestScheme\n";
  for (int cell = 0; cell < 90; ++cell) {
    const RiskFactors factors = factorsOfCell(cell / 6, cell % 6);
    records += "2007-01-01," + std::to_string(cell) + ",100,1," + (factors.male ? "male," : "female,") +
               statuses[cell % 6 / 2] + "," + std::to_string(factors.size) + (factors.regionP ? ",P" : ",B") +
               (factors.schemeType2 ? ",2" : ",1") + (factors.largestScheme ? ",yes\n" : ",no\n");
  }
  JsonWriter values;
  values.object({}, [&] {
    for (const auto& [name, value] : table9) values.number(name, value);
  });
  const JsonValue result =
      fitted(records, R"({"law": "makeham-beard", "trend": true, "valuation": {"year": 2012}, "groups": [],
      "terms": ["sex", "sex:Age", "largestScheme", "region", "region:Age", "schemeType", "size", "size:Age",
                "size:Beard", "status", "status:Age", "status:Makeham"], "parameters": )" +
                          values.take() + "}");
  REQUIRE(result["profiles"].items.size() == 90);
  for (const JsonValue& profile : result["profiles"].items) {
    const int cell = 100 - static_cast<int>(profile["exposure"].number), row = cell / 6, column = cell % 6;
    CAPTURE(row, column);
    CHECK(profile["lifeExpectancy"].number == Approx(table11[row][column]).margin(0.006).epsilon(0));
    CHECK(profile["annuityFactor"].number == Approx(table12[row][column]).margin(0.001).epsilon(0));
    // The demo file is drawn from the same model.
    const Worth drawn = periodWorth(caseStudyLaw(factorsOfCell(row, column)), {65, 2012, 0.03});
    CHECK(drawn.annuityFactor == Approx(profile["annuityFactor"].number).epsilon(1e-12));
  }
}
