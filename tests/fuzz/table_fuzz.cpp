// Text in any encoding.
#include "target.hpp"

void pensio::fuzz::tryInput(std::string_view bytes) { readEveryCell(bytes); }
