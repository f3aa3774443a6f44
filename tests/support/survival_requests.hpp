#pragma once

#include "formats/input.hpp"
#include "support/requests.hpp"

namespace pensio::test {

inline RunOptions withRecords(const std::string& text) {
  RunOptions options;
  options.openFile = [text](const std::string&) { return sourceOf(text); };
  return options;
}

/// Gompertz's law without a bootstrap, unless `patch` says otherwise.
inline std::string survivalRequest(std::string_view patch = "{}") {
  return merged(R"({"records": "fund.csv", "law": "gompertz", "bootstrap": {"samples": 0}})", patch);
}

inline JsonValue fitted(const std::string& records, std::string_view patch = "{}") {
  return run("survival", survivalRequest(patch), withRecords(records));
}

inline std::string refused(const std::string& records, std::string_view patch = "{}") {
  return faults("survival", survivalRequest(patch), withRecords(records));
}

inline std::string demoPensioners(int count) {
  return run("demo", R"({"kind": "pensioners", "count": )" + std::to_string(count) + "}")["csv"].text;
}

}  // namespace pensio::test
