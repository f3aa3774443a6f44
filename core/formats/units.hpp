// Units in the headings of amounts. The table reader passes over them, so each use checks those it cannot
// take.
#pragma once

#include "formats/table_reader.hpp"

namespace pensio {

/// Such as "(p.a.)" or "annual".
bool namesYear(std::string_view heading);

/// Such as "per month", "(p.m.)" or "quarterly".
bool namesPartOfYear(std::string_view heading);

/// Throws FormatError for a heading such as "wealth (x 1,000)", "(EUR m)" or "(TSEK)".
void requireFullFigures(const TableReader& table, std::size_t column);

/// The same, and for one that names a part of a year.
void requireYearlyAmounts(const TableReader& table, std::size_t column);

/// Throws a FormatError at the header, which says that the column must hold `what`.
[[noreturn]] void failHeading(const TableReader& table, std::size_t column, std::string_view what);

}  // namespace pensio
