#pragma once

#include <string>
#include <string_view>

namespace pensio {

/// A text file's content as UTF-8, without a byte-order mark. UTF-16 is known by its mark or its zero
/// bytes; what is neither that nor valid UTF-8 is taken as Windows-1252.
std::string decodeText(std::string_view bytes);

/// UTF-8, with each byte that is not taken as Windows-1252.
std::string repairedUtf8(std::string_view bytes);

std::string fromUtf16(std::string_view bytes, bool bigEndian);

void appendUtf8(std::string& text, char32_t code);

/// The length of the well-formed UTF-8 character that `bytes` starts with, or 0.
std::size_t utf8Length(std::string_view bytes);

}  // namespace pensio
