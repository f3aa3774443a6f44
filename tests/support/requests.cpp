#include "support/requests.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "api/json/writer.hpp"

namespace pensio::test {
namespace {

std::string listed(const JsonValue& notices) {
  std::string text;
  for (const JsonValue& notice : notices.items) {
    text += (text.empty() ? "" : "; ") + notice["field"].text + " " + notice["code"].text;
  }
  return text;
}

void merge(JsonValue& base, const JsonValue& patch) {
  for (const JsonValue& item : patch.items) {
    const auto old = std::find_if(base.items.begin(), base.items.end(),
                                  [&item](const JsonValue& each) { return each.key == item.key; });
    if (old == base.items.end()) {
      base.items.push_back(item);
    } else if (item.kind == JsonValue::Kind::null) {
      base.items.erase(old);
    } else if (item.kind == JsonValue::Kind::object && old->kind == item.kind) {
      merge(*old, item);
    } else {
      *old = item;
    }
  }
}

}  // namespace

JsonValue run(std::string_view command, std::string_view request, const RunOptions& options) {
  const Response response = Engine().run(command, request, options);
  if (!response.ok) FAIL(response.json);
  return parseResult(response.json);
}

std::string faults(std::string_view command, std::string_view request, const RunOptions& options) {
  const Response response = Engine().run(command, request, options);
  if (response.ok) FAIL("Not refused: " << request);
  return listed(parseResult(response.json)["errors"]);
}

std::string warnings(const JsonValue& result) { return listed(result["warnings"]); }

const JsonValue& at(const JsonValue& document, std::string_view pointer) {
  if (pointer.empty()) return document;
  const std::size_t end = std::min(pointer.find('/', 1), pointer.size());
  const std::string step(pointer.substr(1, end - 1));
  return at(document.kind == JsonValue::Kind::list ? document.items.at(std::stoul(step)) : document[step],
            pointer.substr(end));
}

double number(const JsonValue& document, std::string_view pointer) {
  const JsonValue& value = at(document, pointer);
  if (value.kind != JsonValue::Kind::number && value.kind != JsonValue::Kind::flag)
    FAIL(pointer << " is not a number");
  return value.number;
}

double figure(const JsonValue& result, const std::string& pointer) {
  return number(result, "/strategies/0/" + pointer);
}

std::string toText(const JsonValue& value) {
  JsonWriter out;
  out.value({}, value);
  return out.take();
}

std::string merged(std::string_view base, std::string_view patch) {
  JsonValue value = parseJson(base);
  merge(value, parseJson(patch));
  return toText(value);
}

}  // namespace pensio::test
