// Walks XML tag by tag. A tree would take many times a sheet's size in memory, and the parsers that are at
// hand as headers recurse without a limit. Namespaces are ignored, and declared entities never expanded.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pensio {

class XmlReader {
 public:
  /// `text` must outlive the reader.
  explicit XmlReader(std::string_view text) : text_(text) {}

  /// Moves to the next element that lies deeper than `depth`; false once the element at that depth has
  /// ended. The root has depth 1. Throws FormatError.
  bool nextWithin(std::size_t depth);

  // Of the element just moved to.
  [[nodiscard]] std::size_t depth() const { return open_.size(); }
  [[nodiscard]] std::string_view name() const;
  /// Empty if it is absent.
  [[nodiscard]] std::string attribute(std::string_view wanted) const;
  /// All the text within, which moves to the element's end.
  std::string content();

  /// Takes time in proportion to the position: for messages.
  [[nodiscard]] std::size_t line() const;

 private:
  /// Passes one tag and the text before it. Says whether an element began.
  bool step(std::string* text);
  std::string_view passUntil(std::string_view end);
  [[noreturn]] void fail(const std::string& cause) const;

  std::string_view text_, attributes_;
  std::size_t position_ = 0;
  std::vector<std::string_view> open_;
  bool selfClosed_ = false;
};

}  // namespace pensio
