#include "api/commands.hpp"
#include "api/longevity/result.hpp"
#include "api/write.hpp"
#include "fund/longevity/buffer_measures.hpp"
#include "fund/longevity/trend_comparison.hpp"
#include "mortality/lee_carter_fit.hpp"

namespace pensio {
namespace longevity {
namespace {

/// For one sex, in years of a scenario.
constexpr double workOfComparison = 2e4;

void addComparison(const Job& job, const Basis& basis) {
  BySex<std::vector<std::optional<double>>> errors;
  for (std::size_t sex = 0; sex < 2; ++sex)
    errors[sex] = compareTrends(basis.tables[sex].parameters().kappa, job.progress, workOfComparison);
  job.out.object("trendComparison", [&] { writeComparison(job.out, basis, errors); });
}

void addFund(const Job& job, const Request& request, const std::vector<Valuation>& valuations) {
  JsonWriter& out = job.out;
  const BufferQuestions& questions = request.buffers;
  const Valuation& first = valuations.front();
  const BufferRule& regime = questions.regimes.front();
  const double held =
      questions.held.value_or(bufferNeeded(first, regime.floor, questions.confidences.front()));
  out.object("fund", [&] {
    Group all;
    for (const Group& group : request.fund) all.add(group);
    out.number("members", all.number);
    out.objects("rates", valuations, [&](const Valuation& each) {
      writeValuation(out, each, questions, held);
      job.progress.advance(0);
    });
  });
  if (!request.longRun) return;
  LongRunSettings settings = *request.longRun;
  settings.rules.rate = first.rate;
  settings.rules.buffer.floor = regime.floor;
  settings.rules.buffer.cap = regime.cap;
  settings.rules.openingBuffer = held * first.expectedLiabilities;
  const LongRun result = simulateLongRun(request.basis, settings, request.fund, job.progress);
  out.object("longRun", [&] { writeLongRun(out, settings, result); });
}

void answer(const Job& job, const Request& request) {
  JsonWriter& out = job.out;
  const Basis& basis = request.basis;
  job.progress.expect(request.horizon.scenarios + (request.compareTrends ? 2 * workOfComparison : 0) +
                      (request.longRun ? request.longRun->years * request.longRun->scenarios : 0));
  out.text("version", version());
  write(out, "warnings", job.reader.warnings());
  out.text("lifeTable", request.tableName);
  out.number("year", basis.tables[0].year());
  out.number("seed", static_cast<double>(basis.seed));
  out.number("scenarios", request.horizon.scenarios);
  job.reader.echo(out, "inputs");
  out.object("trend", [&] { writeTrend(out, request); });
  if (request.compareTrends) addComparison(job, basis);
  const Horizon horizon = simulateHorizon(basis, request.horizon, request.fund, job.progress);
  out.object("annuityChange", [&] { writeAnnuityChange(out, basis, horizon); });
  if (!request.fund.empty()) addFund(job, request, horizon.valuations);
}

}  // namespace
}  // namespace longevity

void commands::longevity(const Job& job) {
  try {
    pensio::longevity::answer(job, pensio::longevity::readRequest(job.reader));
  } catch (const CannotFit& error) {
    refuse("/mortality", "cannotFit", error.what());
  } catch (const NotFinite&) {
    refuse("/mortality", "overflow",
           "Mortality moves so far in some scenarios that they cannot be computed.");
  }
}

}  // namespace pensio
