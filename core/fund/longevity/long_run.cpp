#include "fund/longevity/long_run.hpp"

#include <algorithm>

namespace pensio::longevity {
namespace {

/// What is kept of one scenario.
struct Course {
  struct Year {
    double members = 0, wealth = 0, buffer = 0, adjustment = 1;
    Twin benefit = {};
    bool hasMembers = false, ranDry = false, hasRunDry = false;
  };

  std::vector<Year> years;
  std::vector<Twin> generations;
  double largestImbalance = 0;
};

BySex<CohortAnnuities> annuitiesToday(const Basis& basis, double rate) {
  const CohortAnnuities unpriced(basis.ages, {&rate, 1});
  BySex<CohortAnnuities> annuities{unpriced, unpriced};
  for (std::size_t sex = 0; sex < 2; ++sex) annuities[sex].price(basis.tables[sex], 0);
  return annuities;
}

double imbalanceOf(const PoolYear& year, double assetsBefore, double rate) {
  const double money = assetsBefore + year.contributions;
  const double cash = (money - year.pensions) * (1 + rate);
  return money > 0 ? std::abs(cash - year.wealth - year.buffer) / money : 0;
}

Course runCourse(const Basis& basis, const LongRunSettings& settings, Pool pool,
                 BySex<CohortAnnuities> annuities, int scenario) {
  BySex<EvolvingTable> tables = basis.tables;
  RandomStream normals = streamFor(basis, Draw::longRunShocks, scenario);
  RandomStream noise = streamFor(basis, Draw::longRunResiduals, scenario);
  RandomStream deaths = streamFor(basis, Draw::deaths, scenario);
  Course course;
  course.years.reserve(settings.years);
  Twin benefit{1, pool.assets() / (pool.assets() - settings.rules.openingBuffer)};
  bool hasRunDry = false;
  // The ceiling would heap the whole buffer on the last specks of an expected member.
  const double fewestMembers = settings.rules.entrants.number > 0 ? 0 : std::min(0.5, pool.members() / 1000);
  for (int done = 0; done < settings.years && pool.members() >= fewestMembers; ++done) {
    const double assets = pool.assets();
    pool.startYear(annuities, deaths);
    const double first = normals.normal();
    const BySex<double> shocks = basis.shocks(first, normals.normal());
    for (std::size_t sex = 0; sex < 2; ++sex) {
      tables[sex].advance({&shocks[sex], 1}, basis.reestimation, noise);
      annuities[sex].price(tables[sex], pool.youngest());
    }
    const PoolYear year = pool.endYear(annuities);
    benefit = {benefit.with * year.adjustment.with, benefit.without * year.adjustment.without};
    hasRunDry = hasRunDry || year.ranDry;
    course.years.push_back({pool.members(), year.wealth, year.buffer, year.adjustment.with, benefit,
                            year.hasMembers, year.ranDry, hasRunDry});
    course.largestImbalance =
        std::max(course.largestImbalance, imbalanceOf(year, assets, settings.rules.rate));
  }
  course.years.resize(settings.years, {.hasRunDry = hasRunDry});
  course.generations = pool.generations(annuities);
  course.generations.resize(basis.ages.highest + 1 + settings.years);
  return course;
}

std::optional<LongRunYear> summariseYear(const std::vector<Course>& courses, std::size_t index, int year) {
  LongRunYear summary{year};
  std::vector<double> buffers, adjustments, benefits, plainBenefits;
  for (const Course& course : courses) {
    const Course::Year& each = course.years[index];
    summary.members += each.members;
    summary.wealth += each.wealth;
    if (each.ranDry) ++summary.dry;
    if (each.hasRunDry) ++summary.dryByThen;
    if (!each.hasMembers) continue;
    ++summary.hasMembers;
    buffers.push_back(each.buffer / each.wealth);
    adjustments.push_back(each.adjustment);
    benefits.push_back(each.benefit.with);
    plainBenefits.push_back(each.benefit.without);
  }
  if (buffers.empty()) return std::nullopt;
  for (double* sum :
       {&summary.members, &summary.wealth, &summary.hasMembers, &summary.dry, &summary.dryByThen})
    *sum /= static_cast<double>(courses.size());
  summary.buffer = spreadOf<double>(buffers);
  summary.adjustment = spreadOf<double>(adjustments);
  summary.benefit = spreadOf<double>(benefits);
  summary.benefitWithoutBuffer = spreadOf<double>(plainBenefits);
  return summary;
}

std::optional<Generation> summariseGeneration(const std::vector<Course>& courses, std::size_t index,
                                              int age) {
  // A smaller loss is rounding.
  constexpr double leastLoss = 1e-12;
  Generation generation{age};
  for (const Course& course : courses) generation.value += course.generations[index].without;
  if (generation.value == 0) return std::nullopt;
  generation.value /= static_cast<double>(courses.size());
  std::vector<double> gains;
  for (const Course& course : courses) {
    gains.push_back((course.generations[index].with - course.generations[index].without) / generation.value);
    if (gains.back() < -leastLoss) ++generation.chanceOfLoss;
  }
  generation.chanceOfLoss /= static_cast<double>(courses.size());
  generation.gain = spreadOf<double>(gains);
  return generation;
}

LongRun summariseCourses(const Basis& basis, const std::vector<Course>& courses) {
  LongRun result;
  for (std::size_t index = 0; index < courses.front().years.size(); ++index) {
    const int year = basis.tables[0].year() + 1 + static_cast<int>(index);
    if (const std::optional<LongRunYear> summary = summariseYear(courses, index, year))
      result.years.push_back(*summary);
  }
  for (std::size_t index = courses.front().generations.size(); index-- > 0;) {
    const int age = basis.ages.highest - static_cast<int>(index);
    if (const std::optional<Generation> generation = summariseGeneration(courses, index, age))
      result.generations.push_back(*generation);
  }
  for (const Course& course : courses) {
    if (course.years.back().hasRunDry) ++result.dry;
    result.largestImbalance = std::max(result.largestImbalance, course.largestImbalance);
  }
  result.dry /= static_cast<double>(courses.size());
  return result;
}

}  // namespace

LongRun simulateLongRun(const Basis& basis, const LongRunSettings& settings, const Fund& fund,
                        Progress& progress) {
  const PoolRules& rules = settings.rules;
  const BySex<CohortAnnuities> annuities = annuitiesToday(basis, rules.rate);
  // Only deaths at random tell large benefits from small ones.
  const Pool pool(inBenefits(rules.individualDeaths ? fund : merged(fund), basis, rules.rate), basis.ages,
                  rules, annuities);
  std::vector<Course> courses(settings.scenarios);
  forScenarios(settings.scenarios, settings.years, progress, [&](int first, int end) {
    for (int scenario = first; scenario < end; ++scenario)
      courses[scenario] = runCourse(basis, settings, pool, annuities, scenario);
  });
  return summariseCourses(basis, courses);
}

}  // namespace pensio::longevity
