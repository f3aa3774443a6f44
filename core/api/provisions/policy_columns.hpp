#pragma once

#include "api/provisions/policy_row.hpp"

namespace pensio::provisions {

// clang-format off
enum PolicyRows::Column : std::uint8_t {
  birthYear, birthMonth, birthDay, sex, group, occupational, tariff, technicalBasis, taxClass, premiumFlag, status,
  premiumAge, retirementAge, term, familyTerm, benefit, benefitFrequency, timing, yearlyPremium, premiumFrequency,
  transferable,
  // A file may lack these.
  risk, id, issueYear, issueMonth, issueDay, ageType, technicalRetirementAge, periodPremium, deathYear, deathMonth,
  deathDay
};

inline constexpr std::string_view policyColumnNames[] = {
  "DOB1_YEAR", "DOB1_MTH", "DOB1_DAY", "SEX1", "PROD_GROUP", "TJP_CODE", "TARIFF", "TECH_BASIS", "TAX_CLASS",
  "PRM_FLAG", "STATUS", "PRE_AGE_AC", "RET_AGE_AC", "BEN_TRM_AC", "FAM_TRM_AC", "BEN_1ST", "BEN_FREQ", "BEN_TIME",
  "PRMANN", "PRM_FREQ", "SURR_FL",
  "SAR_IND1", "POLICY_ID", "ISSUE_YEAR", "ISSUE_MTH", "ISSUE_DAY", "AGE_T_TYPE1", "RET_AGE_TE", "PRMTRM", "DOD1_YEAR",
  "DOD1_MTH", "DOD1_DAY"};
// clang-format on

}  // namespace pensio::provisions
