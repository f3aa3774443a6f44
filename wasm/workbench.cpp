// Every command, and the files that requests may name.
#include <algorithm>
#include <map>
#include <stdexcept>

#include "module.hpp"

namespace pensio {
namespace {

std::map<std::string, std::string>& givenFiles() {
  static std::map<std::string, std::string> files;
  return files;
}

FileReader openGivenFile(const std::string& name) {
  const auto found = givenFiles().find(name);
  if (found == givenFiles().end()) throw std::runtime_error("no file of that name was given");
  return [rest = std::string_view(found->second)](char* buffer, std::size_t size) mutable {
    const std::size_t count = rest.copy(buffer, size);
    rest.remove_prefix(count);
    return count;
  };
}

}  // namespace

std::span<const Command> moduleCommands() { return allCommands; }

FileOpener moduleFiles() { return openGivenFile; }

}  // namespace pensio

EMSCRIPTEN_BINDINGS(workbench) {
  pensio::exportModule();
  // The bytes come as a Uint8Array.
  emscripten::function(
      "addFile",
      +[](const std::string& name, std::string bytes) { pensio::givenFiles()[name] = std::move(bytes); });
  emscripten::function(
      "clearFiles", +[] { pensio::givenFiles().clear(); });
}
