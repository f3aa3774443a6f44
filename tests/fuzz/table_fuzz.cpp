// Text in any encoding, and archives.
#include "target.hpp"

void pensio::fuzz::tryInput(std::string_view bytes) { readEveryCell(bytes); }
