#include "fund/survival/profiles.hpp"

#include <algorithm>

namespace pensio::survival {

std::vector<Profile> profilesOf(Lives lives, const Fit& fit) {
  const Combinations combinations = combine(fit.model, lives.size());
  std::vector<Profile> profiles;
  for (const Combination& levels : combinations.all) {
    profiles.push_back({levels});
    if (fit.determines(levels)) profiles.back().law = fit.model.lawOf(levels, fit.values);
  }
  for (std::size_t index = 0; index < lives.size(); ++index) {
    Profile& profile = profiles[combinations.of[index]];
    const Sex sex = lives[index].sex;
    profile.totals.add(lives[index]);
    profile.maleShare += sex == Sex::male ? 1 : sex == Sex::female ? 0 : 0.5;
  }
  for (Profile& profile : profiles) profile.maleShare /= profile.totals.lives;
  return profiles;
}

std::optional<LawsBySex> lawsBySex(const Fit& fit, const std::vector<Profile>& all, const Profile& profile,
                                   const SexFactor& sex) {
  const std::vector<const Factor*> factors = fit.model.factors();
  const std::size_t place = std::find(factors.begin(), factors.end(), sex.factor) - factors.begin();
  if (place == factors.size()) return std::nullopt;
  const bool aliased = std::count(fit.standings.begin(), fit.standings.end(), Standing::aliased) > 0;
  const auto lawFor = [&](Level level) -> std::optional<LawParameters> {
    Combination levels = profile.levels;
    levels[place] = level;
    const auto found =
        std::lower_bound(all.begin(), all.end(), levels,
                         [](const Profile& each, const Combination& key) { return each.levels < key; });
    if (found != all.end() && found->levels == levels) return found->law;
    // Where factors cannot be told apart, the fit says nothing of combinations that it has not seen.
    if (aliased || !fit.determines(levels)) return std::nullopt;
    return fit.model.lawOf(levels, fit.values);
  };
  const std::optional<LawParameters> female = lawFor(sex.female), male = lawFor(sex.male);
  return female && male ? std::optional(LawsBySex{*female, *male}) : std::nullopt;
}

}  // namespace pensio::survival
