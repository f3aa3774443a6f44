#include <cmath>

#include "api/demo/kinds.hpp"
#include "api/json/writer.hpp"
#include "formats/csv_writer.hpp"
#include "formats/dates.hpp"
#include "fund/survival/case_study.hpp"

namespace pensio::demo {
namespace {

std::string pensionerLine(int index, const survival::MadeUpPensioner& pensioner) {
  constexpr const char* statuses[] = {"healthy", "ill-health", "widowed"};
  const auto& [factors, life] = pensioner;
  const auto rounded = [](double value, double parts) {
    return formatNumber(std::round(value * parts) / parts);
  };
  CsvLine line;
  line.text("demo-" + std::to_string(index + 1))
      .text(Date{static_cast<int>(life.entryYear), 1, 1}.iso())
      .number(rounded(life.entryAge, 1e5))
      .number(rounded(life.exitAge, 1e5))
      .number(life.died ? "1" : "0")
      .number(rounded(life.pension.value_or(0), 100))
      .text(factors.male ? "male" : "female")
      .text(statuses[static_cast<int>(factors.status)])
      .number(std::to_string(factors.size))
      .text(factors.regionP ? "P" : "B")
      .number(factors.schemeType2 ? "2" : "1")
      .text(factors.largestScheme ? "yes" : "no");
  return line.finish();
}

}  // namespace

MadeUpFile pensioners(int /*count*/) {
  return {"id,entryDate,entryAge,exitAge,died,pension,sex,status,size,region,schemeType,largestScheme",
          [random = RandomStream(1)](int index) mutable {
            return pensionerLine(index, survival::drawPensioner(random));
          }};
}

}  // namespace pensio::demo
