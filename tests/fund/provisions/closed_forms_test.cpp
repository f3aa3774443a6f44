#include <catch2/catch.hpp>

#include "fund/provisions/cases.hpp"
#include "fund/provisions/stresses.hpp"
#include "mortality/annuity.hpp"

namespace pensio::provisions {
namespace {

constexpr double delta = 0.03;

double manForce(double age) {
  const double at80 = 0.000012 * std::exp(0.1013 * 80);
  return 0.001 + (age <= 80 ? 0.000012 * std::exp(0.1013 * age) : at80 * (1 + 0.1013 * (age - 80)));
}

template <class Function>
double simpson(const Function& f, double from, double to, int pairs = 200) {
  const double h = (to - from) / (2 * pairs);
  double sum = 0;
  for (int pair = 0; pair < pairs; ++pair) {
    const double x = from + 2 * pair * h;
    sum += f(x) + 4 * f(x + h) + f(x + 2 * h);
  }
  return sum * h / 3;
}

// The continuous functions of sections 2.2 and A.4.
double manAlive(double age) {
  const double below = std::min(age, 80.0);
  return std::exp(-0.001 * below - 0.000012 / 0.1013 * (std::exp(0.1013 * below) - 1) -
                  (age - below) * (manForce(below) + manForce(age)) / 2);
}
double manD(double age) { return manAlive(age) * std::exp(-delta * age); }
double manN(double age) { return simpson(manD, age, 120); }
double certainFor(double years) { return (1 - std::exp(-delta * years)) / delta; }

/// A monthly pension of 1 a year from 65.
Policy manAged(int age, int term = 0, int familyTerm = 0) {
  Policy policy;
  policy.benefit = 1.0 / 12;
  policy.male = true;
  policy.age = 12 * age;
  policy.retirement = 12 * 65;
  policy.term = 12 * term;
  policy.familyTerm = 12 * familyTerm;
  policy.state = age < 65 ? State::paidUp : State::retired;
  return policy;
}

double provisionOn(const Basis& basis, const Policy& policy) { return valueAll({policy}, basis).total; }
double plainProvision(const Policy& policy) { return provisionOn(plainBasis(delta), policy); }

}  // namespace

TEST_CASE("Makeham's survivors start at 1, follow the tangent above 80 and end at 120", "[provisions]") {
  const Survival life = makehamBasis().table.male->survival(0, 2026, 0);
  CHECK(life.after(0) == 1);
  CHECK(life.after(70) == Approx(std::exp(-simpson(manForce, 0, 70))).epsilon(1e-8));
  CHECK(life.after(110) ==
        Approx(std::exp(-simpson(manForce, 0, 80) - simpson(manForce, 80, 110))).epsilon(1e-8));
  CHECK(life.after(120) > 0);
  CHECK(life.after(120.01) == 0);
  CHECK(makehamBasis().table.female->survival(46, 2026, 0).after(30) ==
        Approx(manAlive(70) / manAlive(40)).epsilon(1e-12));
}

TEST_CASE("R and TR agree with the commutation formulas of section 2.4", "[provisions]") {
  const bool arrears = GENERATE(false, true);
  const auto check = [arrears](Policy policy, double expected) {
    policy.arrears = arrears;
    CHECK(plainProvision(policy) == Approx(expected).epsilon(0.005));
  };
  check(manAged(40), manN(65) / manD(40));
  check(manAged(70), manN(70) / manD(70));
  check(manAged(40, 10), (manN(65) - manN(75)) / manD(40));
  check(manAged(70, 20), (manN(70) - manN(85)) / manD(70));

  Policy paying = manAged(40);
  paying.state = State::paying;
  paying.benefit = 0;
  paying.premium = 1.0 / 12;
  paying.lastPremium = 60 * 12 - 1;
  check(paying, -(manN(40) - manN(60)) / manD(40));
}

TEST_CASE("RSH and TRSH agree with their closed forms", "[provisions]") {
  const double earlyDeaths = simpson([](double age) { return manD(age) * manForce(age); }, 40, 65);
  const double certain = certainFor(10) * (earlyDeaths + manD(65)) / manD(40);
  CHECK(plainProvision(manAged(40, 10, 10)) == Approx(certain).epsilon(0.005));
  CHECK(plainProvision(manAged(40, 0, 10)) == Approx(certain + manN(75) / manD(40)).epsilon(0.005));
  CHECK(plainProvision(manAged(70, 0, 20)) == Approx(certainFor(15) + manN(85) / manD(70)).epsilon(0.005));
  // In payment, TRSH is an annuity certain, whose monthly sum is known exactly.
  CHECK(plainProvision(manAged(70, 20, 20)) ==
        Approx((1 - std::exp(-delta * 15)) / (1 - std::exp(-delta / 12)) / 12).epsilon(1e-12));
}

TEST_CASE("a life pension is worth what the annuity routine says", "[provisions]") {
  const int step = GENERATE(1, 3, 12);
  const bool arrears = GENERATE(false, true);
  const auto factor = [&](double age, double guarantee, double deferral) {
    return annuityFactor(makehamBasis().table, {Sex::male, age, 2026},
                         {std::expm1(delta),
                          12 / step,
                          arrears ? Timing::arrears : Timing::advance,
                          0,
                          guarantee,
                          0,
                          {},
                          deferral});
  };
  const auto provision = [&](Policy policy) {
    policy.step = step;
    policy.arrears = arrears;
    policy.benefit = step / 12.0;
    return plainProvision(policy);
  };
  CHECK(provision(manAged(40)) == Approx(factor(40, 0, 25)).epsilon(1e-11));
  CHECK(provision(manAged(65, 0, 10)) == Approx(factor(65, 10, 0)).epsilon(1e-11));
  CHECK(provision(manAged(100)) == Approx(factor(100, 0, 0)).epsilon(1e-11));
}

TEST_CASE("on the technical basis, lapses and options leave the reserve as it is", "[provisions]") {
  Basis basis = plainBasis(delta);
  Product& product = basis.products[0];
  product.paidUpRates = {0.3, 0.1};
  product.surrenderRates = {0.05, 0.2, 0.1};
  product.lifelongOption = {0.4, 120};
  product.temporaryOption = {0.7, 180};
  RandomStream random(3);
  std::vector<Policy> policies(300);
  for (Policy& policy : policies) {
    policy = randomPolicy(random, 1);
    policy.product = policy.ageShift = 0;
    // Small premiums keep the reserve above 0, where a surrender value stops following it.
    policy.premium /= 1e4;
  }
  const Valuation valuation = valueAll(policies, basis);
  for (std::size_t index = 0; index < policies.size(); ++index)
    REQUIRE(valuation.provisions[index] == Approx(valuation.reserves[index].value).epsilon(1e-10));
}

TEST_CASE("the paid-up benefit has the reserve of the paying policy", "[provisions]") {
  Policy policy = manAged(45, 0, 10);
  policy.state = State::paying;
  policy.premium = 0.02;
  policy.lastPremium = policy.retirement - 1;
  const Reserve reserve = valueAll({policy}, plainBasis(delta)).reserves[0];
  CHECK(reserve.paidUpBenefit < 0.8 * policy.benefit);
  policy.state = State::paidUp;
  policy.benefit = reserve.paidUpBenefit;
  CHECK(plainProvision(policy) == Approx(reserve.value).epsilon(1e-12));
}

TEST_CASE("loadings on the provision act as a lower rate", "[provisions]") {
  Basis basis = plainBasis(delta);
  basis.products[0].expenseLoading = 0.006;
  basis.products[0].taxLoading = 0.004;
  basis.products[0].claimFactor = 1.02;
  CHECK(provisionOn(basis, manAged(40)) ==
        Approx(1.02 * provisionOn(plainBasis(delta - 0.01), manAged(40))).epsilon(1e-6));
}

TEST_CASE("a dead holder's beneficiary gets the rest of an annuity certain", "[provisions]") {
  Policy policy = manAged(50, 0, 10);
  policy.state = State::dead;
  policy.ageAtDeath = 46 * 12;
  CHECK(provisionOn(plainBasis(0), policy) == Approx(6).epsilon(1e-12));
  policy.age = 72 * 12;
  policy.ageAtDeath = 70 * 12;
  CHECK(provisionOn(plainBasis(0), policy) == Approx(3).epsilon(1e-12));
}

TEST_CASE("a stress is the basis that it describes", "[provisions]") {
  Basis basis = plainBasis(delta);
  basis.products[0].surrenderRates = {0.04};
  basis.products[0].expenseLoading = 0.01;
  Basis expected = basis;
  Product& product = expected.products[0];
  product.discount = flatDiscount(std::log(std::exp(delta) - 0.01));
  product.surrenderRates = {0.06};
  product.expenseLoading = 0.011;
  product.mortality = makehamBasis();
  product.mortality->table.male = std::make_shared<Makeham>(MakehamParameters{0.0008, 0.0000096, 0.1013});
  std::vector<Policy> policies{manAged(40), manAged(50, 10, 10)};
  policies[0].transferable = true;

  const Valuation base = valueAll(policies, basis);
  Progress progress;
  const Stress all{"", 0.8, 1.5, 1.1, -0.01};
  CHECK(valueUnder(all, policies, basis, {}, base, progress).whole.total ==
        Approx(valueAll(policies, expected).total).epsilon(1e-11));

  // Earlier deaths save on the life pension, and bring the beneficiary's forward.
  const StressedValuation heavier = valueUnder({"", 1.15}, policies, basis, {}, base, progress);
  CHECK(heavier.whole.change < 0);
  CHECK(heavier.whole.increases > 0);
  CHECK(heavier.whole.increases == heavier.provisions[1] - base.provisions[1]);
}

}  // namespace pensio::provisions
