#include "api/longevity/fund_file.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "formats/names.hpp"
#include "formats/table_reader.hpp"
#include "formats/units.hpp"

namespace pensio::longevity {
namespace {

constexpr std::size_t maxFaultsListed = 100;
constexpr double mostMembers = 1e9;
constexpr double largestAmount = 1e15;

enum Amount { wealth, benefit, contribution };

ColumnNames namesOf(Amount amount) {
  if (amount == wealth) return {"wealth", "capital", "balance", "pot", "totalWealth", "totalCapital"};
  if (amount == benefit)
    return {"benefit",       "pension",      "annualBenefit", "annualPension",
            "yearlyBenefit", "totalBenefit", "totalPension"};
  return {"contribution", "premium", "annualContribution", "totalContribution"};
}

std::vector<ColumnNames> requiredFundColumns() {
  ColumnNames rights = namesOf(wealth);
  for (const std::string_view name : namesOf(benefit)) rights.push_back(name);
  return {{"age"}, {"sex", "gender"}, rights};
}

class FundReader {
 public:
  FundReader(const InputFile& file, int highestAge)
      : file_(file),
        highestAge_(highestAge),
        table_(file, requiredFundColumns()),
        age_(table_.column({"age"})),
        sex_(table_.column({"sex", "gender"})),
        number_(table_.findColumn({"number", "count", "members", "numberOfMembers", "lives", "n"})) {
    for (const Amount amount : {wealth, benefit, contribution}) amounts_[amount] = findAmount(amount);
    if (number_) requireFullFigures(table_, *number_);
    noteColumns();
  }

  FundFile read() {
    result_.hasContributions = amounts_[contribution].has_value();
    while (table_.next()) {
      try {
        add(readRow());
      } catch (const FormatError& fault) {
        if (++result_.faultyRows <= maxFaultsListed) result_.faults.push_back(fault);
      }
    }
    if (agesRounded_) file_.note("Ages are rounded down to whole years.");
    if (bothGiven_) file_.note("Where a row has both wealth and a benefit, the wealth is used.");
    if (contributionEmpty_) file_.note("An empty contribution counts as 0.");
    for (const auto& entry : groups_) result_.groups.push_back(entry.second);
    return std::move(result_);
  }

 private:
  struct AmountColumn {
    std::size_t index;
    /// For the whole row, not for each of its members.
    bool total;
  };

  [[nodiscard]] std::optional<AmountColumn> findAmount(Amount amount) const {
    const std::optional<std::size_t> index = table_.findColumn(namesOf(amount));
    if (!index) return std::nullopt;
    requireYearlyAmounts(table_, *index);
    return AmountColumn{*index, nameKey(table_.heading(*index)).find("total") != std::string::npos};
  }

  void noteColumns() const {
    std::vector<std::string> unused = table_.header();
    for (const std::size_t used : {age_, sex_, number_.value_or(age_)}) unused[used].clear();
    for (const std::optional<AmountColumn>& column : amounts_) {
      if (column) unused[column->index].clear();
    }
    std::erase(unused, "");
    if (!unused.empty()) file_.note("These columns are not used: " + citedList(unused) + ".");
    if (!number_) file_.note(R"(There is no column "number", so each row is one member.)");
  }

  double figure(std::size_t column, double most, const std::string& fault) {
    if (table_.isPercentage(column)) table_.fail(column, "must not be a percentage");
    const double value = table_.number(column);
    if (value < 0) table_.fail(column, "is negative");
    if (!(value <= most)) table_.fail(column, fault);
    return value;
  }

  std::size_t readSex() {
    const std::string& text = table_.text(sex_);
    if (isOneOf(text, {"f", "female", "woman", "women", "w", "v"})) return 0;
    if (!isOneOf(text, {"m", "male", "man", "men"})) table_.fail(sex_, "is not female or male");
    return 1;
  }

  /// For the whole row.
  std::optional<double> readAmount(Amount amount, double members) {
    const std::optional<AmountColumn>& column = amounts_[amount];
    if (!column || table_.missing(column->index)) return std::nullopt;
    const double value = figure(column->index, largestAmount, "is too large");
    if (column->total && value > 0 && members == 0) table_.fail(column->index, "belongs to no member");
    return column->total ? value : value * members;
  }

  Group readRow() {
    const double age =
        figure(age_, highestAge_ + 0.999999, "is above maxAge, " + std::to_string(highestAge_));
    Group row{readSex(), static_cast<int>(age), number_ ? figure(*number_, mostMembers, "is too large") : 1};
    const std::optional<double> saved = readAmount(wealth, row.number), due = readAmount(benefit, row.number);
    if (!saved && !due && row.number > 0)
      throw FormatError("The row has neither wealth nor a benefit.", table_.rowNumber());
    row.wealth = saved.value_or(0);
    if (row.wealth == 0) row.benefit = due.value_or(0);
    const std::optional<double> paid = readAmount(contribution, row.number);
    row.contribution = paid.value_or(0);

    contributionEmpty_ = contributionEmpty_ || (result_.hasContributions && !paid);
    agesRounded_ = agesRounded_ || age != row.age;
    bothGiven_ = bothGiven_ || (row.wealth > 0 && due.value_or(0) > 0);
    if (row.number != std::floor(row.number) && result_.fractionalRow == 0)
      result_.fractionalRow = table_.rowNumber();
    return row;
  }

  void add(const Group& row) {
    if (row.number == 0) return;
    const int size = std::ilogb(std::clamp((row.wealth + row.benefit) / row.number, 1.0, largestAmount));
    Group& group =
        groups_.try_emplace({row.sex, row.age, row.wealth > 0, size}, Group{row.sex, row.age}).first->second;
    group.add(row);
  }

  const InputFile& file_;
  int highestAge_;
  TableReader table_;
  std::size_t age_, sex_;
  std::optional<std::size_t> number_;
  std::array<std::optional<AmountColumn>, 3> amounts_;
  std::map<std::tuple<std::size_t, int, bool, int>, Group> groups_;
  FundFile result_;
  bool agesRounded_ = false, bothGiven_ = false, contributionEmpty_ = false;
};

}  // namespace

FundFile readFundFile(const InputFile& file, int highestAge) {
  FundFile fund = FundReader(file, highestAge).read();
  if (fund.faultyRows > 0) return fund;
  Group all;
  for (const Group& group : fund.groups) all.add(group);
  if (all.wealth + all.benefit == 0) throw FormatError("There is no member with wealth or a benefit.");
  if (all.number > mostMembers) throw FileTooLarge("A fund may have 1,000,000,000 members.");
  return fund;
}

}  // namespace pensio::longevity
