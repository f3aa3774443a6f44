#include "member/annuity_prices.hpp"

#include <algorithm>
#include <cmath>

#include "member/member_kernels.hpp"
#include "numerics/portable_math.hpp"

namespace pensio {
namespace {

static_assert(trendNodes.size() == CurveTerm::maxCoefficients);

std::size_t nodeCount(const Plan& plan) { return plan.payout.randomMortalityTrend ? trendNodes.size() : 1; }

Annuitant annuitantAt(const Plan& plan, double trend) {
  Annuitant annuitant = plan.annuitant();
  annuitant.trend = trend;
  return annuitant;
}

TrendPolynomial flatPrice(const Plan& plan) {
  const AnnuityTerms terms = plan.payout.pool ? plan.payout.poolTerms() : plan.payout.annuity;
  const auto exact = [&](double trend) {
    return annuityFactor(plan.lifeTable, annuitantAt(plan, trend), terms);
  };
  std::vector<double> values(nodeCount(plan));
  for (std::size_t node = 0; node < values.size(); ++node) values[node] = exact(trendNodes[node]);
  TrendPolynomial price(std::move(values));
  for (const double between : {-2.6, 2.6}) {
    if (plan.payout.randomMortalityTrend && std::abs(price(between) / exact(between) - 1) > 1e-4) {
      throw TrendTooVolatile();
    }
  }
  return price;
}

std::vector<CurveTerm> curveTerms(const Plan& plan, const MarketModel& model) {
  const AnnuityTerms& annuity = plan.payout.annuity;
  const double retirement = plan.member.months() * monthLength;
  const RateFactors meanFactors = model.rates.meanFactors(retirement);
  std::vector<double> discounts;
  std::vector<std::vector<double>> weights;  // by whole year, then trend node
  for (std::size_t node = 0; node < nodeCount(plan); ++node) {
    const std::vector<double> payments =
        expectedPayments(plan.lifeTable, annuitantAt(plan, trendNodes[node]), annuity);
    for (std::size_t index = 0; index < payments.size(); ++index) {
      const double time = paymentTime(annuity, index);
      if (index == discounts.size()) {
        discounts.push_back(
            portable::exp(model.rates.logBondPrice(model.curve, retirement, retirement + time, meanFactors)));
      }
      // Lagrange's cubic shares the payment out among the four nearest years.
      const auto first = static_cast<std::size_t>(std::max(0.0, time - 1));
      const double u = time - static_cast<double>(first);
      const double shares[] = {(1 - u) * (u - 2) * (u - 3) / 6, u * (u - 2) * (u - 3) / 2,
                               u * (1 - u) * (u - 3) / 2, u * (u - 1) * (u - 2) / 6};
      while (weights.size() < first + 4) weights.emplace_back(nodeCount(plan));
      for (std::size_t i = 0; i < 4; ++i)
        weights[first + i][node] += shares[i] * payments[index] * discounts[index];
    }
  }
  std::vector<CurveTerm> terms(weights.size());
  for (std::size_t year = 0; year < terms.size(); ++year) {
    terms[year].durationX = static_cast<float>(decayIntegral(model.rates.a, static_cast<double>(year)));
    terms[year].durationY = static_cast<float>(decayIntegral(model.rates.b, static_cast<double>(year)));
    const TrendPolynomial weight(weights[year]);
    std::copy(weight.coefficients().begin(), weight.coefficients().end(), terms[year].weight);
  }
  return terms;
}

}  // namespace

Outcomes annuityPrices(const Plan& plan, const Scenarios& scenarios, const Accumulation& accumulation) {
  const TrendPolynomial flat = flatPrice(plan);
  const auto trendIn = [&scenarios](int scenario) {
    return scenarios.sampler().lifeDraws(scenario).mortalityTrend;
  };
  Outcomes prices(scenarios.count(), flat(0));
  if (!plan.payout.pricedOnCurve || plan.payout.pool) {
    for (int scenario = 0; plan.payout.randomMortalityTrend && scenario < scenarios.count(); ++scenario) {
      prices[scenario] = flat(trendIn(scenario));
    }
    return prices;
  }
  const std::vector<CurveTerm> terms = curveTerms(plan, *scenarios.model());
  const CurvePricing pricing{terms.data(), static_cast<int>(terms.size()), trendNodes.data(),
                             static_cast<int>(nodeCount(plan))};
  for (int first = 0; first < scenarios.count(); first += blockSize) {
    float trends[blockSize];
    float priced[blockSize];
    for (int at = 0; at < blockSize; ++at) trends[at] = trendIn(first + at);
    withKernels<MemberKernels>([&](auto kernels) {
      kernels.priceOnCurve(pricing, &accumulation.x[first], &accumulation.y[first], trends, priced);
    });
    std::copy_n(priced, std::min(blockSize, scenarios.count() - first), prices.begin() + first);
  }
  return prices;
}

Outcomes fixedAnnuityPrices(Plan plan, const Scenarios& scenarios, const Accumulation& accumulation) {
  plan.payout.pool.reset();
  return annuityPrices(plan, scenarios, accumulation);
}

}  // namespace pensio
