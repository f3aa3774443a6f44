// A survival model after Richards, Kaufhold and Rosenbusch (2013). Each life follows the same law
// (mortality/law.hpp), whose alpha, beta, epsilon and rho are each a baseline plus one parameter for each
// level of a risk factor that the life is in. The time trend is the same for all.
#pragma once

#include "fund/survival/portfolio.hpp"
#include "mortality/law.hpp"

namespace pensio::survival {

inline constexpr std::size_t maxCombinations = 10000;

/// The law's alpha, beta, trend, epsilon and rho.
enum class Component : std::uint8_t { level, age, time, makeham, beard };

inline constexpr std::string_view componentNames[] = {"Intercept", "Age", "Time", "Makeham", "Beard"};

/// A risk factor's effect on one component. Without a factor, it is the component's baseline.
struct Term {
  const Factor* factor = nullptr;
  Component component = Component::level;

  /// "sex", "sex:Age" or "Time".
  [[nodiscard]] std::string name() const;
  [[nodiscard]] bool suits(Law law) const;

  bool operator==(const Term&) const = default;
};

inline constexpr Term timeTrend{nullptr, Component::time};

struct Parameter {
  Term term;
  Level level = 0;

  /// "Age", "sex.male" or "sex.male:Age".
  [[nodiscard]] std::string name() const;
};

/// One level for each of a model's factors.
using Combination = std::vector<Level>;

/// Its factors must outlive it.
struct Model {
  Law law = Law::gompertz;
  /// Those of the risk factors, and perhaps `timeTrend`.
  std::vector<Term> terms = {};

  [[nodiscard]] bool has(const Term& term) const;
  /// Each once, in the order of the terms.
  [[nodiscard]] std::vector<const Factor*> factors() const;
  /// The baselines, starting with the intercept and the age, and then the risk factors'.
  [[nodiscard]] std::vector<Parameter> parameters() const;
  /// The indices of the parameters that a combination has.
  [[nodiscard]] std::vector<std::size_t> parametersOf(const Combination& combination) const;
  [[nodiscard]] LawParameters lawOf(const Combination& combination, std::span<const double> values) const;
};

/// The combinations that occur, in the order of their levels.
struct Combinations {
  std::vector<Combination> all;
  /// By life, an index into `all`.
  std::vector<std::uint32_t> of;
};

/// Throws CannotFit beyond `maxCombinations`.
Combinations combine(const Model& model, std::size_t lives);

}  // namespace pensio::survival
