#include <catch2/catch.hpp>

#include "support/survival_requests.hpp"

using namespace pensio;
using namespace pensio::test;

namespace {

// Made up. Every span is a multiple of four years, so that ages from dates are whole.
const std::string byAges =
    "id,entryDate,entryAge,exitAge,died,pension,sex\n"
    "a,2000-03-15,60,72,0,1000,female\n"
    "b,2000-03-15,64,68,1,2000,male\n"
    "c,2004-03-15,76,80,1,3000,female\n"
    "d,2000-03-15,72,84,0,4000,male\n"
    "e,2000-03-15,80,88,1,5000,female\n"
    "f,2004-03-15,84,92,0,6000,female\n";

std::string rejectedRows(const JsonValue& result) {
  std::string rows;
  for (const JsonValue& each : at(result, "/records/rejected").items)
    rows += toText(each["row"]) + " " + each["kind"].text + "; ";
  return rows;
}

bool warns(const JsonValue& result, const std::string& words) {
  return toText(result["warnings"]).find(words) != std::string::npos;
}

}  // namespace

TEST_CASE("Records by dates give what those by ages give", "[survival]") {
  const std::string patch = R"({"trend": true, "revaluation": 0.01, "to": "2012-03-15"})";
  const JsonValue expected = fitted(byAges, patch);
  CHECK(number(expected, "/pensions/total") == Approx(11000 + 2000 * 1.0828567056 + 8000 * 1.04060401));
  const std::string files[] = {
      "Fund of six\n\nDate of birth;Entry date;Exit date;Dead;Pension (EUR)\n"
      "15.03.1940;15.03.2000;15.03.2012;nein;1.000,00\n15.03.1936;15.03.2000;15.03.2004;ja;2.000,00\n"
      "15.03.1928;15.03.2004;15.03.2008;JA;3.000,00\n15.03.1928;15.03.2000;31.12.9999;nein;4.000,00\n"
      "15.03.1920;15.03.2000;15.03.2008;ja;5.000,00\n15.03.1920;15.03.2004;15.03.2016;ja;6.000,00\n",
      "dob,startDate,dateOfDeath,pension\n"
      "1940-03-15,2000-03-15,,1000\n1936-03-15,2000-03-15,2004-03-15,2000\n1928-03-15,2004-03-15,2008-03-15,"
      "3000\n"
      "1928-03-15,2000-03-15,NA,4000\n1920-03-15,2000-03-15,2008-03-15,5000\n1920-03-15,2004-03-15,,6000\n"};
  for (const std::string& file : files) {
    const JsonValue result = fitted(file, patch);
    CHECK(toText(result["kaplanMeier"]["steps"]) == toText(expected["kaplanMeier"]["steps"]));
    for (const char* figure :
         {"/logLikelihood", "/parameters/Time/estimate", "/pensions/total", "/records/exposure"})
      CHECK(number(result, figure) == Approx(number(expected, figure)).epsilon(1e-9));
  }
  CHECK(refused(files[1]) == "/to required");
  CHECK(refused("dob,entryDate,exitDate,died\n01/02/1940,01/02/2000,03/04/2005,1\n") ==
        "/records invalidFile");
}

TEST_CASE("Calendar time may be a year with decimals", "[survival]") {
  const JsonValue ages = fitted("born,enter,exit,event\n1800.25,60,70.5,TRUE\n1790.5,71,80,FALSE\n",
                                R"({"from": "1850-01-01"})");
  CHECK(number(ages, "/records/fromYear") == 1860.25);
  const JsonValue years =
      fitted("born,entryDate,exitDate,died\n1800.25,1860.25,1870.75,1\n1790.5,1861.5,1870.5,0\n");
  CHECK(number(years, "/logLikelihood") == number(ages, "/logLikelihood"));
}

TEST_CASE("Impossible records are left out and named by row", "[survival]") {
  const JsonValue result =
      fitted(byAges +
             "g,2000-01-01,70,69,1,1,male\nh,2000-01-01,-1,69,0,1,male\ni,2000-01-01,70,131,0,1,male\n"
             "j,2000-01-01,70,old,0,1,male\nk,2000-01-01,70,71,2,1,male\nl,2000-01-01,70,71,0,-5,male\n"
             "m,2000-01-01,70,71,0,1,male,more\nn,2000-01-01,,71,0,1,male\n");
  CHECK(number(result, "/logLikelihood") == number(fitted(byAges), "/logLikelihood"));
  CHECK(number(result, "/records/rows") == 14);
  CHECK(number(result, "/records/impossible") == 8);
  CHECK(warns(result, R"(fund.csv, row 8: \"69\" in column \"exitAge\" is below the age at entry, 70.)"));
  CHECK(warns(result, "Deaths among them: 1."));

  const JsonValue dated = fitted(
      "dob,entryDate,exitDate,dateOfDeath,died\n"
      "1940-01-01,2000-01-01,2010-01-01,2005-01-01,1\n"
      "1930-01-01,2000-01-01,2010-01-01,2011-01-01,0\n"
      "2001-01-01,2000-01-01,2010-01-01,,0\n"
      "1940-01-01,2000-01-01,1999-01-01,,0\n"
      "1940-01-01,2000-01-01,2010-01-01,2005-01-01,0\n"
      "1940-01-01,2000-01-01,,,1\n"
      "1840-01-01,2000-01-01,2010-01-01,,0\n"
      "1940-02-30,2000-01-01,2010-01-01,,0\n");
  CHECK(rejectedRows(dated) ==
        "4 impossible; 5 impossible; 6 impossible; 7 impossible; 8 impossible; 9 impossible; ");
  CHECK(number(dated, "/records/deaths") == 1);
  CHECK(number(dated, "/records/exposure") == Approx(15).margin(0.01));
}

TEST_CASE("A file in which a tenth of the records fail is refused", "[survival]") {
  std::string records = byAges;
  for (int row = 0; row < 21; ++row) records += "x,2000-01-01,70,71,2,1,male\n";
  CHECK(refused(records).starts_with("/records invalidFile; /records invalidFile"));
}

TEST_CASE("A file is refused if few rows fail but many of its deaths", "[survival]") {
  std::string records = "dob,entryDate,dateOfDeath\n";
  for (int row = 0; row < 300; ++row)
    records += row < 21   ? "1930-01-01,2000-01-01,spring 2005\n"
               : row < 40 ? "1925-01-01,2000-01-01,2005-04-01\n"
                          : "1930-01-01,2000-01-01,\n";
  CHECK(
      refused(records, R"({"to": "2010-01-01"})").starts_with("/records invalidFile; /records invalidFile"));
}

TEST_CASE("A refusal names the rows left out, which may be its cause", "[survival]") {
  CHECK(refused("entryAge,exitAge,died\n60,70,0\n70,60,1\n") ==
        "/records invalidFile; /records invalidFile; /records invalidFile");
  CHECK(refused("entryAge,exitAge,died\n60,60,1\n70,60,0\n") ==
        "/records cannotFit; /records invalidFile; /records invalidFile");
}

TEST_CASE("Of spells that start together the longest is kept, and what is lost is told first", "[survival]") {
  const JsonValue result =
      fitted(byAges + "a,2000-03-15,60,74,0,1500,female\nd,2005-03-15,77,90,1,250,male\n",
             R"({"columns": {"id": "id"}})");
  CHECK(rejectedRows(result) == "2 duplicate; 9 duplicate; ");
  CHECK(number(result, "/records/exposure") == 50);
  CHECK(at(result, "/warnings/0/code").text == "rowsLeftOut");
  CHECK(warns(result, "2 of the 8 records (0 impossible, 2 duplicate), in rows 2, 9."));
  CHECK(warns(result, "pensions, 1250 in all, are not added"));
  CHECK(warns(result, "in row 5, which does not tell of this death."));
}

TEST_CASE("A person with several spells has one pension, the last that is studied", "[survival]") {
  const std::string records = byAges + "a,2012-03-15,72,75,0,1100,female\n";
  const JsonValue whole = fitted(records, R"({"columns": {"id": "id"}})");
  CHECK(number(whole, "/pensions/lives") == 6);
  CHECK(number(whole, "/pensions/total") == 21100);
  CHECK(number(fitted(records, R"({"columns": {"id": "id"}, "to": "2012-01-01"})"), "/pensions/total") ==
        21000);
}

TEST_CASE("Whole ages, and a measurement taken as a category, are pointed out", "[survival]") {
  std::string whole = "entryAge,exitAge,died\n";
  for (int row = 0; row < 30; ++row) whole += "60," + std::to_string(65 + row) + ",1\n";
  CHECK(warns(fitted(whole), "All ages are whole years"));
  CHECK_FALSE(warns(fitted(whole + "60,70.5,1\n"), "All ages are whole years"));
  std::string records = "entryAge,exitAge,died,height\n";
  for (int row = 0; row < 11; ++row)
    records += "60,7" + std::to_string(row % 10) + ".5,1,1." + std::to_string(70 + row) + "\n";
  const JsonValue result = fitted(records, R"({"terms": ["height"]})");
  CHECK(warns(result, "Each of the 11 values"));
}

TEST_CASE("Only a named id makes duplicates, and only of spells that overlap", "[survival]") {
  const std::string records = byAges +
                              "a,2012-03-15,72,75,0,1000,female\n"  // The next spell.
                              "b,2000-03-15,64,68,1,2000,male\n"    // The same again.
                              "d,2005-03-15,77,90,0,4000,male\n"    // An overlap.
                              "c,2010-03-15,82,85,0,3000,female\n"  // After death.
                              ",2000-03-15,60,61,0,1,male\n,2000-03-15,60,62,0,1,male\n";
  const JsonValue named = fitted(records, R"({"columns": {"id": "ID"}})");
  CHECK(rejectedRows(named) == "9 duplicate; 10 duplicate; 11 impossible; ");
  CHECK(warns(named, R"(row 9: The id \"b\" is already observed at this time, in row 3.)"));
  CHECK(number(named, "/records/lives") == 9);

  const JsonValue unnamed = fitted(records);
  CHECK(number(unnamed, "/records/lives") == 12);
  CHECK(warns(unnamed, "row 9 (as row 3). "));
}

TEST_CASE("Splitting a life into spells changes no estimate", "[survival]") {
  std::string split = byAges;
  split.replace(split.find("80,88,1,5000"), 7, "80,83.5,0");
  const JsonValue result =
      fitted(split + "e,2003-09-15,83.5,88,1,5000,female\n", R"({"columns": {"id": "id"}})");
  CHECK(number(result, "/logLikelihood") == Approx(number(fitted(byAges), "/logLikelihood")).epsilon(1e-12));
  CHECK(toText(result["kaplanMeier"]["steps"]) == toText(fitted(byAges)["kaplanMeier"]["steps"]));
}

TEST_CASE("Levels are merged across spellings, ordered, and start where someone died", "[survival]") {
  const JsonValue result = fitted(
      "entryAge,exitAge,died,gender,class\n"
      "60,70,1,M,10\n61,75,1,male,9\n62,80,0,F,\n63,78,1,Female,b\n64,81,0,f,B\n65,72,0,m,2\n",
      R"({"terms": ["class"], "groups": ["gender", "class"]})");
  std::string levels;
  for (const JsonValue& group : result["groups"].items)
    levels += group["level"].text + ":" + toText(group["lives"]) + " ";
  CHECK(levels == "F:3 M:3 2:1 9:1 10:1 b:2 (empty):1 ");
  CHECK(at(result, "/baselines/class").text == "9");
  CHECK(warns(result, "are taken as one level"));
  CHECK(warns(result, "nobody died in that level"));
}

TEST_CASE("Signs tell levels apart, and the way in which an accent is stored does not", "[survival]") {
  const JsonValue result =
      fitted("entryAge,exitAge,died,class\n60,70,1,A+\n61,75,1,a-\n62,80,0,K\u00f6ln\n63,78,1,KO\u0308LN\n",
             R"({"groups": ["class"]})");
  CHECK(result["groups"].items.size() == 3);
}

TEST_CASE("Deaths after the exit, and exits that may be in another column, get a warning", "[survival]") {
  const std::string rows =
      "1940-03-15,2000-03-15,,\n1936-03-15,2000-03-15,2004-03-15,\n1928-03-15,2004-03-15,2008-03-15,2008-03-"
      "01\n";
  const auto notes = [&rows](const std::string& exits, const std::string& words) {
    return warns(fitted("dob,entryDate,dateOfDeath," + exits + "\n" + rows, R"({"to": "2012-01-01"})"),
                 words);
  };
  CHECK(notes("dateOfLeaving", "after the exit are not counted, in 1 of the records"));
  CHECK_FALSE(notes("dateOfLeaving", "no column of exits"));
  CHECK(notes("uitDienst", R"(If one of \"uitDienst\" holds exits)"));
}

TEST_CASE("A basis fitted to one sex says so", "[survival]") {
  const JsonValue result = fitted("entryAge,exitAge,died,sex\n60,80,1,m\n60,90,1,m\n65,85,0,m\n70,84,1,m\n");
  CHECK(at(result, "/mortality/laws").find("female") == nullptr);
  const auto annuityWarnings = [&result](const std::string& sex) {
    return warnings(run("annuity", R"({"age": 65, "rate": 0.02, "sex": ")" + sex + R"(", "mortality": )" +
                                       toText(result["mortality"]) + "}"));
  };
  CHECK(annuityWarnings("female").ends_with("tableOfOneSex"));
  CHECK(annuityWarnings("male").empty());
}
