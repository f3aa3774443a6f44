#include "api/notice.hpp"

#include <algorithm>
#include <numeric>

namespace pensio {
namespace {

constexpr std::size_t longestQuotation = 60;

std::string lowerCase(std::string text) {
  for (char& letter : text)
    letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
  return text;
}

/// Levenshtein's.
std::size_t editDistance(const std::string& from, const std::string& to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      diagonal = std::exchange(
          row[i], std::min({row[i] + 1, row[i - 1] + 1, diagonal + (letter == to[i - 1] ? 0 : 1)}));
    }
  }
  return row.back();
}

std::string nearest(const std::string& name, const std::vector<std::string>& choices) {
  const std::string typed = lowerCase(name.substr(0, longestQuotation));
  std::string best;
  std::size_t bestDistance = longestQuotation;
  for (const std::string& choice : choices) {
    const std::string known = lowerCase(choice);
    const std::size_t distance = editDistance(typed, known);
    const bool near = distance <= std::max(typed.size(), known.size()) / 2 ||
                      (typed.size() >= 3 && known.find(typed) != std::string::npos);
    if (near && distance < bestDistance) {
      best = choice;
      bestDistance = distance;
    }
  }
  return best;
}

}  // namespace

void refuse(std::string field, const char* code, std::string message) {
  throw Refusal({{std::move(field), code, std::move(message)}});
}

std::string quoted(std::string_view text) {
  std::size_t length = std::min(text.size(), longestQuotation);
  while (length > 0 && length < text.size() && (text[length] & 0xc0) == 0x80) --length;
  return std::string(1, '"').append(text.substr(0, length)).append(length < text.size() ? "...\"" : "\"");
}

Notice unknownName(std::string field, const char* code, const std::string& name,
                   std::vector<std::string> choices) {
  std::string suggestion = nearest(name, choices);
  std::string message = quoted(name) + " is not known here.";
  if (!suggestion.empty()) {
    message += " Did you mean " + quoted(suggestion) + "?";
  } else {
    for (const std::string& choice : choices)
      message += (&choice == choices.data() ? " Use one of: " : ", ") + choice;
    message += choices.empty() ? "" : ".";
  }
  return {std::move(field), code, std::move(message), {}, std::move(choices), std::move(suggestion)};
}

}  // namespace pensio
