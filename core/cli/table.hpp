// Text for a terminal.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pensio::cli {

/// Without the control characters that a terminal would obey.
std::string printable(std::string_view text);

/// Rounded, with thousands separated.
std::string money(double amount);
std::string percent(double fraction, int decimals = 1);
std::string decimal(double value, int decimals);

/// The first column is aligned left, the others right.
std::string table(const std::vector<std::vector<std::string>>& rows);

}  // namespace pensio::cli
