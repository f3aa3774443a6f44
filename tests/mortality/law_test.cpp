#include "mortality/law.hpp"

#include <catch2/catch.hpp>
#include <cmath>

#include "mortality/experience.hpp"
#include "mortality/rate_table.hpp"
#include "numerics/random_stream.hpp"
#include "support/requests.hpp"

using namespace pensio;
using namespace pensio::test;

TEST_CASE("Each law's hazard is the integral of its force", "[law]") {
  RandomStream random(7);
  for (int trial = 0; trial < 120; ++trial) {
    const double beta = trial % 5 == 0 ? 0.01 : 0.3 * random.uniform() - 0.1;
    const LawParameters given{.law = static_cast<Law>(trial % 6),
                              .alpha = -8 * random.uniform() - 70 * beta,
                              .beta = beta,
                              .epsilon = -2 - 5 * random.uniform(),
                              .rho = 30 * random.uniform() - 20,
                              .trend = -0.01};
    const MortalityLaw law(given);
    constexpr int steps = 400;
    double simpson = 0;
    for (int step = 0; step <= steps; ++step) {
      const double time = 30.0 * step / steps;
      simpson +=
          (step % steps == 0 ? 1 : 2 + 2 * (step % 2)) * law.force(61.5 + time, 2010 + time) * 10 / steps;
    }
    CHECK(law.hazard(61.5, 2010, 30) == Approx(simpson).epsilon(1e-8));
  }
}

TEST_CASE("A law prices the annuity that Richards, Kaufhold and Rosenbusch print", "[law]") {
  const std::string request = R"({"age": 65, "rate": 0.03, "paymentsPerYear": 1, "timing": "arrears",
    "mortality": {"law": "makeham-beard", "alpha": -8.3782176, "beta": 0.0747094, "rho": 0.247414, "epsilon": -4.80978}})";
  const JsonValue result = run("annuity", request);
  CHECK(number(result, "/factor") == Approx(10.099).margin(0.001));
  CHECK(number(result, "/lifeExpectancy") == Approx(13.83).margin(0.006));
  CHECK(warnings(result).empty());
  CHECK(warnings(run("annuity", merged(request, R"({"mortality": {"beta": 0.747}})"))) ==
        "/mortality implausibleMortality");
  CHECK(faults("annuity", merged(request, R"({"mortality": {"law": "makeham"}})")) ==
        "/mortality/rho conflict");
  CHECK(faults("annuity", merged(request, R"({"mortality": {"epsilon": null}})")) ==
        "/mortality/epsilon required");
  CHECK(faults("annuity", merged(request, R"({"mortality": {"law": "weibull"}})")) ==
        "/mortality/law unknownChoice");
}

TEST_CASE("Experience factors give the table of the multiplied chances", "[law]") {
  const auto table = [](std::vector<double> qx) {
    return std::make_shared<RateTable>(DeathProbabilities{.firstAge = 60, .qx = {std::move(qx)}});
  };
  const auto check = [&](std::vector<double> factors, std::vector<double> expected) {
    const ExperienceMortality adjusted(table({0.1, 0.2, 0, 0.4, 0.5, 1}), {61, std::move(factors)});
    const auto multiplied = table(std::move(expected));
    for (const double age : {60.0, 61.25}) {
      for (int eighths = 0; eighths < 56; ++eighths) {
        CHECK(adjusted.survival(age, 2020, 0).after(eighths / 8.0) ==
              Approx(multiplied->survival(age, 2020, 0).after(eighths / 8.0)).margin(1e-13).epsilon(0));
      }
    }
  };
  check({0.5, 3, 2, 0, 0.1}, {0.1, 0.1, 0, 0.8, 0, 1});
  check({1, 1, 3}, {0.1, 0.2, 0, 1});
}

TEST_CASE("A request's experience factors hold for their own sex", "[law]") {
  const auto expectancy = [](const std::string& sex, const std::string& more) {
    return number(run("annuity", R"({"age": 65, "sex": ")" + sex + R"(", "mortality": {"table": "nl-2023")" +
                                     more + "}}"),
                  "/lifeExpectancy");
  };
  const std::string spared = R"(, "experience": {"male": {"firstAge": 65, "factors": [0, 0]}})";
  CHECK(expectancy("male", spared) > expectancy("male", "") + 0.2);
  CHECK(expectancy("female", spared) == expectancy("female", ""));
}
