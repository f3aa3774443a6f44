// The fields that say which model to fit: law, terms, trend, baselines, select, bands and parameters.
#pragma once

#include "api/survival/request.hpp"

namespace pensio::survival {

class ModelRequest {
 public:
  /// Adds the columns that it needs to `file`.
  ModelRequest(Field request, RecordRequest& file);

  /// Fills in the recipe, the borders and the values, once the records are read.
  void resolve(Request& request) const;

 private:
  struct NamedTerm {
    Field field;
    /// Among the file's `factors`.
    std::size_t factor;
    Component component;
  };

  void readTerm(Field field, RecordRequest& file);
  void readBands();
  void readNamedFields();
  void resolveBands(Request& request) const;
  void resolveTerms(Request& request) const;
  void resolveBaselines(Request& request) const;
  void resolveValues(Request& request) const;

  Field request_;
  std::optional<Law> law_;
  std::vector<NamedTerm> terms_;
  bool trend_, select_;
  int bandCount_ = 0;
  Borders borders_;
};

/// Notes a fault at `field` if the factor has no such level.
std::optional<Level> findLevel(Field field, const Factor& factor, const std::string& name);

/// Whether it has few enough levels for a term or a group. Notes a fault at `field` if not.
bool checkLevels(Field field, const Factor& factor);

}  // namespace pensio::survival
