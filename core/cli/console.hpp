// What the commands share: reading a request, and reporting progress and faults.
#pragma once

#include <chrono>
#include <string>

#include "api/json/value.hpp"
#include "pensio/engine.hpp"

namespace pensio::cli {

enum ExitCode { exitDone = 0, exitFailed = 1, exitRefused = 2, exitRowsSkipped = 3 };

/// A file's content, or standard input's for "-". Throws a Refusal.
std::string readRequest(const std::string& path);

/// Writes to standard output, and says whether all of it arrived.
bool print(std::string_view text);

void printToError(const std::string& text);

/// Each of a result's `errors` or `warnings`, on standard error.
void printNotices(const JsonValue& notices, std::string_view label);

/// Prints a response as JSON or through `report`.
ExitCode printResponse(const Response& response, bool asJson, std::string (*report)(const JsonValue&));

/// Shows a long job's progress on standard error: on a terminal in place, else by a line now and then.
class ProgressLine {
 public:
  void show(double fraction);
  void clear();

 private:
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
  bool shown_ = false;
};

}  // namespace pensio::cli
