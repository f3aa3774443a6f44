#include "fund/experience/fund_factors.hpp"

#include <algorithm>
#include <numeric>

namespace pensio::experience {
namespace {

const std::vector<double>& atNearestAge(const std::map<int, std::vector<double>>& byAge, int age) {
  const auto above = byAge.lower_bound(age);
  if (above == byAge.begin()) return above->second;
  const auto below = std::prev(above);
  return above == byAge.end() || age - below->first <= above->first - age ? below->second : above->second;
}

}  // namespace

int IncomeBorders::classOf(const Life& life, double income) const {
  const auto age = static_cast<int>(life.age);
  const std::vector<double>& first = atNearestAge(life.sex == Sex::male ? male : female, age);
  const std::vector<double>& second = atNearestAge(life.sex == Sex::female ? female : male, age);
  // An income on a border belongs below it, however the indexing was rounded.
  const double scale = index * (1 + 1e-12) / 2;
  std::size_t passed = 0;
  while (passed < first.size() && income > (first[passed] + second[passed]) * scale) ++passed;
  return static_cast<int>(passed) + 1;
}

std::vector<double> classWeights(std::span<const ActiveMember> members, Sex sex, Weighting weighting,
                                 std::size_t classes) {
  std::vector<double> weights(classes);
  for (const ActiveMember& member : members) {
    if (sex != Sex::unisex && member.sex != Sex::unisex && member.sex != sex) continue;
    weights[member.incomeClass - 1] += weighting == Weighting::people   ? 1
                                       : weighting == Weighting::income ? member.income
                                                                        : member.presentValue;
  }
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  if (total <= 0) return {};
  for (double& weight : weights) weight /= total;
  return weights;
}

ExperienceFactors weightedFactors(std::span<const ClassFactors> classes, std::span<const double> weights) {
  ExperienceFactors fund = classes.front().smoothed;
  for (std::size_t age = 0; age < fund.factors.size(); ++age) {
    double factor = 0;
    for (std::size_t index = 0; index < classes.size(); ++index)
      factor += weights[index] * classes[index].smoothed.factors[age];
    fund.factors[age] = std::min(factor, highestFactor);
  }
  return fund;
}

ExperienceFactors product(const ExperienceFactors& first, const ExperienceFactors& second) {
  if (first.factors.empty() || second.factors.empty()) return first.factors.empty() ? second : first;
  const auto endOf = [](const ExperienceFactors& one) {
    return one.firstAge + static_cast<int>(one.factors.size());
  };
  ExperienceFactors both{std::min(first.firstAge, second.firstAge), {}};
  for (int age = both.firstAge; age < std::min(std::max(endOf(first), endOf(second)), ageCount); ++age)
    both.factors.push_back(std::min(first.at(age) * second.at(age), highestFactor));
  return both;
}

LifeTable FactorsBySex::on(const LifeTable& table) const {
  LifeTable adjusted = table;
  if (!female.factors.empty()) adjusted.female = std::make_shared<ExperienceMortality>(table.female, female);
  if (!male.factors.empty()) adjusted.male = std::make_shared<ExperienceMortality>(table.male, male);
  return adjusted;
}

}  // namespace pensio::experience
