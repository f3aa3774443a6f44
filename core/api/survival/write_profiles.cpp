// Each combination of risk factors: what it is worth, and its basis as a request gives one.
#include <algorithm>

#include "api/read/life_tables.hpp"
#include "api/survival/study.hpp"
#include "api/write_tables.hpp"

namespace pensio::survival {
namespace {

void writeLaw(JsonWriter& out, std::string_view key, const LawParameters& law) {
  out.object(key, [&] {
    out.text("law", lawNames[static_cast<int>(law.law)]);
    out.number("alpha", law.alpha);
    out.number("beta", law.beta);
    if (hasMakehamTerm(law.law)) out.number("epsilon", std::max(law.epsilon, makehamRange.min));
    if (hasBeardTerm(law.law)) out.number("rho", std::max(law.rho, beardRange.min));
    if (law.trend == 0) return;
    out.number("trend", law.trend);
    out.number("baseYear", law.baseYear);
  });
}

void writeWorth(JsonWriter& out, const Worth& worth) {
  out.number("lifeExpectancy", worth.lifeExpectancy);
  out.number("annuityFactor", worth.annuityFactor);
}

class ProfileWriter {
 public:
  ProfileWriter(JsonWriter& out, const Study& study)
      : out_(out), study_(study), factors_(study.fit().model.factors()) {
    const std::optional<LifeTable>& table = study.request.standard;
    const auto covers = [&](Sex sex) {
      return table->of(sex).coverage().covers(study.request.valuation.age, 9999);
    };
    if (table && covers(Sex::female) && covers(Sex::male)) standard_.emplace(*table, study.request.valuation);
  }

  void write(const Profile& profile) const {
    out_.object("levels", [&] {
      for (std::size_t place = 0; place < factors_.size(); ++place)
        out_.text(factors_[place]->name, factors_[place]->levels[profile.levels[place]]);
    });
    writeTotals(out_, profile.totals);
    if (!profile.law) return;
    const Valuation& valuation = study_.request.valuation;
    const Worth period = periodWorth(*profile.law, valuation);
    writeWorth(out_, period);
    if (standard_)
      writeIfKnown(out_, "ofStandard", standard_->equivalentFactor(period.annuityFactor, profile.maleShare));
    if (profile.law->trend != 0)
      out_.object("cohort", [&] { writeWorth(out_, cohortWorth(*profile.law, valuation)); });
    writeLaw(out_, "mortality", *profile.law);
    writeBySex("mortalityBySex", profile);
  }

  /// The one basis for everyone, where nothing but sex tells lives apart.
  void writeOnlyBasis() const {
    const Profile& first = study_.profiles.front();
    const auto varies = [&](const Factor* factor) {
      return factor->levels.size() > 1 && factor != study_.request.records->sex.factor;
    };
    if (study_.profiles.size() == 1 && first.law && !study_.request.records->onlySex)
      return writeLaw(out_, "mortality", *first.law);
    if (std::none_of(factors_.begin(), factors_.end(), varies)) writeBySex("mortality", first);
  }

 private:
  void writeBySex(std::string_view key, const Profile& profile) const {
    const SexFactor& sex = study_.request.records->sex;
    const std::optional<LawsBySex> laws = lawsBySex(study_.fit(), study_.profiles, profile, sex);
    const std::optional<Sex>& onlySex = study_.request.records->onlySex;
    if (onlySex ? !profile.law : !laws || !isUsable(laws->female) || !isUsable(laws->male)) return;
    std::string name = study_.name;
    for (std::size_t place = 0; place < factors_.size(); ++place) {
      const Factor& factor = *factors_[place];
      if (&factor != sex.factor) name += ", " + factor.name + " " + factor.levels[profile.levels[place]];
    }
    out_.object(key, [&] {
      out_.object("laws", [&] {
        out_.text("name", tableName(name));
        if (onlySex) return writeLaw(out_, onlySex == Sex::female ? "female" : "male", *profile.law);
        writeLaw(out_, "female", laws->female);
        writeLaw(out_, "male", laws->male);
      });
    });
  }

  JsonWriter& out_;
  const Study& study_;
  std::vector<const Factor*> factors_;
  std::optional<PeriodTable> standard_;
};

}  // namespace

void writeProfiles(JsonWriter& out, const Study& study) {
  const Valuation& valuation = study.request.valuation;
  out.object("valuation", [&] {
    out.number("age", valuation.age);
    out.number("year", valuation.year);
    out.number("rate", valuation.rate);
  });
  const ProfileWriter writer(out, study);
  writer.writeOnlyBasis();
  out.objects("profiles", study.profiles, [&](const Profile& profile) { writer.write(profile); });
}

}  // namespace pensio::survival
