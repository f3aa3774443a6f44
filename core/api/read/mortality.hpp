#pragma once

#include "api/json/reader.hpp"
#include "mortality/annuity.hpp"

namespace pensio {

inline constexpr std::size_t maxNameLength = 200;

/// Empty tables if `field` is not valid.
LifeTable readMortality(Field field);

Sex readSex(Field field);

/// Reads the terms from among the fields of `object`. Without `defaults` the rate is required.
AnnuityTerms readAnnuityTerms(Field object, const AnnuityTerms* defaults);

std::optional<Survivor> readSurvivor(Field field);

/// Where to report a life that the table does not cover.
struct AnnuitantFields {
  Field age, year, survivor;
};

void checkCoverage(const LifeTable& table, const Annuitant& annuitant, const AnnuityTerms& terms,
                   AnnuitantFields fields);

}  // namespace pensio
