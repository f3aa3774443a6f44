// A made-up country with six income classes, and a fund in it.
#include <algorithm>
#include <cmath>

#include "api/demo/kinds.hpp"
#include "api/read/life_tables.hpp"
#include "formats/csv_writer.hpp"
#include "fund/experience/rights.hpp"
#include "numerics/random_stream.hpp"

namespace pensio::demo {
namespace {

constexpr int firstFundYear = 2021, lastFundYear = 2025;
/// Of 2021. They rise by 2% a year, as incomes do.
constexpr double classBorders[] = {18000, 27000, 36000, 47000, 65000};

/// Against the whole population, whose seven classes are equally large. Class 0 has no income.
double classFactor(int incomeClass, double age) {
  constexpr double excessAt50[] = {0.9, 0.45, 0.1, -0.15, -0.3, -0.45, -0.55};
  const double fading = std::clamp((age - 50) / 50, -1.0, 1.0);
  return 1 + excessAt50[incomeClass] * (1 - fading * fading);
}

/// The rates of the shipped Dutch table, and annuities on it at 2.5%.
class MadeUpCountry {
 public:
  experience::PricedLife price(const experience::Life& life) { return pricer_.price(life); }

 private:
  static LifeTable dutchTable() {
    const JsonValue json = parseJson(R"({"table": "nl-2023"})");
    return readMortality(Reader(json).root());
  }

  experience::Valuation valuation_{DiscountCurve(0.025), {0, 1, Timing::arrears, 0, 0, 0, {}}};
  experience::RightsPricer pricer_{dutchTable(), valuation_};
};

/// Follows one member after another from the first year to the last, or to their death.
class FollowedMembers {
 public:
  int id = 0, incomeClass = 0;
  experience::Life life{Sex::male, 0, lastFundYear};
  double income = 0, pension = 0, q = 0, value = 0;
  bool died = false;

  void next() {
    if (died || life.year == lastFundYear) {
      join();
    } else {
      ++life.year;
      ++life.age;
      income *= 1.02;
      if (life.age <= 67) pension += 0.012 * income;
    }
    life.deferral = std::max(0.0, 67 - life.age);
    const experience::PricedLife priced = country_.price(life);
    q = priced.q * classFactor(incomeClass, life.age);
    value = std::round(100 * std::round(pension) * priced.factor) / 100;
    died = random_.uniform() < q;
  }

 private:
  void join() {
    ++id;
    const Sex sex = random_.uniform() < 0.4 ? Sex::female : Sex::male;
    life = {sex, 25 + static_cast<double>(random_.below(36) + random_.below(37)), firstFundYear};
    income = 44000 * portable::exp(0.45 * random_.normal());
    incomeClass =
        1 + static_cast<int>(std::lower_bound(std::begin(classBorders), std::end(classBorders), income) -
                             classBorders);
    pension = 0.012 * income * (std::min(life.age, 67.0) - 24) * (0.2 + 0.8 * random_.uniform());
  }

  MadeUpCountry country_;
  RandomStream random_{3};
};

std::string_view sexWord(Sex sex) { return sex == Sex::female ? "female" : "male"; }

}  // namespace

MadeUpFile population(int /*count*/) {
  constexpr int classes = 7, ages = 80, firstAge = 20;
  return {"year,age,sex,class,population,deaths",
          [country = std::make_shared<MadeUpCountry>(), random = RandomStream(2)](int index) mutable {
            const int incomeClass = index % classes;
            const Sex sex = index / classes % 2 == 0 ? Sex::female : Sex::male;
            const int age = firstAge + index / (2 * classes) % ages,
                      year = 2018 + index / (2 * classes * ages);
            const double old = age / (sex == Sex::female ? 88.0 : 85.0), cube = old * old * old;
            const double people = std::round(60000 * portable::exp(-cube * cube * cube));
            const double mean = people * country->price({sex, static_cast<double>(age), 2019}).q *
                                classFactor(incomeClass, age);
            const double deaths = std::clamp(
                std::round(mean + std::sqrt(mean * (1 - mean / people)) * random.normal()), 0.0, people);
            CsvLine line;
            line.number(std::to_string(year))
                .number(std::to_string(age))
                .text(sexWord(sex))
                .number(std::to_string(incomeClass));
            return line.number(formatNumber(people)).number(formatNumber(deaths)).finish();
          }};
}

MadeUpFile memberYears(int /*count*/) {
  return {"id,year,sex,age,income,pension,died",
          [member = std::make_shared<FollowedMembers>()](int /*index*/) {
            member->next();
            CsvLine line;
            line.text("demo-" + std::to_string(member->id))
                .number(std::to_string(member->life.year))
                .text(sexWord(member->life.sex));
            line.number(formatNumber(member->life.age))
                .number(member->life.age < 67 ? formatNumber(std::round(member->income)) : "");
            return line.number(formatNumber(std::round(member->pension)))
                .number(member->died ? "1" : "0")
                .finish();
          }};
}

MadeUpFile records(int /*count*/) {
  return {"year,age,q,value,died", [member = std::make_shared<FollowedMembers>()](int /*index*/) {
            member->next();
            CsvLine line;
            line.number(std::to_string(member->life.year));
            for (const double figure : {member->life.age, std::round(1e7 * member->q) / 1e7, member->value})
              line.number(formatNumber(figure));
            return line.number(member->died ? "1" : "0").finish();
          }};
}

}  // namespace pensio::demo
