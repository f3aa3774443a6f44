#include "mortality/annuity.hpp"

#include <catch2/catch.hpp>
#include <cmath>

#include "mortality/lee_carter.hpp"
#include "support/requests.hpp"

using namespace pensio;
using namespace pensio::test;

namespace {

class ConstantForce final : public Mortality {
 public:
  explicit ConstantForce(double force) : force_(force) {}
  [[nodiscard]] Coverage coverage() const override { return {0, 1000, 0}; }
  [[nodiscard]] Survival survival(double age, int /*year*/, double /*trend*/) const override {
    return survivalFromForces(std::vector(400, force_), age - std::floor(age));
  }

 private:
  double force_;
};

constexpr double womensForce = 0.08;
constexpr double mensForce = 0.11;

double factor(Sex sex, const AnnuityTerms& terms) {
  const LifeTable table{"", std::make_shared<ConstantForce>(womensForce),
                        std::make_shared<ConstantForce>(mensForce)};
  return annuityFactor(table, {sex, 66.4, 2030}, terms);
}

/// A geometric series: 1 a year in `parts`, in advance, at 3%.
double inAdvance(double force, int parts) {
  return 1.0 / parts / (1 - std::exp(-(force + std::log(1.03)) / parts));
}

AnnuityTerms atThreePercent(int parts) {
  AnnuityTerms terms;
  terms.rate = 0.03;
  terms.paymentsPerYear = parts;
  return terms;
}

JsonValue paperAnnuity(const std::string& fields) {
  return run("annuity", merged(R"({"assumptions": "pt-2020", "year": 2018})", "{" + fields + "}"));
}

}  // namespace

TEST_CASE("under a constant force, annuities are geometric series") {
  const int parts = GENERATE(1, 4, 12, 52);
  const AnnuityTerms plain = atThreePercent(parts);
  const double mans = inAdvance(mensForce, parts);
  const double womans = inAdvance(womensForce, parts);
  const auto exactly = [](double value) { return Approx(value).epsilon(1e-11); };
  CHECK(factor(Sex::male, plain) == exactly(mans));
  CHECK(factor(Sex::unisex, plain) == exactly((mans + womans) / 2));

  AnnuityTerms terms = plain;
  terms.timing = Timing::arrears;
  CHECK(factor(Sex::male, terms) == exactly(mans - 1.0 / parts));
  const double year = std::exp(-mensForce) / 1.03;
  terms.indexation = 0.02;
  CHECK(factor(Sex::male, terms) == exactly((mans - 1.0 / parts) * (1 - year) / (1 - 1.02 * year)));

  terms = plain;
  terms.guaranteeYears = 10;
  terms.loading = 0.05;
  CHECK(factor(Sex::male, terms) ==
        exactly(1.05 * (inAdvance(0, parts) * (1 - std::pow(1.03, -10)) + std::pow(year, 10) * mans)));

  terms = plain;
  terms.survivor = Survivor{0.6, -3, {}};
  CHECK(factor(Sex::male, terms) ==
        exactly(mans + 0.6 * (womans - inAdvance(mensForce + womensForce, parts))));
  terms.survivor->sex = Sex::male;
  CHECK(factor(Sex::male, terms) == exactly(mans + 0.6 * (mans - inAdvance(2 * mensForce, parts))));
}

TEST_CASE("the Portuguese table gives Pinheiro's Tables VIII and IX") {
  // By age, then rate, then female and male. The printed parameters have three decimals.
  constexpr double printed[3][3][2] = {{{26.0, 22.9}, {22.3, 19.8}, {19.3, 17.4}},
                                       {{22.1, 19.2}, {19.3, 17.0}, {17.1, 15.2}},
                                       {{18.1, 15.6}, {16.2, 14.1}, {14.5, 12.8}}};
  for (int cell = 0; cell < 18; ++cell) {
    const std::string fields = R"("age": )" + std::to_string(60 + cell / 6 * 5) + R"(, "rate": 0.0)" +
                               std::to_string(1 + cell / 2 % 3) + R"(, "sex": )" +
                               (cell % 2 == 0 ? "\"female\"" : "\"male\"");
    CHECK(number(paperAnnuity(fields), "/factor") ==
          Approx(printed[cell / 6][cell / 2 % 3][cell % 2]).margin(0.1));
  }
  CHECK(number(paperAnnuity(R"("age": 65, "sex": "female")"), "/lifeExpectancy") == Approx(25.9).margin(0.1));
  CHECK(number(paperAnnuity(R"("age": 65, "sex": "male")"), "/lifeExpectancy") == Approx(22.4).margin(0.1));
}

TEST_CASE("an annuity with every term agrees with an independent NumPy implementation") {
  const JsonValue result = paperAnnuity(R"("age": 67, "year": 2050, "rate": 0.02, "paymentsPerYear": 12,
      "timing": "advance", "guaranteeYears": 5, "indexation": 0.01)");
  CHECK(number(result, "/factor") == Approx(22.41076188).epsilon(1e-8));
}

TEST_CASE("the price falls with every month of age from 50 to 80") {
  double previous = 100;
  for (int months = 600; months <= 960; months += 5) {
    const double price = number(paperAnnuity(R"("age": )" + std::to_string(months / 12.0)), "/factor");
    REQUIRE(price < previous);
    REQUIRE((months == 600 || price > previous - 0.5));
    previous = price;
  }
}

TEST_CASE("survival from a fractional age follows the years of age") {
  const Survival life = survivalFromForces({0.1, 0.2, 0.4}, 0.75);
  CHECK(life.after(0) == 1);
  CHECK(life.after(0.2) == Approx(std::exp(-0.02)));
  CHECK(life.after(1.5) == Approx(std::exp(-0.025 - 0.2 - 0.1)));
  CHECK(life.after(2.26) == 0);
}

TEST_CASE("a deferred annuity is the annuity at its start, discounted for interest and survival") {
  AnnuityTerms terms = atThreePercent(4);
  terms.guaranteeYears = 5;
  terms.indexation = 0.01;
  const double atOnce = factor(Sex::male, terms);
  terms.deferral = 7.3;
  CHECK(factor(Sex::male, terms) ==
        Approx(atOnce * std::exp(-7.3 * (mensForce + std::log(1.03)))).epsilon(1e-12));
}
