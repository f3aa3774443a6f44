#pragma once

#include "api/experience/study.hpp"

namespace pensio::experience {

/// `standard` is the `mortality` value of the request's table, and names no file.
void writeResult(JsonWriter& out, const Request& request, const Study& study, const JsonValue& standard);

/// A row for each member, with the class and the value of the rights.
std::string memberList(const Request& request, const Study& study, Progress& progress);

}  // namespace pensio::experience
