// Deaths and exposures, from the files that an object's `deaths` and `exposures` name.
#pragma once

#include "api/json/reader.hpp"
#include "formats/counts.hpp"
#include "mortality/observations.hpp"

namespace pensio {

/// Both ends are included.
struct Span {
  int first = 0, last = 0;
};

class CountFiles {
 public:
  explicit CountFiles(Field object);

  /// The rest may be used only if so.
  [[nodiscard]] bool valid() const { return deaths_ && exposures_; }

  /// The country, or else the file's name.
  [[nodiscard]] std::string title() const;
  /// Those that the deaths are for. Empty if the file names none.
  [[nodiscard]] std::vector<Population> populations() const;
  /// Single years of age: an open group is not among them.
  [[nodiscard]] Span ages() const;
  [[nodiscard]] Span years() const;

  /// Figures that name no sex are taken for `population` if it is the only one wanted. Cells that lack a
  /// figure are left out, with a warning. Empty after a fault.
  [[nodiscard]] std::optional<Observations> observe(Population population, bool onlyOne, Span ages,
                                                    Span years, const std::vector<int>& excludedYears) const;

 private:
  Field deathsField_, exposuresField_;
  std::optional<CountsFile> deaths_, exposures_;
};

}  // namespace pensio
