// Made-up tables and funds, small enough for many scenarios.
#pragma once

#include <cmath>

#include "fund/longevity/basis.hpp"

namespace pensio::longevity::made_up {

/// Drawn from an ARIMA(1, 1, 1) in R, and rounded.
inline const std::vector<double> kappa = {20.67, 19.84, 18.6,  17.99, 16.54, 15.49, 14.49, 14.98,  13.21,
                                          12.08, 10.41, 11.67, 9.97,  10.95, 11.01, 10.39, 8.62,   9.49,
                                          9.01,  6.27,  7.41,  5.69,  6.3,   3.4,   0.54,  1.08,   -1.3,
                                          -2.43, -2.29, -4.58, -6.37, -5.42, -7,    -6.08, -10.47, -11.88};

/// Ages 60 to 84, closed at 95.
inline LeeCarterParameters table(double level = 0) {
  LeeCarterParameters table{.firstAge = 60,
                            .alpha = {},
                            .beta = {},
                            .firstYear = 1985,
                            .kappa = kappa,
                            .drift = (kappa.back() - kappa.front()) / 35,
                            .variance = 1.8,
                            .closingFromAge = 80,
                            .maxAge = 95};
  for (int age = 60; age <= 84; ++age) {
    table.alpha.push_back(level - 4.3 + 0.1 * (age - 60));
    table.beta.push_back(0.03 - 0.0008 * (age - 60));
  }
  return table;
}

inline Basis basis(const ArimaOrder& order = {}) {
  return {{EvolvingTable(table(-0.4), order, 60), EvolvingTable(table(), order, 60)}, {67, 90}};
}

/// Active members and pensioners, by wealth and by benefit.
inline Fund fund(double size = 100) {
  return {{0, 58, size, size * 9e4, 0, size * 4000},
          {1, 63, size, 0, size * 8000, size * 5000},
          {0, 67, size, 0, size * 9000},
          {1, 75, size, size * 1e5, size * 300},
          {1, 90, size, 0, size * 5000}};
}

inline EvolvingTable after(EvolvingTable table, const std::vector<double>& shocks,
                           const Reestimation& method = {}) {
  RandomStream noise(1);
  table.advance(shocks, method, noise);
  return table;
}

}  // namespace pensio::longevity::made_up
