#include <algorithm>
#include <cmath>

#include "api/commands.hpp"
#include "api/output.hpp"
#include "api/write.hpp"
#include "formats/csv_writer.hpp"
#include "formats/dates.hpp"
#include "numerics/portable_math.hpp"
#include "numerics/random_key.hpp"

namespace pensio {
namespace {

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(splitMix(seed)) {}

  double uniform() { return (static_cast<double>(splitMix(state_++) >> 12) + 0.5) * 0x1p-52; }
  int below(int count) { return static_cast<int>(uniform() * count); }
  double lognormal(double spread) { return portable::exp(spread * portable::normalQuantile(uniform())); }

 private:
  std::uint64_t state_;
};

std::string madeUpMember(int index, Dice& dice) {
  constexpr const char* styles[] = {"cautious", "balanced", "balanced", "adventurous"};
  const int age = 21 + dice.below(43);
  const Date birth{2026 - age, 1 + dice.below(12), 1 + dice.below(28)};
  const double salary =
      std::round(std::clamp((22000 + 350 * (age - 21)) * dice.lognormal(0.4), 11000.0, 190000.0));
  const int employee = 2 + dice.below(6);
  const int employer = 3 + dice.below(8);
  const double balance = std::round(salary * (employee + employer) / 100 * (age - 21) * dice.uniform());
  CsvLine line;
  line.text("demo-" + std::to_string(index + 1))
      .text(birth.iso())
      .text(dice.below(2) == 0 ? "female" : "male");
  for (const double figure : {salary, balance, 65.0 + dice.below(4), employee / 100.0, employer / 100.0}) {
    line.number(formatNumber(figure));
  }
  return line.text(styles[dice.below(4)]).finish();
}

}  // namespace

void commands::demo(const Job& job) {
  const Field request = job.reader.root();
  constexpr std::string_view kinds[] = {"members"};
  static_cast<void>(request["kind"].choice(kinds));
  const int count = request["count"].integer({1, 1e7});
  job.reader.finish();

  job.progress.expect(count);
  CsvOutput output(job, "");
  output.write("id,dateOfBirth,sex,salary,balance,retirementAge,employee,employer,strategy\n");
  Dice dice(1);
  constexpr int rowsBetweenReports = 4096;
  for (int index = 0; index < count; ++index) {
    output.write(madeUpMember(index, dice));
    if ((index + 1) % rowsBetweenReports == 0) job.progress.advance(rowsBetweenReports);
  }
  job.out.text("version", version());
  write(job.out, "warnings", job.reader.warnings());
  job.out.text("note", "These data are made up.");
  output.finish();
}

}  // namespace pensio
