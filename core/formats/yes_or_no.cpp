#include "formats/yes_or_no.hpp"

#include "formats/names.hpp"
#include "formats/numbers.hpp"

namespace pensio {

std::optional<bool> readYesOrNo(std::string_view text) {
  if (text == "0" || text == "1") return text == "1";
  if (const NumberReadings number = readNumber(text); number.any()) {
    for (const double value : {0.0, 1.0}) {
      if (!number.percent && (number.withPoint == value || number.withComma == value)) return value == 1;
    }
    return std::nullopt;
  }
  if (isOneOf(text, {"false", "f", "no", "n", "alive", "living", "censored", "falsch", "nein", "onwaar",
                     "nee", "faux", "non", "falso"}))
    return false;
  if (isOneOf(text,
              {"true", "t",    "yes",  "y",   "dead",      "died",       "death", "deceased", "wahr", "ja",
               "j",    "waar", "vrai", "oui", "verdadero", "verdadeiro", "vero",  "si",       "sí",   "sim"}))
    return true;
  return std::nullopt;
}

}  // namespace pensio
