// The lines of the file that `statements` writes.
#pragma once

#include "api/read/assumption_set.hpp"
#include "api/read/member_file.hpp"
#include "member/statement.hpp"

namespace pensio {

class StatementCsv {
 public:
  /// `scheme` decides which columns there are.
  StatementCsv(const Plan& scheme, std::string setName, std::uint64_t seed, DecimalMark mark);

  [[nodiscard]] std::string header() const;
  /// Throws NotFinite.
  [[nodiscard]] std::string line(const MemberRow& row, const Plan& plan, const Statement& statement) const;
  [[nodiscard]] std::string faultyLine(const MemberRow& row) const;

 private:
  struct Figure {
    std::string name;
    /// 0 for a figure that is written in full.
    double roundedTo;
    std::function<double(const Plan&, const Statement&)> value;
  };

  [[nodiscard]] std::string compose(const MemberRow& row, const Plan* plan, const Statement* statement) const;

  std::vector<Figure> figures_;
  std::string setName_;
  std::uint64_t seed_;
  DecimalMark mark_;
};

}  // namespace pensio
