#include "fund/longevity/pool.hpp"

#include "fund/longevity/deaths.hpp"

namespace pensio::longevity {
namespace {

void add(Twin& sum, double times, const Twin& amount) {
  sum.with += times * amount.with;
  sum.without += times * amount.without;
}

}  // namespace

Pool::Pool(const Fund& fund, const PensionAges& ages, const PoolRules& rules,
           const BySex<CohortAnnuities>& annuities)
    : ages_(ages), rules_(rules), received_(ages.highest + 1), buffer_(rules.openingBuffer) {
  for (const Group& group : fund) {
    const double benefit = group.benefit / group.number;
    members_.push_back(
        {group.sex, group.age, group.number, group.contribution / group.number, {benefit, benefit}});
  }
  wealth_ = valueOn(annuities).with;
  for (Members& members : members_) members.benefit.without *= assets() / wealth_;
}

Twin Pool::valueOn(const BySex<CohortAnnuities>& annuities) const {
  Twin value;
  for (const Members& members : members_)
    add(value, members.number * annuities[members.sex].value(members.age), members.benefit);
  return value;
}

double Pool::members() const {
  double number = 0;
  for (const Members& each : members_) number += each.number;
  return number;
}

int Pool::youngest() const {
  int youngest = rules_.entrants.number > 0 ? rules_.entrants.age : ages_.highest;
  for (const Members& members : members_) youngest = std::min(youngest, members.age);
  return youngest;
}

void Pool::admitEntrants() {
  const Entrants& entrants = rules_.entrants;
  // An odd one is a woman and a man in turn.
  const int women = (entrants.number + elapsed_ % 2) / 2;
  const BySex<int> numbers{women, entrants.number - women};
  for (std::size_t sex = 0; sex < 2; ++sex) {
    if (numbers[sex] > 0)
      members_.push_back({sex, entrants.age, static_cast<double>(numbers[sex]), entrants.contribution, {}});
  }
}

void Pool::contribute(Members& members, double price) {
  const double bought = members.contribution / price;
  members.benefit.with += (1 - rules_.contributionShare) * bought;
  members.benefit.without += bought;
  year_.contributions += members.number * members.contribution;
}

void Pool::payPension(const Members& members) {
  year_.pensions += members.number * members.benefit.with;
  add(received_[generationOf(members)], members.number * discount_, members.benefit);
}

void Pool::startYear(const BySex<CohortAnnuities>& annuities, RandomStream& deaths) {
  year_ = {};
  rolled_ = {};
  if (elapsed_ > 0) admitEntrants();
  for (Members& members : members_) {
    const CohortAnnuities& own = annuities[members.sex];
    if (members.age < ages_.retirement) {
      contribute(members, own.value(members.age));
    } else {
      payPension(members);
    }
    // By the annuity's recursion, this is their wealth after the year's payments and return.
    const double survival = own.survival(members.age);
    const double expected = members.number * survival;
    add(rolled_, expected * own.valueNextYear(members.age), members.benefit);
    members.number = rules_.individualDeaths
                         ? members.number - drawDeaths(members.number, 1 - survival, deaths)
                         : expected;
    ++members.age;
  }
  std::erase_if(members_, [](const Members& members) { return members.number == 0; });
  buffer_ = (buffer_ + rules_.contributionShare * year_.contributions) * (1 + rules_.rate);
  discount_ /= 1 + rules_.rate;
  ++elapsed_;
  received_.emplace_back();
}

PoolYear Pool::endYear(const BySex<CohortAnnuities>& annuities) {
  const Twin liabilities = valueOn(annuities);
  year_.hasMembers = liabilities.with > 0;
  if (year_.hasMembers) {
    const BufferYear settled = applyBufferRule(rules_.buffer, rolled_.with, liabilities.with, buffer_);
    buffer_ = settled.buffer;
    year_.ranDry = settled.ranDry;
    year_.adjustment = {settled.adjustment, rolled_.without / liabilities.without};
  } else {
    buffer_ += rolled_.with;
  }
  for (Members& members : members_) {
    members.benefit.with *= year_.adjustment.with;
    members.benefit.without *= year_.adjustment.without;
  }
  year_.wealth = wealth_ = valueOn(annuities).with;
  year_.buffer = buffer_;
  return year_;
}

std::vector<Twin> Pool::generations(const BySex<CohortAnnuities>& annuities) const {
  std::vector<Twin> values = received_;
  if (wealth_ == 0) return values;
  const double withBuffer = assets() / wealth_;
  for (const Members& members : members_) {
    const double worth = members.number * annuities[members.sex].value(members.age) * discount_;
    add(values[generationOf(members)], worth, {members.benefit.with * withBuffer, members.benefit.without});
  }
  return values;
}

}  // namespace pensio::longevity
