// Small files, made in memory.
#pragma once

#include <map>
#include <stdexcept>

#include "formats/input.hpp"
#include "formats/zip.hpp"
#include "pensio/engine.hpp"

namespace pensio::test {

using Files = std::map<std::string, std::string>;

inline RunOptions givenFiles(Files files) {
  return {.openFile = [files = std::move(files)](const std::string& name) -> FileReader {
    if (files.count(name) == 0) throw std::runtime_error("no such file");
    return sourceOf(files.at(name));
  }};
}

/// Its parts are stored as they are.
inline std::string zipOf(const Files& parts) {
  const auto bytes = [](std::size_t value, int count) {
    std::string text;
    for (; count > 0; --count, value >>= 8) text += static_cast<char>(value & 0xff);
    return text;
  };
  std::string archive;
  std::string directory;
  for (const auto& [path, content] : parts) {
    const std::string described = bytes(20, 2) + bytes(0, 8) + bytes(crc32Of(content), 4) +
                                  bytes(content.size(), 4) + bytes(content.size(), 4) + bytes(path.size(), 4);
    directory.append("PK\1\2")
        .append(bytes(20, 2))
        .append(described)
        .append(bytes(0, 10))
        .append(bytes(archive.size(), 4))
        .append(path);
    archive.append("PK\3\4").append(described).append(path).append(content);
  }
  return archive + directory + "PK\5\6" + bytes(0, 4) + bytes(parts.size(), 2) + bytes(parts.size(), 2) +
         bytes(directory.size(), 4) + bytes(archive.size(), 4) + bytes(0, 2);
}

/// It starts in the second column.
inline std::string sheetRow(std::initializer_list<std::string> cells) {
  std::string xml = "<row><c/>";
  for (const std::string& cell : cells)
    xml.append(cell[0] <= '9' ? "<c><v>" : "<c t='str'><v>").append(cell).append("</v></c>");
  return xml + "</row>";
}

/// From the XML of each sheet's rows, of the string items and of the styles.
inline std::string workbookOf(const Files& sheets, const std::string& strings = "",
                              const std::string& styles = "", const std::string& properties = "") {
  Files parts{{"xl/strings.xml", "<sst>" + strings + "</sst>"},
              {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}};
  std::string relations =
      R"(<R Type="/sharedStrings" Target="strings.xml"/><R Type="/styles" Target="/xl/styles.xml"/>)";
  std::string listed;
  for (const auto& [name, rows] : sheets) {
    parts["xl/" + name] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    relations.append(R"(<R Type="/worksheet" Id=")")
        .append(name)
        .append(R"(" Target=")")
        .append(name)
        .append(R"("/>)");
    listed.append(R"(<sheet name=")").append(name).append(R"(" r:id=")").append(name).append(R"("/>)");
  }
  parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
  parts["xl/workbook.xml"] = "<workbook>" + properties + "<sheets>" + listed + "</sheets></workbook>";
  return zipOf(parts);
}

}  // namespace pensio::test
