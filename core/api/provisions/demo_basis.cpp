#include "api/provisions/read_basis.hpp"

namespace pensio::provisions {

std::string_view demoBasisJson() {
  static const std::string json = [] {
    // Lighter mortality is the same law at a younger age.
    const auto makeham = [](int yearsYounger) {
      const auto law = [](int f) {
        return R"({"alpha": 0.001, "beta": 0.000012, "gamma": 0.1013, "f": )" + std::to_string(f) + "}";
      };
      return R"({"makeham": {"male": )" + law(yearsYounger) + R"(, "female": )" + law(yearsYounger + 6) +
             "}}";
    };
    const auto technical = [&](const std::string& name, const std::string& delta, int yearsYounger) {
      return R"({"name": ")" + name + R"(", "delta": )" + delta + R"(, "mortality": )" +
             makeham(yearsYounger) + R"(, "survivalMortality": )" + makeham(yearsYounger + 2) + "}";
    };
    const std::string occupational =
        R"("mortality": )" + makeham(1) +
        R"(, "curve": {"maturities": [1, 5, 10, 20, 60], "rates": [0.023, 0.026, 0.029, 0.031, 0.033]})";
    return R"json({"name": "demo (made up)", "technicalBases": [)json" + technical("196400K", "0.0234", 0) +
           ", " + technical("196400P", "0.0278", 0) + ", " + technical("196401K", "0.0214", 0) + ", " +
           technical("196401P", "0.0235", 0) + ", " + technical("199300K", "0.0157", 1) + ", " +
           technical("199300P", "0.0178", 1) + R"(],
      "products": [
        {"curve": {"maturities": [1, 5, 10, 20, 60], "rates": [0.02, 0.023, 0.026, 0.028, 0.031]},
         "paidUpRate": [0.08, 0.07, 0.06, 0.05], "surrenderRate": 0.02,
         "expenseLoading": 0.004, "taxLoading": 0.003, "claimFactor": 1.01, "premiumFactor": 0.97,
         "lifelongOption": {"probability": 0.15, "years": 10}, "temporaryOption": {"probability": 0.1, "years": 5}},
        {"name": "B01", )" +
           occupational + R"(},
        {"name": "B02", "taxLoading": 0.006, )" +
           occupational + R"(},
        {"name": "B04", "taxLoading": 0.006},
        {"name": "B15", "expenseLoading": 0.002, "surrenderRate": 0.01, )" +
           occupational + "}]}";
  }();
  return json;
}

DatedBasis demoBasis() {
  const JsonValue request = parseJson(R"({"basis": "demo"})");
  Reader reader(request);
  DatedBasis basis = readBasis(reader.root());
  reader.finish();
  return basis;
}

}  // namespace pensio::provisions
