#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace pensio {

inline constexpr std::size_t maxRequestBytes = std::size_t{4} << 20;
inline constexpr std::size_t maxNesting = 32;
inline constexpr std::size_t maxObjectFields = 1000;

/// A parsed document. nlohmann/json does the parsing; its own tree would add to the calculator's
/// download, and seconds to the compilation of every file that reads a request.
struct JsonValue {
  enum class Kind { null, flag, number, text, list, object };

  Kind kind = Kind::null;
  /// Also holds a flag, as 0 or 1.
  double number = 0;
  std::string text = {};
  /// Its name, in an object.
  std::string key = {};
  /// Of a list, or of an object in the order given.
  std::vector<JsonValue> items = {};

  [[nodiscard]] const JsonValue* find(std::string_view name) const;
  /// Throws std::out_of_range if there is no such field.
  const JsonValue& operator[](std::string_view name) const;
};

/// Whatever the order of the fields.
bool sameContent(const JsonValue& first, const JsonValue& second);

/// Throws a Refusal for what is not JSON, repeats a field or is beyond the limits above.
JsonValue parseJson(std::string_view bytes);

/// The same for our own output, which may be of any size.
JsonValue parseResult(std::string_view text);

/// One step of a JSON pointer, with its slash.
std::string pointerStep(std::string_view key);

}  // namespace pensio
