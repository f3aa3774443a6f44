#include "fund/longevity/basis.hpp"

#include <algorithm>
#include <map>

#include "numerics/parallel.hpp"

namespace pensio::longevity {

Fund merged(const Fund& fund) {
  std::map<std::pair<std::size_t, int>, Group> cells;
  for (const Group& group : fund)
    cells.try_emplace({group.sex, group.age}, Group{group.sex, group.age}).first->second.add(group);
  Fund result;
  for (const auto& cell : cells) result.push_back(cell.second);
  return result;
}

int youngestAge(const Fund& fund) {
  int youngest = ageSlots;
  for (const Group& group : fund) youngest = std::min(youngest, group.age);
  return youngest;
}

Fund inBenefits(Fund fund, const Basis& basis, double rate) {
  BySex<Row> prices;
  for (Group& group : fund) {
    if (group.wealth == 0) continue;
    double& price = prices[group.sex].at[group.age];
    if (price == 0) price = pensionValue(basis.tables[group.sex], basis.ages, group.age, rate);
    group.benefit += group.wealth / price;
    group.wealth = 0;
  }
  return fund;
}

void forScenarios(int count, double work, Progress& progress,
                  const std::function<void(int first, int end)>& run) {
  constexpr int stretchesPerReport = 32;
  const int stretch = std::max(1, static_cast<int>(64 / work));
  for (int start = 0; start < count; start += stretchesPerReport * stretch) {
    const int end = std::min(count, start + stretchesPerReport * stretch);
    parallelFor((end - start + stretch - 1) / stretch, [&](std::size_t index) {
      const int first = start + static_cast<int>(index) * stretch;
      run(first, std::min(end, first + stretch));
    });
    progress.advance((end - start) * work);
  }
}

}  // namespace pensio::longevity
