#pragma once

#include "api/experience/fund_file.hpp"
#include "api/experience/reference_file.hpp"

namespace pensio::experience {

inline constexpr std::string_view weightingNames[] = {"people", "income", "rights"};

struct Request {
  /// Its life table is the standard that the factors multiply.
  AssumptionSet set;
  References references = {};
  Smoothing smoothing = {};
  /// Each member's class is filled in, and is 0 for those who do not count towards the weights.
  std::optional<FundFile> fund = {};
  Valuation valuation{DiscountCurve()};
  double borderIndex = 1;
  Weighting weighting = Weighting::people;
  /// The class whose table is the result's, in place of the fund's.
  std::optional<int> incomeClass = {};
  bool listMembers = false;

  [[nodiscard]] std::size_t classes() const {
    return references.empty() ? 0 : references.begin()->second.classes.size();
  }
};

Request readRequest(Field request, Progress& progress);

}  // namespace pensio::experience
