// A request names a file by text, or by an object: {"file": NAME, "sheet": ..., "decimalMark": ...}.
//
//   const std::optional<Series> prices = readFile(request["prices"], {.dates = true, .select = "column"},
//   readPriceSeries);
#pragma once

#include <type_traits>

#include "api/json/reader.hpp"
#include "formats/input.hpp"

namespace pensio {

/// The options that a field takes beside `sheet` and `decimalMark`. See web/module/types/files.ts.
struct FileOptions {
  /// `dateOrder`.
  bool dates = false;
  /// `unit`.
  bool rates = false;
  /// The name of the field that fills ReadOptions::select, if any.
  std::string_view select = {};
};

/// Empty after a fault. What the file's reader notes becomes a `fileNote` warning.
std::optional<InputFile> openFile(Field field, const FileOptions& accepted);

/// The name of the file that `field` names, without its folders.
std::string baseNameOf(Field field);

/// "name, row 7: cause", for the file that `field` names.
std::string describeFault(Field field, const FormatError& error);

/// Notes a fault at `field`. `error` comes from the file's reader or from its source of bytes.
void failFile(Field field, const std::runtime_error& error);

/// What `read` makes of the file. Empty after a fault, which is noted at `field`.
template <class Read>
auto readFile(Field field, const FileOptions& accepted, const Read& read)
    -> std::optional<std::invoke_result_t<Read, const InputFile&>> {
  try {
    if (const std::optional<InputFile> file = openFile(field, accepted)) return read(*file);
  } catch (const std::runtime_error& error) {
    failFile(field, error);
  }
  return std::nullopt;
}

}  // namespace pensio
