// A request's `sampling`, and what comes of it.
#pragma once

#include "api/provisions/portfolio.hpp"
#include "api/provisions/stages.hpp"
#include "fund/provisions/sampled_valuation.hpp"
#include "fund/sampling/planning.hpp"

namespace pensio::provisions {

inline constexpr std::string_view samplingMethods[] = {"bernoulli", "simple", "systematic", "logistic",
                                                       "proportional"};

struct SurveyRequest {
  struct Wanted {
    sampling::Design design;
    /// A logistic design whose x0 follows from its fraction.
    bool byFraction = false;
  };

  std::array<Wanted, productCount> products;
  /// The columns to read, each once, and the places among them of the size and of the auxiliary variables.
  std::vector<std::string_view> columns;
  std::size_t size = 0;
  std::vector<std::size_t> auxiliaries;
  double confidence = 0;
  std::uint64_t seed = 0;
  bool only = false;
  /// 0, empty and 0 for what is not wanted.
  std::size_t repetitions = 0;
  std::vector<sampling::Design> grid;
  double tolerance = 0;
  /// The kinds of design among which to look for the smallest.
  std::vector<sampling::Design> kinds;

  /// In exact valuations, roughly.
  [[nodiscard]] double effort() const;
};

SurveyRequest readSurveyRequest(Field field, std::uint64_t seed);

/// Notes a fault if the study or the search would take too long on this many policies.
void checkSurveySize(Field field, const SurveyRequest& request, std::size_t policies);

struct Survey {
  /// By stratum.
  std::vector<std::size_t> products, counts;
  std::vector<sampling::Design> designs;
  double confidence = 0, z = 0;
  std::size_t repetitions = 0;
  SampledValuation sample;
  std::optional<sampling::ByStratum<sampling::Study>> study;
  std::optional<sampling::ByStratum<std::vector<sampling::Outlook>>> search, smallest;
};

/// `exact` is null if only the sample is to be valued.
Survey runSurvey(const SurveyRequest& request, const Portfolio& portfolio, const Basis& basis,
                 const Valuation* exact, Stages& stages);

/// These warn where the intervals are known to cover less often than they state.
void warnOfMissingSizes(Field field, const SurveyRequest& request, const Portfolio& portfolio);
void warnOfIntervals(Field field, const Survey& survey);

void writeSurvey(JsonWriter& out, const Survey& survey, const Basis& basis, const Valuation* exact);

}  // namespace pensio::provisions
