#include "pensio/engine.hpp"

#include "api/commands.hpp"

namespace pensio {

Engine::Engine() : session_(std::make_unique<Session>()) {}

Engine::~Engine() = default;

Response Engine::run(std::string_view command, std::string_view request, const RunOptions& options) {
  return dispatch(allCommands, *session_, command, request, options);
}

}  // namespace pensio
