// The parts of a life table, as JSON.
#pragma once

#include <span>

#include "api/json/writer.hpp"
#include "formats/age_table.hpp"
#include "mortality/lee_carter.hpp"

namespace pensio {

std::string_view nameOf(Population population);

/// Cut to the length that a table's name may have.
std::string tableName(std::string_view name);

void writeNumbers(JsonWriter& out, std::string_view key, std::span<const double> values);

/// The fields of what was fitted.
void writeFitted(JsonWriter& out, const LeeCarterParameters& table);

/// As a request gives it.
void write(JsonWriter& out, std::string_view key, const LeeCarterParameters& table);

}  // namespace pensio
