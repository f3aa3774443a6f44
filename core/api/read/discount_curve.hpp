#pragma once

#include "api/json/reader.hpp"
#include "market/discount_curve.hpp"

namespace pensio {

/// A flat rate, `{"rates": [...], "maturities": [...]}`, or a file: see `Discount` in
/// web/module/types/files.ts. Without a `flatFallback` it is required. After a fault the rate is 0.
DiscountCurve readDiscountCurve(Field field, std::optional<double> flatFallback = {});

}  // namespace pensio
