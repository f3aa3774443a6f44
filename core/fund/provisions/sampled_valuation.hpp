// Valuing a sample of the policies, with the accounting products as strata.
#pragma once

#include "fund/provisions/valuation.hpp"
#include "fund/sampling/study.hpp"

namespace pensio::provisions {

/// The products that have policies, in their order.
struct Strata {
  std::vector<std::size_t> products;
  /// Places among all policies.
  std::vector<std::vector<std::uint32_t>> members;
  std::vector<sampling::Stratum> known;

  /// `provisions` are those of all policies.
  [[nodiscard]] std::vector<sampling::Census> census(std::span<const double> provisions) const;
};

/// `sizes` and each of `auxiliaries` have a figure for each policy.
Strata stratify(std::span<const Policy> policies, std::span<const double> sizes,
                std::span<const std::span<const double>> auxiliaries);

struct SampledValuation {
  /// Those drawn, with the weights of the regression estimator.
  std::vector<Policy> policies;
  std::vector<double> weights;
  /// Under those weights, so that its cash flows are worth the regression estimate.
  Valuation valuation;
  sampling::ByStratum<sampling::Estimates> estimates;
  /// By stratum.
  std::vector<std::size_t> sizes;
};

/// There is a design for each stratum. The sample is the first that `repeatSampling` draws from the seed.
SampledValuation valueSample(std::span<const Policy> policies, const Basis& basis, const Strata& strata,
                             std::span<const sampling::Design> designs, std::uint64_t seed);

}  // namespace pensio::provisions
