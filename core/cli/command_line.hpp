// Each command of api/commands has a file in cli/commands, which adds it to the command line.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "cli/console.hpp"

namespace pensio::cli {

/// `pensio NAME REQUEST [--json]`.
struct RequestCommand {
  std::string name, purpose;
  /// A small request, for the help text.
  std::string example;
  std::string (*report)(const JsonValue& result);
};

struct Positional {
  std::string name, meaning;
};

inline Positional requestArgument() { return {"request", "A JSON file, or - for standard input"}; }

/// What a command was called with.
struct Arguments {
  std::vector<std::string> positionals;
  bool json = false;
};

struct CustomCommand {
  std::string name, purpose, footer;
  std::vector<Positional> positionals;
  bool hasJsonFlag = false;
  std::function<ExitCode(const Arguments&)> run;
};

class CommandLine {
 public:
  void addRequestCommand(const RequestCommand& command);
  void add(CustomCommand command) { commands_.push_back(std::move(command)); }

  [[nodiscard]] const std::vector<CustomCommand>& commands() const { return commands_; }

 private:
  std::vector<CustomCommand> commands_;
};

/// Runs the request in file `path`, with progress shown and files found beside it.
Response runRequestFile(const std::string& command, const std::string& path, RunOptions options = {});

namespace commands {
#define PENSIO_COMMAND(name) void name(CommandLine& line);
#include "command_list.inc"
#undef PENSIO_COMMAND
}  // namespace commands

}  // namespace pensio::cli
