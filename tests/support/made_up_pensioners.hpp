#pragma once

#include <map>

#include "fund/survival/case_study.hpp"
#include "fund/survival/model.hpp"

namespace pensio::test {

/// Table 9 of Richards, Kaufhold and Rosenbusch (2013), under the names that the demo file gives.
inline const std::map<std::string, double> table9 = {{"Intercept", -17.1472},
                                                     {"Age", 0.174283},
                                                     {"Time", -0.0110258},
                                                     {"Makeham", -5.96492},
                                                     {"Beard", 0.247414},
                                                     {"sex.male", 3.53738},
                                                     {"sex.male:Age", -0.0361882},
                                                     {"largestScheme.yes", -0.136226},
                                                     {"region.P", 0.943612},
                                                     {"region.P:Age", -0.0102169},
                                                     {"schemeType.2", -0.104973},
                                                     {"size.2", -3.05163},
                                                     {"size.2:Age", 0.0395201},
                                                     {"size.2:Beard", 0.944189},
                                                     {"size.3", -3.17912},
                                                     {"size.3:Age", 0.0396146},
                                                     {"size.3:Beard", 1.09962},
                                                     {"status.ill-health", 4.4203},
                                                     {"status.ill-health:Age", -0.0531685},
                                                     {"status.ill-health:Makeham", 1.15514},
                                                     {"status.widowed", 1.41502},
                                                     {"status.widowed:Age", -0.0159419},
                                                     {"status.widowed:Makeham", 0.373138}};

/// With seed 1, the lives of `pensio demo pensioners`. Models point into it.
struct MadeUpFund {
  MadeUpFund(int count, std::uint64_t seed) {
    RandomStream random(seed);
    for (int index = 0; index < count; ++index) {
      const auto [factors, life] = survival::drawPensioner(random);
      lives.push_back(life);
      sex.levelOf.push_back(factors.male ? 1 : 0);
      status.levelOf.push_back(static_cast<survival::Level>(factors.status));
      size.levelOf.push_back(factors.size - 1);
      region.levelOf.push_back(factors.regionP ? 1 : 0);
      schemeType.levelOf.push_back(factors.schemeType2 ? 1 : 0);
      largestScheme.levelOf.push_back(factors.largestScheme ? 1 : 0);
    }
  }

  [[nodiscard]] survival::Model caseStudyModel() const {
    using survival::Component;
    return {Law::makehamBeard,
            {survival::timeTrend,
             {&sex},
             {&sex, Component::age},
             {&largestScheme},
             {&region},
             {&region, Component::age},
             {&schemeType},
             {&size},
             {&size, Component::age},
             {&size, Component::beard},
             {&status},
             {&status, Component::age},
             {&status, Component::makeham}}};
  }

  std::vector<survival::Life> lives;
  survival::Factor sex{"sex", {"female", "male"}}, status{"status", {"healthy", "ill-health", "widowed"}},
      size{"size", {"1", "2", "3"}}, region{"region", {"B", "P"}}, schemeType{"schemeType", {"1", "2"}},
      largestScheme{"largestScheme", {"no", "yes"}};
};

}  // namespace pensio::test
