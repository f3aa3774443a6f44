// Individual records: each life is watched from one exact age to another, and leaves dead or alive.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "mortality/mortality.hpp"

namespace pensio::survival {

/// The year from which the time trend counts.
inline constexpr double baseYear = 2000;

/// Ages and times that differ by less than this many years are the same.
inline constexpr double instant = 1e-8;

struct Life {
  double entryAge = 0, exitAge = 0;
  /// The calendar time of entry. Age and time move together from there.
  double entryYear = baseYear;
  std::optional<double> pension = {};
  Sex sex = Sex::unisex;
  bool died = false;

  [[nodiscard]] double duration() const { return exitAge - entryAge; }
  [[nodiscard]] double yearAt(double age) const { return entryYear + (age - entryAge); }
  [[nodiscard]] double exitYear() const { return yearAt(exitAge); }
};

using Lives = std::span<const Life>;
using Level = std::uint16_t;

/// A risk factor, which puts each life in one of its levels.
struct Factor {
  std::string name;
  std::vector<std::string> levels = {};
  /// By life.
  std::vector<Level> levelOf = {};
  /// The level against which the others are measured.
  Level baseline = 0;
};

struct Totals {
  double lives = 0, deaths = 0, exposure = 0;

  void add(const Life& life) {
    lives += 1;
    deaths += life.died ? 1 : 0;
    exposure += life.duration();
  }
};

Totals totalsOf(Lives lives);
std::vector<Totals> totalsByLevel(Lives lives, const Factor& factor);

/// Without the noise of a subtraction, so that equal ages stay tied.
double roundedAge(double age);

/// The ages and the calendar time that are studied.
struct Window {
  static constexpr double open = std::numeric_limits<double>::infinity();

  double fromAge = 0, toAge = open;
  double fromYear = -open, toYear = open;

  /// The part of a life that lies within. A death after the end is no death.
  [[nodiscard]] std::optional<Life> clip(Life life) const;
};

/// Gives the pension of a life that left before `endYear` the yearly increases that it missed.
void revalue(Life& life, double rate, double endYear);

}  // namespace pensio::survival
