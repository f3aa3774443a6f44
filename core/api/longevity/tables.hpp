#pragma once

#include "api/json/reader.hpp"
#include "fund/longevity/basis.hpp"

namespace pensio::longevity {

inline constexpr BySex<std::string_view> sexNames = {"female", "male"};

struct FittedTables {
  std::string name;
  BySex<LeeCarterParameters> parameters;
  /// One population's rates serve for both sexes.
  bool shared = false;
};

/// From a `mortality` value. Empty after a fault, as for a table that cannot be estimated again.
std::optional<FittedTables> readFittedTables(Field field);

/// Whether kappa runs straight for some years, as it does where a fit left years out.
bool hasInterpolatedYears(const LeeCarterParameters& table);

}  // namespace pensio::longevity
