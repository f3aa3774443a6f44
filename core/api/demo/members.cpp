#include <algorithm>
#include <cmath>

#include "api/demo/kinds.hpp"
#include "api/json/writer.hpp"
#include "formats/csv_writer.hpp"
#include "formats/dates.hpp"
#include "numerics/random_stream.hpp"

namespace pensio::demo {
namespace {

std::string madeUpMember(int index, RandomStream& random) {
  constexpr const char* styles[] = {"cautious", "balanced", "balanced", "adventurous"};
  const auto below = [&random](std::size_t count) { return static_cast<int>(random.below(count)); };
  const int age = 21 + below(43);
  const Date birth{2026 - age, 1 + below(12), 1 + below(28)};
  const double salary = std::round(
      std::clamp((22000 + 350 * (age - 21)) * portable::exp(0.4 * random.normal()), 11000.0, 190000.0));
  const int employee = 2 + below(6);
  const int employer = 3 + below(8);
  const double balance = std::round(salary * (employee + employer) / 100 * (age - 21) * random.uniform());
  CsvLine line;
  line.text("demo-" + std::to_string(index + 1)).text(birth.iso()).text(below(2) == 0 ? "female" : "male");
  for (const double figure : {salary, balance, 65.0 + below(4), employee / 100.0, employer / 100.0}) {
    line.number(formatNumber(figure));
  }
  return line.text(styles[below(4)]).finish();
}

}  // namespace

MadeUpFile members(int /*count*/) {
  return {"id,dateOfBirth,sex,salary,balance,retirementAge,employee,employer,strategy",
          [random = RandomStream(1)](int index) mutable { return madeUpMember(index, random); }};
}

}  // namespace pensio::demo
