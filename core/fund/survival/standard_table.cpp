#include "fund/survival/standard_table.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "mortality/law.hpp"
#include "numerics/portable_math.hpp"

namespace pensio::survival {
namespace {

/// Each force is worked out when it is first needed.
class TableForces {
 public:
  explicit TableForces(const LifeTable& table) : table_(table) {}

  /// Empty where the table has none.
  std::optional<double> at(Sex sex, int age, int year) {
    if (sex == Sex::unisex) {
      const std::optional<double> female = at(Sex::female, age, year), male = at(Sex::male, age, year);
      return female && male ? std::optional((*female + *male) / 2) : std::nullopt;
    }
    std::vector<Known>& ages = years_[static_cast<int>(sex)][year];
    ages.resize(lawMaxAge + 1);
    Known& known = ages[age];
    if (!known.asked) known = {true, forceOf(table_.of(sex), age, year)};
    return known.force;
  }

 private:
  struct Known {
    bool asked = false;
    std::optional<double> force = {};
  };

  static std::optional<double> forceOf(const Mortality& table, int age, int year) {
    const Coverage coverage = table.coverage();
    const double q = coverage.covers(age, coverage.firstYear) ? chanceOfDying(table, age, year) : 1;
    return q < 1 ? std::optional(-portable::log1p(-q)) : std::nullopt;
  }

  const LifeTable& table_;
  std::map<int, std::vector<Known>> years_[2];
};

void addLife(TableComparison& comparison, const Life& life, TableForces& forces,
             std::optional<int> fixedYear) {
  const auto count = [&](double age, double years, double deaths) {
    const int year = fixedYear.value_or(static_cast<int>(life.yearAt(age)));
    const std::optional<double> force = forces.at(life.sex, static_cast<int>(age), year);
    if (!force) {
      comparison.deathsLeftOut += deaths;
      comparison.exposureLeftOut += years;
      return;
    }
    const double expected = *force * years, pension = life.pension.value_or(0);
    comparison.bySex[static_cast<int>(life.sex)][static_cast<int>(age) / comparedAgeWidth] +=
        {deaths, expected, deaths * pension, expected * pension};
  };
  for (double age = life.entryAge; age < life.exitAge;) {
    const double time = life.yearAt(age);
    const double newYear = age + (std::floor(time + instant) + 1 - time);
    const double end = std::min({std::floor(age) + 1, newYear, life.exitAge});
    count(age + (end - age) / 2, end - age, 0);
    age = end;
  }
  if (life.died) count(life.exitAge, 0, 1);
}

}  // namespace

double chanceOfDying(const Mortality& table, int age, int year) {
  return 1 - table.survival(age, std::max(year, table.coverage().firstYear), 0).after(1);
}

bool isSelect(const Mortality& table, int age, int year) {
  year = std::max(year, table.coverage().firstYear);
  if (!table.coverage().covers(age, year) || !table.coverage().covers(age + 1, year)) return false;
  const Survival life = table.survival(age, year, 0);
  return std::abs(life.after(2) - life.after(1) * (1 - chanceOfDying(table, age + 1, year + 1))) > 1e-9;
}

void ActualAndExpected::operator+=(const ActualAndExpected& other) {
  deaths += other.deaths;
  expectedDeaths += other.expectedDeaths;
  amounts += other.amounts;
  expectedAmounts += other.expectedAmounts;
}

TableComparison compareWithTable(Lives lives, const LifeTable& table, std::optional<int> fixedYear) {
  TableComparison comparison;
  comparison.bySex.fill(std::vector<ActualAndExpected>(lawMaxAge / comparedAgeWidth + 1));
  const int firstYear = std::max(table.female->coverage().firstYear, table.male->coverage().firstYear);
  TableForces forces(table);
  for (const Life& life : lives) {
    addLife(comparison, life, forces, fixedYear);
    if ((fixedYear ? *fixedYear : life.entryYear + 0.01) < firstYear) comparison.beforeTable = true;
  }
  return comparison;
}

}  // namespace pensio::survival
