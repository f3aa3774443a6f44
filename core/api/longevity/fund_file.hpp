#pragma once

#include "formats/input.hpp"
#include "fund/longevity/basis.hpp"

namespace pensio::longevity {

struct FundFile {
  /// Rows of one age and sex are joined if their amounts are within a factor of two. So a file of any length
  /// takes little memory, and deaths at random still tell large benefits from small ones.
  Fund groups;
  bool hasContributions = false;
  /// The first row whose number of members is not whole; 0 if there is none.
  std::size_t fractionalRow = 0;
  /// The first hundred rows that cannot be read, and how many there are.
  std::vector<FormatError> faults;
  std::size_t faultyRows = 0;
};

/// Throws FormatError for a fault of the file as a whole.
FundFile readFundFile(const InputFile& file, int highestAge);

}  // namespace pensio::longevity
