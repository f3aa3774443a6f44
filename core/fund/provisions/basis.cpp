#include "fund/provisions/basis.hpp"

#include "numerics/portable_math.hpp"

namespace pensio::provisions {
namespace {

void shiftSpotRates(std::vector<double>& discount, double shift) {
  for (std::size_t month = 1; month < discount.size(); ++month) {
    const double years = static_cast<double>(month) / 12;
    const double rate = portable::expm1(-portable::log(discount[month]) / years);
    discount[month] = portable::compound(rate + shift, -years);
  }
}

}  // namespace

Basis stressed(Basis basis, const Stress& stress) {
  for (Product& product : basis.products) {
    product.mortalityFactor *= stress.mortality;
    product.expenseLoading *= stress.expenses;
    for (std::vector<double>* rates : {&product.paidUpRates, &product.surrenderRates}) {
      for (double& rate : *rates) rate = std::min(rate * stress.lapses, highestLapseRate);
    }
    if (!stress.discount.empty()) product.discount = stress.discount;
    if (stress.rateShift != 0) shiftSpotRates(product.discount, stress.rateShift);
  }
  return basis;
}

}  // namespace pensio::provisions
