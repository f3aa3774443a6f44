// The fitted law of each combination of risk factors that occurs in the records.
#pragma once

#include "fund/survival/fit.hpp"

namespace pensio::survival {

struct Profile {
  Combination levels;
  Totals totals = {};
  /// A life of unknown sex counts as half a man.
  double maleShare = 0;
  /// Empty where the data do not settle it.
  std::optional<LawParameters> law = {};
};

std::vector<Profile> profilesOf(Lives lives, const Fit& fit);

/// The factor that tells the sexes apart, and its levels for women and men.
struct SexFactor {
  const Factor* factor = nullptr;
  Level female = 0, male = 0;
};

struct LawsBySex {
  LawParameters female, male;
};

/// The laws of women and men who are like `profile` in all else. Empty unless the model has the factor and
/// the data settle both.
std::optional<LawsBySex> lawsBySex(const Fit& fit, const std::vector<Profile>& all, const Profile& profile,
                                   const SexFactor& sex);

}  // namespace pensio::survival
