#pragma once

#include <optional>
#include <string_view>

namespace pensio {

/// 1 or 0, a spreadsheet's true or false, yes or no, dead or alive. Empty for anything else.
std::optional<bool> readYesOrNo(std::string_view text);

}  // namespace pensio
