// A fund with its buffer in one scenario, year by year:
//   1. Entrants join. Contributions buy benefits at that year's annuity values, but for the buffer's share.
//   2. Pensions are paid. What is left earns the rate, and so does the buffer.
//   3. Members die, at the rates of the year's estimate, and leave their wealth to the others.
//   4. The table is estimated again, and the buffer's rule adjusts all benefits alike.
// A twin has the same members, deaths and money, but no buffer: it shares out the opening buffer at once, and
// passes on every result. What a generation gets more than in the twin is its gain. The closing buffer counts
// for the members who are left, so the gains add up to nothing.
#pragma once

#include "fund/longevity/basis.hpp"
#include "mortality/buffer_rule.hpp"

namespace pensio::longevity {

/// They join at the start of every year but the first, half of them women, with nothing saved.
struct Entrants {
  int age = 25, number = 0;
  /// Of each, a year.
  double contribution = 0;
};

struct PoolRules {
  double rate = 0;
  BufferRule buffer = {};
  /// An amount.
  double openingBuffer = 0;
  /// Of contributions, for the buffer.
  double contributionShare = 0;
  Entrants entrants = {};
  bool individualDeaths = false;
};

/// The same quantity with the buffer and in the twin.
struct Twin {
  double with = 0, without = 0;
};

struct PoolYear {
  /// False if nobody with a benefit is left. Their wealth then falls to the buffer, and nothing is adjusted.
  bool hasMembers = false;
  bool ranDry = false;
  Twin adjustment = {1, 1};
  /// Over the year.
  double contributions = 0, pensions = 0;
  /// At its end. The wealth is the value of the members' benefits.
  double wealth = 0, buffer = 0;
};

class Pool {
 public:
  /// `fund` is in benefits, and `annuities` are today's.
  Pool(const Fund& fund, const PensionAges& ages, const PoolRules& rules,
       const BySex<CohortAnnuities>& annuities);

  /// Steps 1 to 3, on the estimate at the start of the year.
  void startYear(const BySex<CohortAnnuities>& annuities, RandomStream& deaths);
  /// Step 4, on the new estimate.
  PoolYear endYear(const BySex<CohortAnnuities>& annuities);

  [[nodiscard]] double members() const;
  /// The members' wealth and the buffer.
  [[nodiscard]] double assets() const { return wealth_ + buffer_; }
  /// The youngest age that must be priced for the next `endYear` and the start after it.
  [[nodiscard]] int youngest() const;

  /// Today's value of each generation's pensions so far, of its wealth now, and of the part of the buffer
  /// that goes with that wealth. The first has the highest age today, and each next one is a year younger.
  [[nodiscard]] std::vector<Twin> generations(const BySex<CohortAnnuities>& annuities) const;

 private:
  /// Amounts are for one member.
  struct Members {
    std::size_t sex;
    int age;
    double number, contribution;
    Twin benefit;
  };

  [[nodiscard]] std::size_t generationOf(const Members& members) const {
    return ages_.highest + elapsed_ - members.age;
  }
  [[nodiscard]] Twin valueOn(const BySex<CohortAnnuities>& annuities) const;
  void admitEntrants();
  void contribute(Members& members, double price);
  void payPension(const Members& members);

  PensionAges ages_;
  PoolRules rules_;
  std::vector<Members> members_;
  std::vector<Twin> received_;
  PoolYear year_;
  /// What the members' wealth has become at the end of this year.
  Twin rolled_;
  double wealth_ = 0, buffer_ = 0, discount_ = 1;
  int elapsed_ = 0;
};

}  // namespace pensio::longevity
