#include "cli/console.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "api/files.hpp"
#include "api/notice.hpp"
#include "cli/table.hpp"

namespace pensio::cli {

void printToError(const std::string& text) { static_cast<void>(std::fputs(text.c_str(), stderr)); }

std::string readRequest(const std::string& path) {
  std::string bytes;
  try {
    const FileReader read = path == "-" ? readerOf(stdin) : filesIn("")(path);
    char chunk[1 << 14];
    // One byte beyond the limit is enough to be refused.
    for (std::size_t size = 1; size > 0 && bytes.size() <= maxRequestBytes;) {
      size = read(chunk, sizeof chunk);
      bytes.append(chunk, size);
    }
  } catch (const std::runtime_error& error) {
    refuse("", "unreadableFile", "Cannot read " + path + ": " + error.what() + ".");
  }
  return bytes;
}

bool print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0)
    return true;
  printToError("error: Cannot write the output: " + std::generic_category().message(errno) + ".\n");
  return false;
}

void printNotices(const JsonValue& notices, std::string_view label) {
  for (const JsonValue& notice : notices.items) {
    const std::string& field = notice["field"].text;
    printToError(std::string(label) + ": " +
                 printable((field.empty() ? "" : field + ": ") + notice["message"].text) + "\n");
  }
}

ExitCode printResponse(const Response& response, bool asJson, std::string (*report)(const JsonValue&)) {
  bool printed = true;
  if (asJson) {
    printed = print(response.json + "\n");
  } else if (const JsonValue result = parseResult(response.json); response.ok) {
    printed = print(report(result));
    printNotices(result["warnings"], "warning");
  } else {
    printNotices(result["errors"], "error");
  }
  if (!response.ok) return exitRefused;
  return printed ? exitDone : exitFailed;
}

void ProgressLine::show(double fraction) {
  const bool terminal = isatty(STDERR_FILENO) != 0;
  const auto now = std::chrono::steady_clock::now();
  if (now - last_ < std::chrono::milliseconds(terminal ? 250 : 5000)) return;
  last_ = now;
  shown_ = terminal;
  printToError(percent(fraction, 0) + (terminal ? " done\r" : " done\n"));
}

void ProgressLine::clear() {
  if (shown_) printToError("         \r");
  shown_ = false;
}

}  // namespace pensio::cli
