// What the libFuzzer targets share. A reader may throw FormatError, and nothing else.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "formats/table_reader.hpp"

namespace pensio::fuzz {

/// Each target defines it.
void tryInput(std::string_view bytes);

inline void require(bool condition) {
  if (!condition) std::abort();
}

template <class Body>
void allowingRefusal(const Body& body) {
  try {
    body();
  } catch (const FormatError& error) {
    require(*error.what() != '\0');
  }
}

inline void readEveryCell(std::string_view bytes) {
  TableReader table({sourceOf(bytes)},
                    {[](const Row& row, const std::string&) { return filledCells(row) > 1; }, "two columns"});
  for (int rows = 0; table.next(); ++rows) {
    // Exceptions are slow, and would starve the search.
    for (std::size_t column = 0; column < 4 && rows < 6; ++column) {
      allowingRefusal([&] { require(std::isfinite(table.number(column))); });
      allowingRefusal([&] { require(readDate(table.date(column).iso()).dayFirst == table.date(column)); });
    }
  }
}

}  // namespace pensio::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  pensio::fuzz::allowingRefusal([&] { pensio::fuzz::tryInput({reinterpret_cast<const char*>(data), size}); });
  return 0;
}
