// What every WebAssembly module exports. Each has one session, so it keeps its scenarios between calls.
#pragma once

#include <emscripten/bind.h>
#include <emscripten/heap.h>

#include "api/commands.hpp"

namespace pensio {

/// Each module defines these two.
std::span<const Command> moduleCommands();
FileOpener moduleFiles();

inline std::string runInModule(const std::string& command, const std::string& request,
                               emscripten::val onProgress) {
  static Session session;
  const RunOptions options{[&onProgress](double fraction) { return !onProgress(fraction).isFalse(); },
                           moduleFiles()};
  return dispatch(moduleCommands(), session, command, request, options).json;
}

inline void exportModule() {
  emscripten::function("run", &runInModule);
  emscripten::function(
      "memoryBytes", +[] { return static_cast<double>(emscripten_get_heap_size()); });
}

}  // namespace pensio
