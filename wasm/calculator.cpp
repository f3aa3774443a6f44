// All that a member's page needs, and no more.
#include "module.hpp"

namespace pensio {

std::span<const Command> moduleCommands() {
  static constexpr Command forMembers[] = {
      {"project", commands::project}, {"annuity", commands::annuity}, {"assumptions", commands::assumptions}};
  return forMembers;
}

FileOpener moduleFiles() { return {}; }

}  // namespace pensio

EMSCRIPTEN_BINDINGS(calculator) { pensio::exportModule(); }
