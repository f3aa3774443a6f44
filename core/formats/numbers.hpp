// Numbers as people and spreadsheets write them.
#pragma once

#include "formats/input.hpp"

namespace pensio {

/// What a text means with a decimal point, and with a decimal comma. "1.5" has only the first reading,
/// "15" the same twice, "1.234" two that differ, and "abc" none.
struct NumberReadings {
  std::optional<double> withPoint, withComma;
  /// It had a percent sign, and has been divided by 100.
  bool percent = false;

  [[nodiscard]] bool any() const { return withPoint || withComma; }
};

/// Takes thousands separators, currency and percent signs, and the accountants' ways of writing a minus.
NumberReadings readNumber(std::string_view text);

/// A finite number as programs write it.
std::optional<double> parsePlainNumber(std::string_view text);

/// Empty, or a sign such as ".", "-" or "NA".
bool meansMissing(std::string_view text);

}  // namespace pensio
