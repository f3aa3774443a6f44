#include "formats/xml.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "formats/input.hpp"
#include "formats/names.hpp"
#include "formats/text.hpp"

namespace pensio {
namespace {

constexpr std::size_t maxDepth = 64;
constexpr std::size_t none = std::string_view::npos;

std::string_view withoutPrefix(std::string_view name) { return name.substr(name.find(':') + 1); }

/// 0 if it is not known.
char32_t entityCode(std::string_view name) {
  constexpr std::pair<std::string_view, char> named[] = {
      {"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}};
  for (const auto& [known, letter] : named) {
    if (name == known) return letter;
  }
  if (!name.starts_with('#')) return 0;
  const bool hex = name.starts_with("#x");
  std::uint32_t code = 0;
  std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(), code, hex ? 16 : 10);
  return code > 0x10ffff || code >> 11 == 0x1b ? 0 : code;
}

void appendUnescaped(std::string& text, std::string_view raw) {
  for (std::size_t mark = raw.find('&'); mark != none; mark = raw.find('&')) {
    text += raw.substr(0, mark);
    raw.remove_prefix(mark + 1);
    const std::size_t end = raw.substr(0, 10).find(';');
    const char32_t code = end == none ? 0 : entityCode(raw.substr(0, end));
    appendUtf8(text, code == 0 ? '&' : code);
    if (code != 0) raw.remove_prefix(end + 1);
  }
  text += raw;
}

}  // namespace

std::size_t XmlReader::line() const { return 1 + std::count(text_.begin(), text_.begin() + position_, '\n'); }

void XmlReader::fail(const std::string& cause) const {
  throw FormatError("The XML is damaged: " + cause + ".");
}

std::string_view XmlReader::passUntil(std::string_view end) {
  const std::size_t found = text_.find(end, position_);
  if (found == none) fail("it is cut short");
  const std::string_view passed = text_.substr(position_, found - position_);
  position_ = found + end.size();
  return passed;
}

bool XmlReader::step(std::string* text) {
  if (selfClosed_) {
    selfClosed_ = false;
    open_.pop_back();
    return false;
  }
  if (open_.empty() && text_.find('<', position_) == none) {
    position_ = text_.size();
    return false;
  }
  const std::string_view before = passUntil("<");
  if (text != nullptr) appendUnescaped(*text, before);
  const std::string_view rest = text_.substr(position_);
  if (rest.starts_with("![CDATA[")) {
    const std::string_view data = passUntil("]]>").substr(8);
    if (text != nullptr) *text += data;
  } else if (rest.starts_with('!') || rest.starts_with('?')) {
    passUntil(rest.starts_with("!--") ? "-->" : ">");
  } else if (rest.starts_with('/')) {
    const std::string_view closed = trimmed(passUntil(">").substr(1));
    if (open_.empty() || closed != open_.back()) fail("the end tag " + cited(closed) + " is out of place");
    open_.pop_back();
  } else {
    std::size_t end = 0;
    for (; end < rest.size() && rest[end] != '>'; ++end) {
      if (rest[end] == '"' || rest[end] == '\'') end = std::min(rest.find(rest[end], end + 1), rest.size());
    }
    if (end >= rest.size()) fail("it is cut short");
    if (open_.size() == maxDepth) throw FileTooLarge("XML may be nested at most 64 deep.");
    position_ += end + 1;
    selfClosed_ = end > 0 && rest[end - 1] == '/';
    const std::string_view tag = rest.substr(0, selfClosed_ ? end - 1 : end);
    open_.push_back(tag.substr(0, tag.find_first_of(" \t\r\n")));
    attributes_ = tag.substr(open_.back().size());
    return true;
  }
  return false;
}

bool XmlReader::nextWithin(std::size_t depth) {
  while (open_.size() >= depth && (position_ < text_.size() || !open_.empty())) {
    if (step(nullptr)) return true;
  }
  return false;
}

std::string_view XmlReader::name() const { return open_.empty() ? "" : withoutPrefix(open_.back()); }

std::string XmlReader::attribute(std::string_view wanted) const {
  std::string value;
  for (std::string_view rest = attributes_;;) {
    const std::size_t equals = rest.find('=');
    const std::size_t start = rest.find_first_of("\"'", equals);
    if (start == none) return value;
    const std::size_t end = std::min(rest.find(rest[start], start + 1), rest.size());
    if (withoutPrefix(trimmed(rest.substr(0, equals))) == wanted) {
      appendUnescaped(value, rest.substr(start + 1, end - start - 1));
      return value;
    }
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
}

std::string XmlReader::content() {
  std::string text;
  for (const std::size_t depth = open_.size(); depth > 0 && open_.size() >= depth;) step(&text);
  return text;
}

}  // namespace pensio
