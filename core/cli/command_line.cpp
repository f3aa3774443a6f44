#include "cli/command_line.hpp"

#include "api/dispatch.hpp"

namespace pensio::cli {

Response runRequestFile(const std::string& command, const std::string& path, RunOptions options) {
  ProgressLine progress;
  options.onProgress = [&progress](double fraction) {
    progress.show(fraction);
    return true;
  };
  if (!options.openFile) options.openFile = filesIn(path.substr(0, path.rfind('/') + 1));
  Response response;
  try {
    response = Engine().run(command, readRequest(path), options);
  } catch (const std::exception&) {
    response = refusal(explainFailure());
  }
  progress.clear();
  return response;
}

void CommandLine::addRequestCommand(const RequestCommand& command) {
  add({.name = command.name,
       .purpose = command.purpose,
       .footer = "Example:\n  echo '" + command.example + "' | pensio " + command.name + " -",
       .positionals = {requestArgument()},
       .hasJsonFlag = true,
       .run = [command](const Arguments& arguments) {
         return printResponse(runRequestFile(command.name, arguments.positionals[0]), arguments.json,
                              command.report);
       }});
}

}  // namespace pensio::cli
