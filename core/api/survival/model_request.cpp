#include "api/survival/model_request.hpp"

#include <algorithm>

#include "api/survival/levels.hpp"
#include "formats/names.hpp"
#include "formats/numbers.hpp"

namespace pensio::survival {
namespace {

constexpr std::size_t maxTerms = 50, maxLevels = 100, maxParameters = 200;

/// The fields of an object whose keys are the user's own. Empty if nothing is given.
std::span<const JsonValue> entriesOf(Field object) {
  if (object.holds(JsonValue::Kind::object)) return object.json().items;
  if (object.given()) object.fail("wrongType", "Must be an object.");
  return {};
}

/// More numbers than a set of codes usually has.
bool looksMeasured(const Factor& factor) {
  const auto isNumber = [](const std::string& level) { return readNumber(level).any(); };
  return std::count_if(factor.levels.begin(), factor.levels.end(), isNumber) > 10;
}

}  // namespace

std::optional<Level> findLevel(Field field, const Factor& factor, const std::string& name) {
  for (std::size_t level = 0; level < factor.levels.size(); ++level) {
    if (levelKey(factor.levels[level]) == levelKey(name)) return static_cast<Level>(level);
  }
  const std::size_t listed = std::min(factor.levels.size(), maxLevels);
  field.fail(unknownName(field.pointer(), "unknownChoice", name,
                         {factor.levels.begin(), factor.levels.begin() + listed}));
  return std::nullopt;
}

bool checkLevels(Field field, const Factor& factor) {
  if (factor.levels.size() <= maxLevels) return true;
  field.fail("tooLarge", "Column " + cited(factor.name) + " has " + std::to_string(factor.levels.size()) +
                             " different values. A risk factor is a category with at most " +
                             std::to_string(maxLevels) + ": put them in classes first.");
  return false;
}

ModelRequest::ModelRequest(Field request, RecordRequest& file)
    : request_(request), trend_(request["trend"].flag(false)), select_(request["select"].flag(false)) {
  if (const Field law = request["law"]; law.given()) {
    law_ = static_cast<Law>(law.choice(lawNames));
    if (!law.valid()) law_.reset();
  }
  for (const Field& term : request["terms"].list(0, maxTerms)) readTerm(term, file);
  if (trend_) file.needCalendar.push_back(request["trend"]);
  readBands();
  readNamedFields();
}

void ModelRequest::readTerm(Field field, RecordRequest& file) {
  const std::string text = field.text(maxColumnName);
  if (!field.valid()) return;
  const std::size_t colon = text.rfind(':');
  const std::string suffix = colon == std::string::npos ? "" : nameKey(text.substr(colon + 1));
  const Component component = suffix == "age"       ? Component::age
                              : suffix == "makeham" ? Component::makeham
                              : suffix == "beard"   ? Component::beard
                                                    : Component::level;
  if (law_ && !Term{nullptr, component}.suits(*law_))
    return field.fail("conflict",
                      "The law " + cited(lawNames[static_cast<int>(*law_)]) + " has no such term.");
  terms_.push_back({field, file.factors.size(), component});
  file.factors.push_back(
      {field, std::string(trimmed(component == Component::level ? text : text.substr(0, colon)))});
}

void ModelRequest::readBands() {
  const Field bands = request_["bands"];
  if (bands["count"].given() && bands["borders"].given())
    bands["count"].fail("conflict", "Cannot go with borders.");
  bandCount_ = bands["count"].integer({2, 5}, 3);
  for (const Field& item : bands["borders"].list(1, 19)) {
    const double border = item.number({0, 1e12});
    if (bands.valid() && !borders_.empty() && border <= borders_.back())
      item.fail("outOfOrder", "Must be above the border before it.");
    borders_.push_back(border);
  }
}

void ModelRequest::readNamedFields() {
  const Field baselines = request_["baselines"], parameters = request_["parameters"];
  for (const JsonValue& entry : entriesOf(baselines))
    static_cast<void>(baselines[entry.key].text(maxColumnName));
  for (const JsonValue& entry : entriesOf(parameters))
    static_cast<void>(parameters[entry.key].number({-1000, 1000}));
  if (!parameters.given()) return;
  if (!request_["law"].given())
    request_["law"].fail("required", "Name the law that the parameters belong to.");
  if (select_) request_["select"].fail("conflict", "Cannot go with parameters, which are not fitted.");
}

void ModelRequest::resolve(Request& request) const {
  request.recipe.law = law_;
  request.recipe.select = select_;
  resolveBands(request);
  resolveTerms(request);
  resolveBaselines(request);
  if (request_["parameters"].given() && request_.valid()) resolveValues(request);
}

void ModelRequest::resolveBands(Request& request) const {
  const Field field = request_["bands"];
  Records& records = *request.records;
  const bool inTerms = std::any_of(terms_.begin(), terms_.end(), [&](const NamedTerm& term) {
    return records.named[term.factor] == records.bands;
  });
  if (records.bands == nullptr && field.given())
    field.fail("conflict", "Needs the column of pensions among the terms.");
  if (records.bands == nullptr || !field.valid()) return;
  Factor& bands = *records.bands;
  if (!borders_.empty()) {
    bands = bandsOf(records.lives, bands.name, request.borders = borders_);
    const std::vector<Totals> totals = totalsByLevel(records.lives, bands);
    for (std::size_t band = 0; band < totals.size(); ++band) {
      if (totals[band].lives == 0)
        field["borders"].fail("conflict", "No pension lies in band " + bands.levels[band] + ".");
    }
    return;
  }
  if (!inTerms || request_["parameters"].given())
    return field["borders"].fail("required",
                                 "Give the borders of the pension bands. They are searched for only where "
                                 "the pension is a term that is fitted.");
  request.recipe.bandChoices = choicesOf(vigintiles(records.lives), bandCount_ - 1);
  if (request.recipe.bandChoices.empty())
    return field["count"].fail(
        "cannotFit", "The pensions are too much alike for " + std::to_string(bandCount_) + " bands.");
  bands = bandsOf(records.lives, bands.name, request.recipe.bandChoices.front());
  request.recipe.bands = &bands;
}

void ModelRequest::resolveTerms(Request& request) const {
  Model model{law_.value_or(Law::makehamBeard)};
  for (const NamedTerm& named : terms_) {
    const Term term{request.records->named[named.factor], named.component};
    if (!checkLevels(named.field, *term.factor)) continue;
    if (model.has(term)) named.field.fail("conflict", "This term is given twice.");
    if (term.factor->levels.size() == 1)
      named.field.warn("noEffect", "Every record has the same " + cited(term.factor->name) +
                                       ", so the term has no parameter.");
    if (term.factor != request.records->bands && looksMeasured(*term.factor))
      named.field.warn("fileNote",
                       "Each of the " + std::to_string(term.factor->levels.size()) + " values in column " +
                           cited(term.factor->name) +
                           " is taken as a category of its own. No slope is fitted to the numbers.");
    model.terms.push_back(term);
  }
  if (trend_) model.terms.push_back(timeTrend);
  if (const std::size_t count = model.parameters().size(); count > maxParameters) {
    request_["terms"].fail("tooLarge", "These terms have " + std::to_string(count) +
                                           " parameters. There may be at most " +
                                           std::to_string(maxParameters) + ".");
  }
  request.recipe.terms = std::move(model.terms);
}

void ModelRequest::resolveBaselines(Request& request) const {
  for (const JsonValue& entry : entriesOf(request_["baselines"])) {
    const Field field = request_["baselines"][entry.key];
    std::vector<std::string> names;
    Factor* found = nullptr;
    for (const NamedTerm& term : terms_) {
      Factor* factor = request.records->named[term.factor];
      if (std::find(names.begin(), names.end(), factor->name) == names.end()) names.push_back(factor->name);
      if (nameKey(factor->name) == nameKey(entry.key)) found = factor;
    }
    if (found == nullptr) field.fail(unknownName(field.pointer(), "unknownField", entry.key, names));
    if (field.valid()) found->baseline = findLevel(field, *found, entry.text).value_or(0);
  }
}

void ModelRequest::resolveValues(Request& request) const {
  const Field field = request_["parameters"];
  std::vector<std::string> names, missing;
  for (const Parameter& parameter : Model{*law_, request.recipe.terms}.parameters()) {
    const JsonValue* value = field.json().find(names.emplace_back(parameter.name()));
    if (value == nullptr) missing.push_back(names.back());
    request.values.push_back(value != nullptr ? value->number : 0);
  }
  for (const JsonValue& entry : entriesOf(field)) {
    if (std::find(names.begin(), names.end(), entry.key) == names.end())
      field[entry.key].fail(unknownName(field[entry.key].pointer(), "unknownField", entry.key, names));
  }
  if (!missing.empty()) field.fail("required", "Give a value for " + citedList(missing) + " too.");
}

}  // namespace pensio::survival
