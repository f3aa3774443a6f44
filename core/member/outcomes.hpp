// Arithmetic scenario by scenario, and its summaries.
#pragma once

#include <functional>
#include <vector>

#include "numerics/summary.hpp"

namespace pensio {

/// One value a scenario.
using Outcomes = std::vector<double>;

template <class Operation>
Outcomes combine(const Outcomes& first, const Outcomes& second, const Operation& operation) {
  Outcomes result(first.size());
  for (std::size_t i = 0; i < result.size(); ++i) result[i] = operation(first[i], second[i]);
  return result;
}

inline Outcomes over(const Outcomes& numerators, const Outcomes& denominators) {
  return combine(numerators, denominators, std::divides());
}

inline Outcomes less(const Outcomes& first, const Outcomes& second) {
  return combine(first, second, std::minus());
}

/// A tie counts, even where rounding has spoilt it.
inline bool reaches(double amount, double mark) { return amount >= mark * (1 - 1e-9); }

inline Estimate chanceOfReaching(const Outcomes& amounts, const Outcomes& marks) {
  return estimateMean(
      combine(amounts, marks, [](double amount, double mark) { return reaches(amount, mark) ? 1.0 : 0.0; }));
}

/// In the money of the day, and in today's.
template <class Value>
struct NominalAndReal {
  Value nominal{}, real{};
};

using Money = NominalAndReal<Distribution>;

inline Money describeMoney(const Outcomes& amounts, const Outcomes& prices) {
  return {describe(amounts), describe(over(amounts, prices))};
}

}  // namespace pensio
