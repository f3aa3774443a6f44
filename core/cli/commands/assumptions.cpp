#include "cli/command_line.hpp"
#include "cli/phrases.hpp"
#include "cli/table.hpp"

namespace pensio::cli {
namespace {

std::string report(const JsonValue& result) {
  const JsonValue& set = result["assumptions"];
  std::string text = provenance(result) + "\n" + printable(set["title"].text) +
                     "\nMedian yearly rates over 40 years: " + impliedReturns(result["impliedReturns"]) +
                     "\n\n";
  for (const JsonValue& source : set["sources"].items) text += "- " + printable(source.text) + "\n";
  return text + "\nWith --json, the field \"set\" holds every figure.\n";
}

}  // namespace

void commands::assumptions(CommandLine& line) {
  line.addRequestCommand({"assumptions", "Show a shipped assumption set, or check your own",
                          R"({"assumptions": "pt-2020"})", report});
}

}  // namespace pensio::cli
