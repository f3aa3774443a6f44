#include "api/longevity/result.hpp"

#include "api/write_tables.hpp"
#include "fund/longevity/buffer_measures.hpp"
#include "fund/longevity/trend_comparison.hpp"

namespace pensio::longevity {
namespace {

void writeSpread(JsonWriter& out, std::string_view key, const Spread& spread) {
  constexpr std::string_view keys[] = {"p0_5", "p2_5", "p5", "p50", "p95", "p97_5", "p99_5"};
  out.object(key, [&] {
    out.number("mean", spread.mean);
    out.number("sd", spread.sd);
    for (std::size_t level = 0; level < spreadLevels.size(); ++level)
      out.number(keys[level], spread.quantiles[level]);
  });
}

void writeOutcome(JsonWriter& out, const Valuation& valuation, const BufferRule& rule, double buffer) {
  const BufferOutcome outcome = measureBuffer(valuation, rule, buffer);
  out.number("buffer", buffer);
  out.number("amount", buffer * valuation.expectedLiabilities);
  writeSpread(out, "adjustment", outcome.adjustment);
  writeSpread(out, "flow", outcome.flow);
  writeSpread(out, "bufferAfter", outcome.bufferAfter);
  out.object("probability", [&] {
    out.number("inflow", outcome.inflow);
    out.number("untouched", outcome.untouched);
    out.number("partlyUsed", outcome.partlyUsed);
    out.number("emptied", outcome.emptied);
    out.number("belowFloor", outcome.broken);
  });
  out.number("cutPrevented", outcome.cutPrevented);
}

void writeYear(JsonWriter& out, const LongRunYear& year) {
  out.number("year", year.year);
  out.number("members", year.members);
  out.number("wealth", year.wealth);
  out.object("probability", [&] {
    out.number("dry", year.dry);
    out.number("dryByThen", year.dryByThen);
    out.number("membersLeft", year.hasMembers);
  });
  writeSpread(out, "buffer", year.buffer);
  writeSpread(out, "adjustment", year.adjustment);
  writeSpread(out, "benefit", year.benefit);
  writeSpread(out, "benefitWithoutBuffer", year.benefitWithoutBuffer);
}

}  // namespace

void writeTrend(JsonWriter& out, const Request& request) {
  out.number("correlation", request.basis.correlation);
  if (request.estimatedCorrelation) out.number("estimatedCorrelation", *request.estimatedCorrelation);
  for (std::size_t sex = 0; sex < 2; ++sex) {
    const EvolvingTable& table = request.basis.tables[sex];
    out.object(sexNames[sex], [&] {
      out.number("firstYear", table.parameters().firstYear);
      writeNumbers(out, "kappa", table.parameters().kappa);
      out.number("drift", table.parameters().drift);
      out.number("variance", table.parameters().variance);
      writeNumbers(out, "ar", table.arima() ? table.arima()->ar() : std::span<const double>());
      writeNumbers(out, "ma", table.arima() ? table.arima()->ma() : std::span<const double>());
      writeNumbers(out, "forecast", table.kappas().subspan(1, 50));
    });
  }
}

void writeComparison(JsonWriter& out, const Basis& basis,
                     const BySex<std::vector<std::optional<double>>>& errors) {
  out.object("testYears", [&] {
    for (std::size_t sex = 0; sex < 2; ++sex)
      out.number(sexNames[sex], static_cast<double>(testYears(basis.tables[sex].parameters().kappa.size())));
  });
  out.objects("models", comparedOrders, [&](const ArimaOrder& order) {
    out.number("p", order.p);
    out.number("d", order.d);
    out.number("q", order.q);
    for (std::size_t sex = 0; sex < 2; ++sex) {
      if (const std::optional<double>& error = errors[sex][&order - comparedOrders])
        out.number(sexNames[sex], *error);
    }
  });
}

void writeAnnuityChange(JsonWriter& out, const Basis& basis, const Horizon& horizon) {
  for (std::size_t sex = 0; sex < 2; ++sex) {
    out.object(sexNames[sex], [&] {
      int age = basis.tables[sex].parameters().firstAge;
      for (const Spread& change : horizon.annuityChange[sex]) writeSpread(out, std::to_string(age++), change);
    });
  }
}

void writeValuation(JsonWriter& out, const Valuation& valuation, const BufferQuestions& questions,
                    double held) {
  out.number("rate", valuation.rate);
  out.number("wealth", valuation.wealthToday);
  out.number("liabilities", valuation.expectedLiabilities);
  writeSpread(out, "adjustment", uniformAdjustment(valuation));
  out.objects("regimes", questions.regimes, [&](const BufferRule& rule) {
    out.number("floor", rule.floor);
    out.number("cap", rule.cap);
    out.objects("needed", questions.confidences, [&](double confidence) {
      out.number("confidence", confidence);
      writeOutcome(out, valuation, rule, bufferNeeded(valuation, rule.floor, confidence));
    });
    out.object("held", [&] { writeOutcome(out, valuation, rule, held); });
  });
}

void writeLongRun(JsonWriter& out, const LongRunSettings& settings, const LongRun& result) {
  out.number("dryProbability", result.dry);
  out.number("openingBuffer", settings.rules.openingBuffer);
  out.number("largestImbalance", result.largestImbalance);
  out.objects("years", result.years, [&](const LongRunYear& year) { writeYear(out, year); });
  out.objects("generations", result.generations, [&](const Generation& generation) {
    out.number("age", generation.age);
    out.number("value", generation.value);
    writeSpread(out, "gain", generation.gain);
    out.number("lossProbability", generation.chanceOfLoss);
  });
}

}  // namespace pensio::longevity
