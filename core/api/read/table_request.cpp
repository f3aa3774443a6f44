#include "api/read/table_request.hpp"

#include <algorithm>

#include "api/read/life_tables.hpp"
#include "api/write_tables.hpp"

namespace pensio {
namespace {

constexpr int usualLastAge = 90;
constexpr int usualYears = 50;
constexpr Range ageRange{0, 129};

std::string textOf(Span span) { return std::to_string(span.first) + " to " + std::to_string(span.last); }

Range rangeOf(Span span) { return {static_cast<double>(span.first), static_cast<double>(span.last)}; }

std::optional<int> optionalInteger(Field field, Range range) {
  return field.given() ? std::optional(field.integer(range)) : std::nullopt;
}

std::optional<Span> readSpan(Field field, Range range) {
  const std::vector<Field> ends = field.list(2, 2);
  if (ends.empty()) return std::nullopt;
  const Span span{ends[0].integer(range), ends[1].integer(range)};
  if (field.valid() && span.last <= span.first) ends[1].fail("outOfOrder", "Must be above the first.");
  return span;
}

void checkWithin(Field field, Span span, Span allowed, const std::string& what) {
  if (span.first < allowed.first || span.last > allowed.last)
    field.fail("outsideTable", what + " run from " + textOf(allowed) + ".", rangeOf(allowed));
}

std::vector<Population> readPopulations(Field field, const CountFiles& files) {
  constexpr std::string_view names[] = {"female", "male", "total", "both"};
  constexpr std::size_t both = 3;
  const std::vector<Population> held = files.valid() ? files.populations() : std::vector<Population>{};
  const bool hasBoth = held.size() > 1 && held[1] == Population::male;
  const std::size_t sex = field.choice(
      names, hasBoth ? both : static_cast<std::size_t>(held.empty() ? Population::total : held.back()));
  if (sex == both) return {Population::female, Population::male};
  return {static_cast<Population>(sex)};
}

/// A fund's cells that the fitted table will cover.
std::optional<Observations> observeFund(Field field, const CountFiles& files, const TableRequest& request,
                                        const TableRequest::Sample& sample, bool onlyOne,
                                        const std::vector<int>& excluded) {
  int firstYear = sample.data.firstYear;
  while (firstYear < sample.data.lastYear() && !sample.data.usesYear(firstYear)) ++firstYear;
  const Span ages{std::max(files.ages().first, sample.data.firstAge),
                  std::min(files.ages().last, request.recipe.maxAge - 1)};
  const Span years{std::max(files.years().first, firstYear), files.years().last};
  if (ages.first > ages.last || years.first > years.last) {
    field.fail("outsideTable", "The fund's ages or years lie outside the fitted table.");
    return std::nullopt;
  }
  const bool cut =
      ages.first > files.ages().first || ages.last < files.ages().last || years.first > files.years().first;
  if (cut && request.samples.empty())
    field.warn("cellsLeftOut",
               "The table covers only the fund's ages " + textOf(ages) + " and years " + textOf(years) + ".");
  return files.observe(sample.population, onlyOne, ages, years, excluded);
}

void readComparison(Field field, TableRequest& request) {
  if (field["mortality"].given()) request.standard = readMortality(field["mortality"]);
  request.comparisonYear = optionalInteger(field["year"], {1700, 2250});
  request.comparisonRate = field["rate"].number({-0.05, 0.25}, 0.02);
}

}  // namespace

TableRequest readTableRequest(Field field) {
  TableRequest request;
  const CountFiles files(field);
  const std::optional<CountFiles> fund =
      field["fund"].given() ? std::optional(CountFiles(field["fund"])) : std::nullopt;
  const std::vector<Population> populations = readPopulations(field["sex"], files);
  const std::optional<Span> givenAges = readSpan(field["ages"], ageRange);
  const std::optional<Span> givenYears = readSpan(field["years"], tableYearRange);
  std::vector<int> excluded;
  for (const Field& year : field["excludeYears"].list(0, 500)) excluded.push_back(year.integer({1700, 2250}));
  request.name = field["name"].text(maxNameLength, "");
  request.recipe.method = static_cast<FitMethod>(field["method"].choice(fitMethodNames, 0));
  request.recipe.convergence = readConvergence(field["convergence"]);
  request.recipe.maxAge = field["maxAge"].integer(maxAgeRange, usualMaxAge);
  const std::optional<int> closingFrom = optionalInteger(field["closingFromAge"], ageRange);
  const std::optional<int> age = optionalInteger(field["age"], ageRange);
  request.horizon = field["horizon"].integer({1, 150}, 50);
  const std::optional<int> backtestYears = optionalInteger(field["backtestYears"], {0, 100});
  readComparison(field["comparison"], request);
  if (!files.valid() || !field["ages"].valid() || !field["years"].valid()) return request;

  const Span ages = givenAges.value_or(Span{files.ages().first, std::min(files.ages().last, usualLastAge)});
  const Span years = givenYears.value_or(
      Span{std::max(files.years().first, files.years().last - usualYears + 1), files.years().last});
  checkWithin(field["ages"], ages, files.ages(), "The files' single years of age");
  checkWithin(field["years"], years, files.years(), "The files' years");
  if (ages.first > highestFirstAge || ages.first >= ages.last)
    field["ages"].fail("outsideTable", "Must be two or more ages, from 100 at the most.");
  if (!tableYearRange.holds(years.last)) field["years"].fail("outsideTable", "Must end by 2150.");
  if (!field["ages"].valid() || !field["years"].valid()) return request;

  request.recipe.closingFromAge =
      closingFrom.value_or(std::max(ages.first, ages.last - usualClosingAges + 1));
  request.age = age.value_or(std::clamp(65, ages.first, ages.last));
  checkWithin(field["closingFromAge"], {request.recipe.closingFromAge, request.recipe.closingFromAge}, ages,
              "The fitted ages");
  checkWithin(field["age"], {request.age, request.age}, ages, "The fitted ages");
  if (request.recipe.maxAge <= ages.last)
    field["maxAge"].fail("conflict", "Must be above the last fitted age.");
  if (ages.last < 80)
    field["ages"].warn("doubtfulTrend",
                       "The ages above the last are extrapolated, which is unreliable from below 80.");
  request.backtestYears = backtestYears.value_or(years.last - years.first + 1 < 20 ? 0 : 10);
  if (request.name.empty())
    request.name = tableName(files.title() +
                             (populations.size() == 1 ? ", " + std::string(nameOf(populations[0])) : "") +
                             ", " + textOf(years));

  for (const Population population : populations) {
    const bool onlyOne = populations.size() == 1;
    std::optional<Observations> data = files.observe(population, onlyOne, ages, years, excluded);
    if (!data) continue;
    TableRequest::Sample sample{population, std::move(*data), {}};
    if (fund && fund->valid())
      sample.fund = observeFund(field["fund"], *fund, request, sample, onlyOne, excluded);
    request.samples.push_back(std::move(sample));
  }
  return request;
}

}  // namespace pensio
