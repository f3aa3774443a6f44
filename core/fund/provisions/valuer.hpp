#pragma once

#include <map>
#include <memory>

#include "fund/provisions/cash_flows.hpp"
#include "fund/provisions/commutation.hpp"
#include "fund/provisions/flow_kernels.hpp"
#include "fund/provisions/product_tables.hpp"

namespace pensio::provisions {

/// Empty for a product without policies.
using TablesByProduct = std::array<std::unique_ptr<const ProductTables>, productCount>;
using FlowsByProduct = std::array<std::unique_ptr<PolicyFlows>, productCount>;

/// Values policies one after another, on one thread, and adds up their cash flows. It is quick when
/// neighbours share their mortality and technical basis.
class Valuer {
 public:
  Valuer(const Basis& basis, const TablesByProduct& tables);

  /// The policy's cash flows count `weight` times.
  double provisionOf(const Policy& policy, double weight);
  Reserve reserveOf(const Policy& policy) { return commutations_.of(policy).reserveOf(policy); }

  /// Call it last.
  FlowsByProduct takeFlows();

 private:
  struct Book {
    std::unique_ptr<PolicyFlows> flows = std::make_unique<PolicyFlows>();
    /// Of the transferable policies: see Course.
    MonthTable pensions, reserves;
    /// By step less 1: how much the beneficiaries' payments exceed those of one step before.
    MonthTable bequestSteps[12];
    int lastBequest = -1;
  };

  /// One policy on its way through the kernels.
  struct Work {
    const Policy& policy;
    const ProductTables& tables;
    const Lapses& lapses;
    Commutation& technical;
    Book& book;
    Course course;
    double scale;
    Schedule pension;
  };

  const MonthTable& expectedSurvivors(const Policy& policy);
  Book& bookOf(const Policy& policy);
  double valueBequest(const Policy& policy, double weight);
  [[nodiscard]] Paid untilRetirement(const Work& work, const DeferredValue& unit) const;
  [[nodiscard]] Paid untilLastPremium(const Work& work, const Deferment& deferment) const;
  [[nodiscard]] double fromRetirement(const Work& work, const DeferredValue& unit, double benefit) const;
  [[nodiscard]] double payOut(const Work& work, const Schedule& pension, double benefit) const;

  const Basis& basis_;
  const TablesByProduct& tables_;
  CommutationCache commutations_;
  std::map<std::tuple<const Mortality*, int, double>, MonthTable> survivors_;
  decltype(survivors_)::const_iterator lastSurvivors_;
  std::array<std::unique_ptr<Book>, productCount> books_;
  decltype(&FlowKernels<Isa::baseline>::whilePaying) whilePaying_ = nullptr;
  decltype(&FlowKernels<Isa::baseline>::whileDeferred) whileDeferred_ = nullptr;
  decltype(&FlowKernels<Isa::baseline>::whileRetired) whileRetired_ = nullptr;
};

}  // namespace pensio::provisions
