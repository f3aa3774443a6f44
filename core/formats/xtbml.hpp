// The XML of the Society of Actuaries' table service: by age, by age and year, or select and ultimate.
#pragma once

#include "formats/life_table.hpp"

namespace pensio {

PublishedTable readXtbml(const InputFile& file);

}  // namespace pensio
