#include "api/provisions/read_basis.hpp"
#include "api/read/life_tables.hpp"

namespace pensio::provisions {
namespace {

/// The sizes are those of Solvency II's standard formula, but for the rates.
Stress namedStress(Field field) {
  const Stress known[] = {{.name = "mortality", .mortality = 1.15}, {.name = "longevity", .mortality = 0.8},
                          {.name = "lapseUp", .lapses = 1.5},       {.name = "lapseDown", .lapses = 0.5},
                          {.name = "expenses", .expenses = 1.1},    {.name = "ratesUp", .rateShift = 0.01},
                          {.name = "ratesDown", .rateShift = -0.01}};
  std::vector<std::string_view> names;
  for (const Stress& stress : known) names.push_back(stress.name);
  return known[field.choice(names)];
}

Stress ownStress(Field field) {
  Stress stress{.name = field["name"].text(maxNameLength),
                .mortality = field["mortality"].number({0.1, 5}, 1),
                .lapses = field["lapses"].number({0, 10}, 1),
                .expenses = field["expenses"].number({0, 3}, 1),
                .rateShift = field["rateShift"].number({-0.05, 0.05}, 0)};
  if (field["curve"].given()) stress.discount = readMonthlyDiscount(field["curve"]);
  return stress;
}

}  // namespace

std::vector<Stress> readStresses(Field field) {
  std::vector<Stress> stresses;
  for (const Field& item : field.list(0, 20)) {
    Stress stress = item.holds(JsonValue::Kind::text) ? namedStress(item) : ownStress(item);
    const auto sameName = [&stress](const Stress& earlier) { return earlier.name == stress.name; };
    if (item.valid() && std::any_of(stresses.begin(), stresses.end(), sameName))
      item.fail("conflict", "An earlier stress has the same name.");
    stresses.push_back(std::move(stress));
  }
  return stresses;
}

}  // namespace pensio::provisions
