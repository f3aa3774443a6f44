#pragma once

#include <string>
#include <string_view>

#include "api/json/value.hpp"
#include "pensio/engine.hpp"

namespace pensio::test {

/// The result of a request that must succeed.
JsonValue run(std::string_view command, std::string_view request, const RunOptions& options = {});

/// "field code" for each error of a request that must be refused, joined by "; ".
std::string faults(std::string_view command, std::string_view request, const RunOptions& options = {});

/// The same for a result's warnings.
std::string warnings(const JsonValue& result);

const JsonValue& at(const JsonValue& document, std::string_view pointer);
double number(const JsonValue& document, std::string_view pointer);

/// A number below /strategies/0/.
double figure(const JsonValue& result, const std::string& pointer);

std::string toText(const JsonValue& value);

/// `base` with the fields of `patch` merged in, as in RFC 7386: null removes a field.
std::string merged(std::string_view base, std::string_view patch);

}  // namespace pensio::test
