#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/command_line.hpp"

namespace pensio::cli {
namespace {

int runCommandLine(int argc, char** argv) {
  CommandLine line;
#define PENSIO_COMMAND(name) commands::name(line);
#include "command_list.inc"
#undef PENSIO_COMMAND

  CLI::App app("Pension projections for defined-contribution schemes. Start with `pensio project --help`.",
               "pensio");
  app.set_version_flag("--version", "pensio " + std::string(version()));
  app.require_subcommand(0, 1);
  app.footer(
      "A request is JSON. Rates are fractions (0.01 is 1%), money is per year, ages are in years.\n"
      "Exit codes: 0 done, 1 output failed, 2 request refused, 3 some rows left out.");
  std::vector<Arguments> arguments(line.commands().size());
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    const CustomCommand& command = line.commands()[index];
    CLI::App* sub = app.add_subcommand(command.name, command.purpose)->footer(command.footer);
    arguments[index].positionals.resize(command.positionals.size());
    for (std::size_t at = 0; at < command.positionals.size(); ++at) {
      sub->add_option(command.positionals[at].name, arguments[index].positionals[at],
                      command.positionals[at].meaning)
          ->required();
    }
    if (command.hasJsonFlag) sub->add_flag("--json", arguments[index].json, "Print the whole result as JSON");
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? exitDone : exitRefused;
  }
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    if (app.got_subcommand(line.commands()[index].name)) return line.commands()[index].run(arguments[index]);
  }
  std::cerr << app.help();
  return exitRefused;
}

}  // namespace
}  // namespace pensio::cli

int main(int argc, char** argv) {
  try {
    return pensio::cli::runCommandLine(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return pensio::cli::exitFailed;
  }
}
