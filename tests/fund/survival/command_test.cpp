#include <catch2/catch.hpp>

#include "support/survival_requests.hpp"

using namespace pensio;
using namespace pensio::test;

TEST_CASE("Each law reaches the maximum that SciPy finds from thirty starts", "[survival]") {
  struct Known {
    std::string law;
    double logLikelihood, age, ageError, male, correlation;
  };
  // BFGS on a NumPy likelihood, with the Hessian by differences of its gradient.
  const Known all[] = {{"gompertz", -952.6127275, 0.1058012, 0.0071951, 0.648959, 0.072044},
                       {"makeham", -948.4839559, 0.1513382, 0.0188851, 0.746831, 0.043410},
                       {"perks", -953.8736250, 0.1132823, 0.0081442, 0.733818, 0.153182},
                       {"beard", -952.6127275, 0.1058012, 0.0071951, 0.648959, 0.072044},
                       {"makeham-perks", -947.2067065, 0.1874228, 0.0261191, 0.958466, 0.206199},
                       {"makeham-beard", -946.7624735, 0.2225002, 0.0494162, 1.205244, 0.690700}};
  const std::string records = demoPensioners(1500);
  for (const Known& known : all) {
    CAPTURE(known.law);
    const JsonValue result =
        fitted(records, R"({"terms": ["sex"], "groups": [], "law": ")" + known.law + "\"}");
    CHECK(number(result, "/logLikelihood") == Approx(known.logLikelihood).epsilon(1e-9));
    CHECK(number(result, "/aic") ==
          2 * (static_cast<double>(result["parameters"].items.size()) - number(result, "/logLikelihood")));
    CHECK(number(result, "/parameters/Age/estimate") == Approx(known.age).margin(1e-6));
    CHECK(number(result, "/parameters/Age/standardError") == Approx(known.ageError).margin(1e-6));
    CHECK(number(result, "/parameters/sex.male/estimate") == Approx(known.male).margin(1e-5));
    CHECK(number(result, "/correlations/Age/sex.male") == Approx(known.correlation).margin(1e-5));
    CHECK(warnings(result) == (known.law == "beard" ? "/law notIdentified" : ""));
    if (known.law != "beard") continue;
    CHECK(at(result, "/parameters/Beard/status").text == "boundary");
    CHECK(at(result, "/parameters/Beard").find("standardError") == nullptr);
    CHECK(number(run("annuity", R"({"age": 65, "mortality": )" + toText(result["mortality"]) + "}"),
                 "/factor") > 10);
  }
}

TEST_CASE("Without a law, the lowest AIC wins among those that have the terms", "[survival]") {
  const JsonValue result = fitted(demoPensioners(300), R"({"law": null, "terms": ["sex:Makeham"]})");
  const std::vector<JsonValue>& laws = result["laws"].items;
  REQUIRE(laws.size() == 3);
  CHECK(laws[0]["law"].text == result["law"].text);
  CHECK(laws[0]["aic"].number < laws[1]["aic"].number);
}

TEST_CASE("Each profile's basis is taken as it stands by annuity, project and a set", "[survival]") {
  const JsonValue result = fitted(demoPensioners(1000), R"({"terms": ["sex", "status"], "trend": true})");
  CHECK(number(result, "/valuation/year") == 2012);
  CHECK(result.find("mortality") == nullptr);
  REQUIRE(result["profiles"].items.size() == 6);
  const std::string annuity =
      R"({"age": 65, "year": 2012, "rate": 0.03, "paymentsPerYear": 1, "timing": "arrears"})";
  for (const JsonValue& profile : result["profiles"].items) {
    for (const char* key : {"mortality", "mortalityBySex"}) {
      const std::string basis =
          R"({"sex": ")" + profile["levels"]["sex"].text + R"(", "mortality": )" + toText(profile[key]) + "}";
      const JsonValue priced = run("annuity", merged(annuity, basis));
      CHECK(number(priced, "/factor") + 0.5 == number(profile, "/cohort/annuityFactor"));
      CHECK(number(priced, "/lifeExpectancy") == number(profile, "/cohort/lifeExpectancy"));
    }
  }

  const std::string basis = toText(at(result, "/profiles/1/mortalityBySex"));
  const std::string bare =
      merged(toText(run("assumptions", "{}")["set"]), R"({"name": "own", "mortality": null})");
  const std::string member = R"({"member": {"age": 64, "salary": 30000}, "simulation": {"scenarios": 100}, )";
  const JsonValue direct = run("project", member + R"("mortality": )" + basis + "}");
  const JsonValue bySet =
      run("project", member + R"("assumptions": )" + merged(bare, R"({"mortality": )" + basis + "}") + "}");
  CHECK(number(direct, "/annuityFactor") == number(bySet, "/annuityFactor"));
}

TEST_CASE("A model measured against itself is at 100%", "[survival]") {
  const std::string records = demoPensioners(1000);
  const JsonValue first = fitted(records, R"({"terms": ["sex"]})");
  const JsonValue result =
      fitted(records, R"({"terms": ["sex"], "bootstrap": {"samples": 100}, "standard": )" +
                          toText(first["mortality"]) + "}");
  for (const char* who : {"", "/female", "/male"})
    CHECK(number(result, std::string("/actualOverExpected") + who + "/lives/ratio") ==
          Approx(1).margin(0.005));
  CHECK(number(result, "/profiles/1/ofStandard") == Approx(1).margin(1e-6));
  CHECK(number(result, "/bootstrap/lives/mean") == Approx(1).margin(0.03));
  CHECK(number(result, "/bootstrap/size") == 1000);
}

TEST_CASE("Baselines, bands and the scheme's test agree with the plain fits", "[survival]") {
  const std::string records = demoPensioners(600);
  const JsonValue plain = fitted(records, R"({"scheme": {"column": "region", "name": "p"}})");
  const JsonValue byRegion = fitted(records, R"({"terms": ["region"], "baselines": {"region": "P"}})");
  CHECK(number(plain, "/scheme/estimate") == Approx(-number(byRegion, "/parameters/region.B/estimate")));
  CHECK(number(plain, "/scheme/likelihoodRatio") ==
        Approx(2 * (number(byRegion, "/logLikelihood") - number(plain, "/logLikelihood"))));

  const JsonValue searched = fitted(records, R"({"terms": ["pension"], "bands": {"count": 2}})");
  CHECK(number(searched, "/bands/tried") == 19);
  const JsonValue given = fitted(records, R"({"terms": ["pension"], "bands": {"borders": )" +
                                              toText(at(searched, "/bands/borders")) + "}}");
  CHECK(toText(given["parameters"]) == toText(searched["parameters"]));
}

TEST_CASE("A survival request's faults are reported at their fields", "[survival]") {
  const std::string records = demoPensioners(150);
  CHECK(
      refused(records, R"({"terms": ["sex:Beard", "regoin"], "columns": {"exitAge": "left"}, "sede": 1})") ==
      "/terms/0 conflict; /columns/exitAge unknownChoice; /terms/1 unknownChoice; /sede unknownField");
  CHECK(refused(records, R"({"terms": ["id", "sex", "SEX"]})") == "/terms/0 tooLarge; /terms/2 conflict");
  CHECK(refused(records, R"({"terms": ["died"]})") == "/terms/0 conflict");
  CHECK(refused(records, R"({"terms": ["sex"], "baselines": {"sex": "men", "size": "1"}})") ==
        "/baselines/sex unknownChoice; /baselines/size unknownField");
  CHECK(refused(records, R"({"parameters": {"Intercept": -10, "age": 0.1}})") ==
        "/parameters/age unknownField; /parameters required");
  CHECK(refused(records, R"({"parameters": {"Intercept": 900, "Age": 0.1}})") == "/parameters cannotFit");
  CHECK(refused(records, R"({"bands": {"count": 3}})") == "/bands conflict");
  CHECK(refused(records, R"({"terms": ["pension"], "bands": {"borders": [1e9]}})") ==
        "/bands/borders conflict");
  CHECK(refused(records, R"({"bootstrap": {"samples": 100000, "size": 100000}})") == "/bootstrap tooLarge");
  CHECK(refused(records, R"({"fromAge": 120})") == "/records invalidFile");
  CHECK(refused("entryAge,exitAge,died\n60,70,1\n", R"({"trend": true})") == "/trend conflict");
  CHECK(refused("entryAge,exitAge,died\n60,70,0\n") == "/records cannotFit");
  CHECK(refused("entryAge,exitAge,died\n60,60,1\n") == "/records cannotFit");
  CHECK(refused("entryAge,exitAge,died\n") == "/records invalidFile");
}

TEST_CASE("A fit without a maximum gives a warning and no basis, under every law", "[survival]") {
  for (const char* law : {R"("gompertz")", R"("makeham-beard")"}) {
    const JsonValue result =
        fitted("entryAge,exitAge,died\n60,70,1\n", std::string(R"({"law": )") + law + "}");
    CHECK(result["converged"].number == 0);
    CHECK(warnings(result).starts_with("/law notConverged"));
    CHECK(result.find("mortality") == nullptr);
    CHECK(at(result, "/profiles/0").find("lifeExpectancy") == nullptr);
  }
}

TEST_CASE("A survival fit can be cancelled", "[survival]") {
  RunOptions options = withRecords(demoPensioners(100));
  int reports = 0;
  options.onProgress = [&reports](double) { return ++reports < 3; };
  CHECK(faults("survival", survivalRequest(), options) == " cancelled");
}
