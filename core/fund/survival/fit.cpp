#include "fund/survival/fit.hpp"

#include <algorithm>
#include <cmath>

#include "fund/survival/ascent.hpp"
#include "fund/survival/starts.hpp"
#include "mortality/lee_carter_fit.hpp"
#include "numerics/distributions.hpp"

namespace pensio::survival {
namespace {

/// A force that grows by more than a factor of e in a year describes a jump, not ageing.
constexpr double steepestAgeing = 1;
/// From this many deaths the likelihood is close to a quadratic, and the search may stop when starts agree.
constexpr double manyDeaths = 5000;
/// Summits closer than this in log-likelihood are one.
constexpr double sameHeight = 1e-6;

Fit describe(const Model& model, const Ascent& ascent, const Summit& summit) {
  Curvature curvature = ascent.curvatureAt(*summit.derivatives);
  const std::vector<Parameter> parameters = model.parameters();
  std::vector<Standing> standings;
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    const bool optional = !parameters[index].term.suits(Law::gompertz);
    // The standard error of a logarithm is the relative one of the term itself.
    const bool weak = optional && curvature.covariance(index, index) > 1 / (1.96 * 1.96);
    standings.push_back(!ascent.moves()[index]  ? Standing::aliased
                        : curvature.flat[index] ? Standing::boundary
                        : weak                  ? Standing::weak
                                                : Standing::identified);
  }
  return {model,           summit.values,     std::move(standings), std::move(curvature.covariance),
          summit.height(), summit.iterations, summit.converged};
}

bool hasNo(const Fit& fit, Standing standing) {
  return std::find(fit.standings.begin(), fit.standings.end(), standing) == fit.standings.end();
}

/// Climbs from start after start, and keeps the best summit. One that describes ageing beats any that does
/// not: with Makeham's term, a spike at the oldest death can raise the likelihood without limit.
class Search {
 public:
  Search(const Likelihood& likelihood, const Model& model, const Ascent& ascent)
      : likelihood_(likelihood), model_(model), ascent_(ascent) {}

  /// From now on each start first climbs this cheaper likeness, and goes on only from a summit that is new.
  void approachBy(Ascent sketch) { sketch_.emplace(std::move(sketch)); }

  void climbFrom(std::vector<double> start) {
    if (!sketch_) return record(ascent_.climb(std::move(start)));
    Summit near = sketch_->climb(std::move(start));
    const auto same = [&near](const auto& known) {
      return std::abs(known.first - near.height()) <= sameHeight;
    };
    auto known = std::find_if(reached_.begin(), reached_.end(), same);
    if (known == reached_.end()) known = reached_.emplace(known, near.height(), ascent_.climb(near.values));
    record(known->second);
  }

  /// A term that has vanished exerts no pull, even if the top lies elsewhere: so it is put back once.
  void revive(const std::vector<double>& start) {
    if (!best_ || hasNo(*best_, Standing::boundary)) return;
    std::vector<double> values = best_->values;
    for (std::size_t index = 0; index < values.size(); ++index) {
      if (best_->standings[index] == Standing::boundary) values[index] = start[index];
    }
    record(ascent_.climb(std::move(values)));
  }

  /// The starts that have led to the best summit.
  [[nodiscard]] int arrivals() const { return arrivals_; }
  [[nodiscard]] bool interior() const { return sound_ && hasNo(*best_, Standing::boundary); }
  [[nodiscard]] bool regular() const { return interior() && hasNo(*best_, Standing::weak); }

  Fit finish() {
    if (!best_) throw CannotFit("The likelihood of these records cannot be computed.");
    if (sound_ && highest_ > best_->logLikelihood + 0.01) best_->degenerateLikelihood = highest_;
    return std::move(*best_);
  }

 private:
  void record(const Summit& summit) {
    if (!summit.derivatives) return;
    const bool jumps = likelihood_.steepestSlope(summit.values) > steepestAgeing;
    const bool sound = summit.converged && !jumps;
    highest_ = std::max(highest_, summit.height());
    const double gain = best_ ? summit.height() - best_->logLikelihood : 1;
    if (sound && sound_ && std::abs(gain) <= sameHeight) ++arrivals_;
    if (sound == sound_ ? gain <= sameHeight : sound_) return;
    best_ = describe(model_, ascent_, summit);
    best_->jumps = jumps;
    sound_ = sound;
    arrivals_ = 1;
  }

  const Likelihood& likelihood_;
  const Model& model_;
  const Ascent& ascent_;
  std::optional<Ascent> sketch_;
  /// By the height of a summit of the sketch, the true summit beside it.
  std::vector<std::pair<double, Summit>> reached_;
  std::optional<Fit> best_;
  double highest_ = -std::numeric_limits<double>::infinity();
  int arrivals_ = 0;
  bool sound_ = false;
};

}  // namespace

int Fit::estimatedCount() const {
  return static_cast<int>(std::count_if(standings.begin(), standings.end(), [](Standing standing) {
    return standing != Standing::aliased && standing != Standing::given;
  }));
}

std::optional<double> Fit::standardError(std::size_t parameter) const {
  const Standing standing = standings[parameter];
  if (!converged || (standing != Standing::identified && standing != Standing::weak)) return std::nullopt;
  return std::sqrt(covariance(parameter, parameter));
}

bool Fit::determines(const Combination& combination) const {
  const std::vector<Parameter> parameters = model.parameters();
  const std::vector<std::size_t> own = model.parametersOf(combination);
  return converged && std::none_of(own.begin(), own.end(), [&](std::size_t index) {
           return standings[index] == Standing::boundary && parameters[index].term.suits(Law::gompertz);
         });
}

Fit fitModel(Lives lives, const Model& model, const FitOptions& options) {
  const Totals totals = totalsOf(lives);
  if (totals.deaths == 0) throw CannotFit("Nobody dies in these records, so no law can be fitted.");
  if (totals.exposure < instant) throw CannotFit("No time is lived in these records.");
  const Likelihood likelihood(lives, model);
  const Matrix metric = likelihood.metric();
  const Ascent ascent(likelihood, metric, model.law, options.progress);
  Search search(likelihood, model, ascent);
  const bool large = totals.deaths >= manyDeaths;
  if (options.guess.size() == likelihood.parameters().size()) {
    std::vector<double> guess(options.guess.begin(), options.guess.end());
    for (std::size_t index = 0; index < guess.size(); ++index) guess[index] *= ascent.moves()[index] ? 1 : 0;
    search.climbFrom(std::move(guess));
    if (large ? search.interior() : search.regular()) return search.finish();
  }

  const Starts starts(lives, model);
  if (model.law == Law::gompertz) {
    search.climbFrom(starts.forGompertz());
    return search.finish();
  }
  const std::optional<Likelihood> sketch = large ? likelihood.sketch() : std::nullopt;
  const Likelihood& rough = sketch ? *sketch : likelihood;
  const Summit line = Ascent(rough, metric, Law::gompertz, options.progress).climb(starts.forGompertz());
  const bool ages = likelihood.steepestSlope(line.values) <= steepestAgeing;
  const auto all = starts.around(ages ? line.values : starts.forGompertz(), ascent.moves());
  if (sketch) search.approachBy(Ascent(*sketch, metric, model.law, options.progress));
  for (const std::vector<double>& start : all) {
    search.climbFrom(start);
    if (large && search.arrivals() >= (options.quick ? 2 : 3) && (options.quick || search.regular())) break;
  }
  search.revive(all.front());
  return search.finish();
}

Fit evaluateModel(Lives lives, const Model& model, std::vector<double> values) {
  const std::optional<Derivatives> there = Likelihood(lives, model).at(values, model.law);
  if (!there) throw CannotFit("With these parameters the force of mortality overflows.");
  const std::size_t count = values.size();
  return {
      model, std::move(values), std::vector(count, Standing::given), Matrix(count, count), there->value, 0,
      true};
}

double pValueOf(double z) { return 2 * normalCdf(-std::abs(z)); }

}  // namespace pensio::survival
