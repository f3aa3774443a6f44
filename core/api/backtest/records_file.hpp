// Records: a row for each life and year, with its chance of dying, its value and whether it died.
#pragma once

#include "api/backtest/request.hpp"

namespace pensio::backtest {

/// Fills in each basis's risks, and returns the number of rows used. Throws FormatError.
std::size_t readRecords(const InputFile& file, const experience::Columns& columns,
                        std::optional<experience::YearSpan> years, std::vector<Basis>& bases,
                        Progress& progress);

}  // namespace pensio::backtest
