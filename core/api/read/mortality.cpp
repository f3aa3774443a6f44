#include "api/read/mortality.hpp"

#include "assumptions/shipped.hpp"
#include "mortality/lee_carter.hpp"

namespace pensio {
namespace {

std::shared_ptr<const Mortality> readLeeCarter(Field field) {
  field.require();
  LeeCarterParameters table{
      .firstAge = field["firstAge"].integer({0, 100}),
      .alpha = field["alpha"].numbers(2, 130, {-50, 10}),
      .beta = field["beta"].numbers(2, 130, {-100, 100}),
      .firstYear = field["firstYear"].integer({1700, 2150}),
      .kappa = field["kappa"].numbers(1, 500, {-1e4, 1e4}),
      .drift = field["drift"].number({-100, 100}),
      .variance = field["variance"].number({0, 1000}),
      .closingFromAge = field["closingFromAge"].integer({0, 129}),
      .maxAge = field["maxAge"].integer({90, 130}),
      .factor = field["factor"].number({0.1, 10}, 1),
  };
  if (!field.valid()) return nullptr;
  if (table.beta.size() != table.alpha.size())
    field["beta"].fail("conflict", "Must have as many entries as alpha.");
  const std::string lastAge = std::to_string(table.lastAge());
  if (table.closingFromAge < table.firstAge || table.closingFromAge > table.lastAge()) {
    field["closingFromAge"].fail("conflict",
                                 "Must lie between firstAge and the last age of alpha, " + lastAge + ".");
  }
  if (table.maxAge <= table.lastAge())
    field["maxAge"].fail("conflict", "Must be above the last age of alpha, " + lastAge + ".");
  return std::make_shared<LeeCarter>(std::move(table));
}

LifeTable readLeeCarterTable(Field field) {
  return {field["name"].text(maxNameLength), readLeeCarter(field["female"]), readLeeCarter(field["male"])};
}

const LifeTable& shippedTable(std::size_t index) {
  static const std::vector<LifeTable> tables = [] {
    std::vector<LifeTable> all;
    for (const ShippedFile& file : shippedTables()) {
      const JsonValue json = parseJson(file.text);
      Reader reader(json);
      all.push_back(readLeeCarterTable(reader.root()));
      reader.finish();
    }
    return all;
  }();
  return tables[index];
}

void checkLife(const Coverage& coverage, double age, int year, Field ageField, Field yearField,
               double ageInField) {
  if (year < coverage.firstYear) {
    yearField.fail("outsideTable", "The life table starts in " + std::to_string(coverage.firstYear) + ".",
                   Range{static_cast<double>(coverage.firstYear), 2250});
  } else if (!coverage.covers(age, year)) {
    const double offset = ageInField - age;
    ageField.fail("outsideTable",
                  "The life table covers ages from " + std::to_string(coverage.firstAge) + " to below " +
                      std::to_string(coverage.maxAge) + ", and this life would be " + formatNumber(age) + ".",
                  Range{coverage.firstAge + offset, coverage.maxAge - 1 + offset});
  }
}

}  // namespace

LifeTable readMortality(Field field) {
  field.require();
  const Field table = field["table"];
  const Field leeCarter = field["leeCarter"];
  if (leeCarter.given()) {
    if (table.given()) table.fail("conflict", "Give either table or leeCarter, not both.");
    return readLeeCarterTable(leeCarter);
  }
  std::vector<std::string_view> names;
  for (const ShippedFile& file : shippedTables()) names.push_back(file.name);
  return shippedTable(table.choice(names));
}

Sex readSex(Field field) {
  constexpr std::string_view names[] = {"female", "male", "unisex"};
  return static_cast<Sex>(field.choice(names, static_cast<std::size_t>(Sex::unisex)));
}

AnnuityTerms readAnnuityTerms(Field object, const AnnuityTerms* defaults) {
  constexpr std::string_view timings[] = {"advance", "arrears"};
  AnnuityTerms terms;
  terms.paymentsPerYear = 12;
  if (defaults != nullptr) terms = *defaults;
  terms.rate =
      object["rate"].number({-0.05, 0.25}, defaults != nullptr ? std::optional(terms.rate) : std::nullopt);
  terms.paymentsPerYear = object["paymentsPerYear"].integer({1, 365}, terms.paymentsPerYear);
  terms.timing =
      static_cast<Timing>(object["timing"].choice(timings, static_cast<std::size_t>(terms.timing)));
  terms.indexation = object["indexation"].number({-0.1, 0.15}, terms.indexation);
  terms.guaranteeYears = object["guaranteeYears"].number({0, 50}, terms.guaranteeYears);
  terms.loading = object["loading"].number({0, 0.5}, terms.loading);
  if (terms.rate > 0.06 || terms.rate < -0.01) {
    object["rate"].warn("annuityRateUnusual", "Annuities are seldom priced below -1% or above 6% a year.");
  }
  return terms;
}

std::optional<Survivor> readSurvivor(Field field) {
  if (!field.given()) return std::nullopt;
  constexpr std::string_view sexes[] = {"female", "male", "opposite"};
  Survivor survivor{field["share"].number({0, 1}), field["ageDifference"].number({-40, 40}, 0), {}};
  if (const std::size_t sex = field["sex"].choice(sexes, 2); sex < 2) survivor.sex = static_cast<Sex>(sex);
  return survivor.share > 0 ? std::optional(survivor) : std::nullopt;
}

void checkCoverage(const LifeTable& table, const Annuitant& annuitant, const AnnuityTerms& terms,
                   AnnuitantFields fields) {
  if (!table.female || !table.male || !fields.age.valid() || !fields.year.valid()) return;
  for (const Sex sex : sexesOf(annuitant.sex)) {
    checkLife(table.of(sex).coverage(), annuitant.age, annuitant.year, fields.age, fields.year,
              annuitant.age);
    if (const std::optional<Survivor>& survivor = terms.survivor; survivor && fields.age.valid()) {
      checkLife(table.of(survivor->sexBeside(sex)).coverage(), annuitant.age + survivor->ageDifference,
                annuitant.year, fields.survivor["ageDifference"], fields.year, survivor->ageDifference);
    }
  }
}

}  // namespace pensio
