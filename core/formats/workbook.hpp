// Excel's xlsx. A formula counts as the value that was saved with it.
#pragma once

#include <memory>

#include "formats/rows.hpp"
#include "formats/zip.hpp"

namespace pensio {

/// Throws FormatError.
class Workbook {
 public:
  struct Sheet {
    std::string name, path;
    bool hidden = false;
  };

  explicit Workbook(std::string bytes);

  [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }
  /// The workbook must outlive them.
  std::unique_ptr<RowSource> rows(const Sheet& sheet);

 private:
  enum class Shown { plain, percentage, date };
  class SheetRows;

  void readStrings(const std::string& path);
  void readStyles(const std::string& path);

  ZipArchive archive_;
  std::vector<Sheet> sheets_;
  std::vector<std::string> strings_;
  std::vector<Shown> styles_;
  bool countsFrom1904_ = false;
};

}  // namespace pensio
