#include "api/longevity/tables.hpp"

#include <algorithm>

#include "api/read/life_tables.hpp"

namespace pensio::longevity {
namespace {

constexpr std::size_t fewestYears = 3;
constexpr std::size_t fewYears = 10;

void checkTrend(Field field, const LeeCarterParameters& table, const std::string& whose) {
  const std::string years = std::to_string(table.kappa.size());
  if (table.kappa.size() < fewestYears) {
    return field.fail("unsuitableTable",
                      "Kappa must have at least 3 years, since they say how far new years move the drift.");
  }
  if (std::all_of(table.beta.begin(), table.beta.end(), [](double beta) { return std::abs(beta) < 1e-100; }))
    return field.fail("unsuitableTable", "Every beta" + whose + " is 0, so there is no trend to estimate.");
  const auto steps = static_cast<double>(table.kappa.size() - 1);
  const double ownDrift = (table.kappa.back() - table.kappa.front()) / steps;
  if (std::abs(table.drift - ownDrift) > 0.01 * std::abs(table.drift) + 1e-4) {
    field.warn("doubtfulTrend", "The drift" + whose +
                                    " is not that of the table's kappa. It is taken to rest on those " +
                                    years + " years all the same.");
  } else if (table.kappa.size() < fewYears) {
    field.warn("doubtfulTrend", "The trend" + whose + " rests on only " + years + " years.");
  }
}

}  // namespace

std::optional<FittedTables> readFittedTables(Field field) {
  const LifeTable table = readMortality(field);
  if (!field.valid() || !table.female || !table.male) return std::nullopt;
  FittedTables fitted{table.name, {}, table.female == table.male};
  for (std::size_t sex = 0; sex < 2; ++sex) {
    const auto* model = dynamic_cast<const LeeCarter*>(&table.of(static_cast<Sex>(sex)));
    if (model == nullptr) {
      field.fail(
          "unsuitableTable",
          field["experience"].given()
              ? "Experience factors by age cannot be estimated again with the trend. Give a Lee-Carter "
                "table without them; its \"factor\" scales it to a fund."
              : "Only a Lee-Carter table has a trend that can be estimated again. Name a shipped table, "
                "or fit one with lifetable.");
      return std::nullopt;
    }
    fitted.parameters[sex] = model->parameters();
    if (fitted.shared && sex > 0) continue;
    checkTrend(field, fitted.parameters[sex], fitted.shared ? "" : " (" + std::string(sexNames[sex]) + ")");
  }
  if (fitted.parameters[0].lastYear() != fitted.parameters[1].lastYear())
    field.fail("unsuitableTable", "The two sexes' kappa must end in the same year.");
  if (table.onlyOf) {
    field.warn("tableOfOneSex", std::string("The life table is that of ") +
                                    (table.onlyOf == Sex::female ? "women" : "men") +
                                    " alone, and is used for the other sex too.");
  }
  return field.valid() ? std::optional(std::move(fitted)) : std::nullopt;
}

bool hasInterpolatedYears(const LeeCarterParameters& table) {
  // Allows for the rounding of a shipped table.
  const double tolerance = 0.03 * std::sqrt(table.variance);
  const auto straightAt = [&](std::size_t year) {
    return std::abs(table.kappa[year - 1] - 2 * table.kappa[year] + table.kappa[year + 1]) < tolerance;
  };
  for (std::size_t year = 1; year + 2 < table.kappa.size(); ++year) {
    if (straightAt(year) && straightAt(year + 1)) return true;
  }
  return false;
}

}  // namespace pensio::longevity
