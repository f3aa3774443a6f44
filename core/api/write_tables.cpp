#include "api/write_tables.hpp"

#include "api/read/life_tables.hpp"

namespace pensio {

std::string_view nameOf(Population population) {
  constexpr std::string_view names[] = {"female", "male", "total"};
  return names[static_cast<int>(population)];
}

std::string tableName(std::string_view name) {
  std::size_t length = std::min(name.size(), maxNameLength);
  while (length > 0 && length < name.size() && (name[length] & 0xc0) == 0x80) --length;
  return std::string(name.substr(0, length));
}

void writeNumbers(JsonWriter& out, std::string_view key, std::span<const double> values) {
  out.list(key, [&] {
    for (const double value : values) out.number({}, value);
  });
}

void writeFitted(JsonWriter& out, const LeeCarterParameters& table) {
  out.number("firstAge", table.firstAge);
  writeNumbers(out, "alpha", table.alpha);
  writeNumbers(out, "beta", table.beta);
  out.number("firstYear", table.firstYear);
  writeNumbers(out, "kappa", table.kappa);
  out.number("drift", table.drift);
  out.number("variance", table.variance);
}

void write(JsonWriter& out, std::string_view key, const LeeCarterParameters& table) {
  out.object(key, [&] {
    writeFitted(out, table);
    out.number("closingFromAge", table.closingFromAge);
    out.number("maxAge", table.maxAge);
    out.number("factor", table.factor);
    if (!table.convergence) return;
    out.object("convergence", [&] {
      out.number("rate", table.convergence->rate);
      out.number("years", table.convergence->years);
    });
  });
}

}  // namespace pensio
