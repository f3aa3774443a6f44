// What the shipped life tables are, in the order in which they are offered.
#pragma once

#include <string_view>

namespace pensio {

struct TableDescription {
  std::string_view name, title;
  /// ISO 3166 code.
  std::string_view country;
  /// A pension fund's members live longer than the general population.
  bool ofPensionFunds = false;

  [[nodiscard]] constexpr std::string_view source() const {
    return ofPensionFunds
               ? "Pinheiro (2021), from the Human Mortality Database and the ASF's data on pension funds."
               : "Fitted to the Human Mortality Database (Max Planck Institute for Demographic Research, "
                 "University of California, Berkeley, and INED), www.mortality.org.";
  }
};

inline constexpr TableDescription tableCatalogue[] = {
    {"pt-2020", "Portugal", "PT", true},
};

}  // namespace pensio
