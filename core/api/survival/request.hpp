// The request of the survival command, with its file read and its names resolved.
#pragma once

#include "api/survival/records.hpp"
#include "fund/survival/bootstrap.hpp"
#include "fund/survival/graduation.hpp"
#include "fund/survival/valuation.hpp"

namespace pensio::survival {

/// Its parts point at the factors of its `records`, so it may be moved but not copied.
struct Request {
  std::unique_ptr<Records> records;
  Recipe recipe = {};
  /// Of the pension bands, if the request gives them.
  Borders borders = {};
  /// By parameter, if the model is not to be fitted.
  std::vector<double> values = {};
  std::vector<const Factor*> groups = {};
  const Factor* schemes = nullptr;
  Level scheme = 0;
  std::optional<LifeTable> standard = {};
  Valuation valuation = {};
  Resampling resampling = {};
};

/// Reads all of it. Throws a Refusal with every fault.
Request readRequest(Reader& reader, Progress& progress);

}  // namespace pensio::survival
