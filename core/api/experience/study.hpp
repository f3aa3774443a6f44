// Fits what a request asks for, and says where the data fall short.
#pragma once

#include "api/experience/request.hpp"

namespace pensio::experience {

/// The fund's basis by one weighting.
struct FundBasis {
  /// By class, for each sex of the reference.
  std::map<Sex, std::vector<double>> weights;
  FactorsBySex factors = {};
  PresentValues values = {};
};

struct Study {
  /// By class, for each sex of the reference.
  std::map<Sex, std::vector<ClassFactors>> classes;
  /// Those that the members' columns allow.
  std::map<Weighting, FundBasis> bases = {};
  std::size_t activeMembers = 0;
  PresentValues standardValues = {};

  /// `index` counts from 0.
  [[nodiscard]] FactorsBySex factorsOfClass(std::size_t index) const;
};

/// Throws a Refusal if there is nothing to fit.
Study study(Field field, const Request& request, Progress& progress);

}  // namespace pensio::experience
