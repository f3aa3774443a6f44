#include <charconv>

#include "api/demo/kinds.hpp"
#include "api/json/writer.hpp"
#include "cli/command_line.hpp"
#include "cli/spooled_file.hpp"

namespace pensio::cli {
namespace {

std::string requestOf(const std::string& kind, const std::string& count) {
  long long rows = 0;
  const char* end = count.data() + count.size();
  const std::from_chars_result read = std::from_chars(count.data(), end, rows);
  JsonWriter request;
  request.object({}, [&] {
    request.text("kind", kind);
    if (read.ptr != end || read.ec != std::errc()) return request.text("count", count);
    request.number("count", static_cast<double>(rows));
  });
  return request.take();
}

ExitCode run(const Arguments& arguments) {
  RunOptions options;
  options.createFile = spooledFile;
  const Response response =
      Engine().run("demo", requestOf(arguments.positionals[0], arguments.positionals[1]), options);
  if (!response.ok) return printResponse(response, false, nullptr);
  printToError(parseResult(response.json)["note"].text + "\n");
  return exitDone;
}

}  // namespace

void commands::demo(CommandLine& line) {
  std::string kinds;
  for (const demo::Kind& kind : demo::kinds) kinds.append(kinds.empty() ? "" : ", ").append(kind.name);
  line.add({.name = "demo",
            .purpose = "Print a made-up file as CSV",
            .footer = "Example:\n  pensio demo members 1000 > members.csv",
            .positionals = {{"kind", "What to make up: " + kinds}, {"count", "How many rows"}},
            .run = run});
}

}  // namespace pensio::cli
