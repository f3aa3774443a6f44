#include "fund/longevity/horizon.hpp"

#include <algorithm>
#include <numeric>

#include "mortality/lee_carter_fit.hpp"

namespace pensio::longevity {
namespace {

/// Nearly all that matters of a scenario is the sum of each sex's shocks. The two sums lie on a randomly
/// shifted lattice, which covers the tails far more evenly than free draws. Each scenario is still a fair
/// draw.
class HorizonShocks {
 public:
  HorizonShocks(const Basis& basis, const HorizonSettings& settings) : basis_(basis), settings_(settings) {
    RandomStream random = streamFor(basis, Draw::strata, 0);
    shifts_ = {random.uniform(), random.uniform()};
  }

  [[nodiscard]] BySex<std::vector<double>> of(int scenario) const {
    constexpr double goldenSection = 0.6180339887498949;
    const double turns = scenario * goldenSection + shifts_[1];
    RandomStream random = streamFor(basis_, Draw::shocks, scenario);
    BySex<std::vector<double>> shocks{bridge((scenario + shifts_[0]) / settings_.scenarios, random),
                                      bridge(turns - std::floor(turns), random)};
    for (std::size_t year = 0; year < shocks[0].size(); ++year) {
      const BySex<double> pair = basis_.shocks(shocks[0][year], shocks[1][year]);
      shocks[0][year] = pair[0];
      shocks[1][year] = pair[1];
    }
    return shocks;
  }

 private:
  /// Independent standard normals, given the quantile of their sum.
  std::vector<double> bridge(double level, RandomStream& random) const {
    std::vector<double> normals(settings_.years);
    for (double& normal : normals) normal = random.normal();
    const double years = settings_.years;
    const double mean = std::accumulate(normals.begin(), normals.end(), 0.0) / years;
    const double wanted = portable::normalQuantile(std::clamp(level, 1e-15, 1 - 1e-15)) / std::sqrt(years);
    for (double& normal : normals) normal = (normal - mean) + wanted;
    return normals;
  }

  const Basis& basis_;
  const HorizonSettings& settings_;
  std::array<double, 2> shifts_{};
};

class HorizonSimulation {
 public:
  HorizonSimulation(const Basis& basis, const HorizonSettings& settings, const Fund& fund)
      : basis_(basis), settings_(settings), shocks_(basis, settings), expected_(unpriced()) {
    for (std::size_t sex = 0; sex < 2; ++sex) {
      youngest_[sex] = std::min(firstAge(sex), youngestAge(fund)) + settings.years;
      priceAsExpected(sex);
      changes_[sex].resize(basis.ages.highest - settings.years - firstAge(sex) + 1);
      for (std::vector<float>& changes : changes_[sex]) changes.resize(settings.scenarios);
    }
    if (fund.empty()) return;
    for (const double rate : settings.rates) addValuation(inBenefits(merged(fund), basis, rate), rate);
  }

  void run(int first, int end) {
    BySex<EvolvingTable> tables = basis_.tables;
    BySex<CohortAnnuities> annuities = unpriced();
    for (int scenario = first; scenario < end; ++scenario) {
      const BySex<std::vector<double>> shocks = shocks_.of(scenario);
      RandomStream noise = streamFor(basis_, Draw::residuals, scenario);
      for (std::size_t sex = 0; sex < 2; ++sex) {
        tables[sex] = basis_.tables[sex];
        tables[sex].advance(shocks[sex], basis_.reestimation, noise);
        annuities[sex].price(tables[sex], youngest_[sex]);
        int age = firstAge(sex) + settings_.years;
        for (std::vector<float>& changes : changes_[sex]) {
          changes[scenario] = static_cast<float>(annuities[sex].value(age) / expected_[sex].value(age) - 1);
          ++age;
        }
      }
      for (std::size_t rate = 0; rate < valuations_.size(); ++rate)
        valuations_[rate].liabilities[scenario] = liabilitiesOn(annuities, rate);
    }
  }

  Horizon finish() {
    Horizon result{{}, std::move(valuations_)};
    for (std::size_t sex = 0; sex < 2; ++sex) {
      for (const std::vector<float>& changes : changes_[sex])
        result.annuityChange[sex].push_back(spreadOf<float>(changes, 1));
    }
    return result;
  }

 private:
  [[nodiscard]] int firstAge(std::size_t sex) const { return basis_.tables[sex].parameters().firstAge; }

  [[nodiscard]] BySex<CohortAnnuities> unpriced() const {
    const CohortAnnuities annuities(basis_.ages, settings_.rates);
    return {annuities, annuities};
  }

  void priceAsExpected(std::size_t sex) {
    EvolvingTable table = basis_.tables[sex];
    RandomStream unused(0);
    table.advance(std::vector<double>(settings_.years), {}, unused);
    expected_[sex].price(table, youngest_[sex]);
    for (int age = youngest_[sex]; age <= basis_.ages.highest; ++age) {
      if (!(expected_[sex].value(age) > 1e-20))
        throw CannotFit("On this forecast of mortality, some cohorts never live to retirement.");
    }
  }

  void addValuation(const Fund& fund, double rate) {
    Valuation valuation{rate, portable::compound(rate, settings_.years)};
    Fund& survivors = survivors_.emplace_back();
    for (Group group : fund) {
      const EvolvingTable& table = basis_.tables[group.sex];
      valuation.wealthToday += group.benefit * pensionValue(table, basis_.ages, group.age, rate);
      if (group.age + settings_.years > basis_.ages.highest) continue;
      group.benefit *= table.survival(group.age, table.year(), 0).after(settings_.years);
      group.age += settings_.years;
      survivors.push_back(group);
    }
    valuation.expectedLiabilities = liabilitiesOn(expected_, valuations_.size());
    valuation.liabilities.resize(settings_.scenarios);
    valuations_.push_back(std::move(valuation));
  }

  [[nodiscard]] double liabilitiesOn(const BySex<CohortAnnuities>& annuities, std::size_t rate) const {
    double sum = 0;
    for (const Group& group : survivors_[rate])
      sum += group.benefit * annuities[group.sex].value(group.age, rate);
    return sum;
  }

  const Basis& basis_;
  const HorizonSettings& settings_;
  HorizonShocks shocks_;
  BySex<CohortAnnuities> expected_;
  /// At the horizon.
  BySex<int> youngest_{};
  /// By rate, with their ages and benefits at the horizon.
  std::vector<Fund> survivors_;
  std::vector<Valuation> valuations_;
  /// By age and scenario, less 1. Single precision halves the memory and keeps nine decimals.
  BySex<std::vector<std::vector<float>>> changes_;
};

}  // namespace

Horizon simulateHorizon(const Basis& basis, const HorizonSettings& settings, const Fund& fund,
                        Progress& progress) {
  HorizonSimulation simulation(basis, settings, fund);
  forScenarios(settings.scenarios, 1, progress, [&](int first, int end) { simulation.run(first, end); });
  return simulation.finish();
}

}  // namespace pensio::longevity
