#include <filesystem>

#include "cli/command_line.hpp"
#include "cli/phrases.hpp"
#include "cli/spooled_file.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace {

namespace fs = std::filesystem;

std::string report(const JsonValue& result) {
  std::string text;
  for (const JsonValue& failure : result["failures"].items) {
    const std::string& id = failure["id"].text;
    for (const JsonValue& cause : failure["causes"].items) {
      text += printable("error: row " + decimal(failure["row"].number, 0) +
                        (id.empty() ? "" : " (" + id + ")") + ": " + cause.text) +
              "\n";
    }
  }
  const double failed = result["failed"].number;
  return text + provenance(result) + money(result["members"].number - failed) + " of " +
         money(result["members"].number) + " members projected, " + money(result["withWarnings"].number) +
         " with a warning, at their ages on " + result["date"].text + "." +
         (failed + result["withWarnings"].number > 0 ? " The notes column gives each cause.\n" : "\n");
}

ExitCode run(const Arguments& arguments) {
  const std::string& request = arguments.positionals[0];
  const fs::path folder = fs::path(request).parent_path();
  std::vector<fs::path> inputs{request};
  RunOptions options;
  options.openFile = [&](const std::string& name) {
    std::error_code ignored;
    if (fs::is_other(inputs.emplace_back(folder / name), ignored))
      throw std::runtime_error("it is read twice, so it cannot be a pipe");
    return filesIn(folder)(name);
  };
  options.createFile = [&](const std::string& name) -> std::unique_ptr<OutputFile> {
    if (name.empty()) return arguments.json ? nullptr : spooledFile("");
    for (const fs::path& input : inputs) {
      std::error_code ignored;
      if (fs::equivalent(input, folder / name, ignored)) throw std::runtime_error("it is one of the inputs");
    }
    return spooledFile(folder / name);
  };
  const Response response = runRequestFile("statements", request, options);
  if (!response.ok) return printResponse(response, arguments.json, report);

  // Standard output may be carrying the CSV.
  const JsonValue result = parseResult(response.json);
  if (!arguments.json) {
    printNotices(result["warnings"], "warning");
    printToError(report(result));
  } else if (!print(response.json + "\n")) {
    return exitFailed;
  }
  return result["failed"].number > 0 ? exitRowsSkipped : exitDone;
}

}  // namespace

void commands::statements(CommandLine& line) {
  line.add(
      {.name = "statements",
       .purpose = "Project every member in a CSV or xlsx file",
       .footer =
           "Example:\n  pensio demo members 100 > members.csv\n"
           "  echo '{\"members\": \"members.csv\", \"output\": \"statements.csv\"}' | pensio statements -",
       .positionals = {requestArgument()},
       .hasJsonFlag = true,
       .run = run});
}

}  // namespace pensio::cli
