// The expected values are those of R 4.2's arima(method = "ML") on the differenced series.
#include "fund/longevity/arima.hpp"

#include <catch2/catch.hpp>

#include "fund/longevity/made_up.hpp"
#include "fund/longevity/trend_comparison.hpp"
#include "mortality/lee_carter_fit.hpp"

namespace pensio::longevity {

TEST_CASE("ARIMA fits and forecasts as R does", "[longevity]") {
  struct Case {
    ArimaOrder order;
    std::vector<double> coefficients;
    double mean, meanSquare, nextYear, fifthYear;
  };
  const Case cases[] = {
      {{1, 1, 0}, {-0.38752}, -0.92692, 1.53589, -12.6197, -16.3785},
      {{0, 1, 2}, {-0.44831, 0.09708}, -0.91915, 1.51320, -12.2230, -16.0811},
      // R stops at a local optimum here. Held at our bound, it gives these values and a higher likelihood.
      {{2, 1, 1}, {0.55538, 0.33830, -0.9999}, -0.90670, 1.47083, -12.4439, -15.7600},
      {{3, 1, 0, false}, {-0.08699, 0.38167, 0.38129}, 0, 2.01681, -13.0821, -18.2049},
      {{1, 2, 1, false}, {-0.39480, -0.91522}, 0, 1.65233, -12.8881, -17.4068},
      {{2, 0, 0}, {1.03617, -0.04222}, 4.58324, 2.68214, -11.8399, -11.4316},
  };
  for (const Case& each : cases) {
    CAPTURE(each.order.p, each.order.d, each.order.q);
    const Arima model = fitArima(each.order, made_up::kappa);
    std::vector<double> found(model.ar().begin(), model.ar().end());
    found.insert(found.end(), model.ma().begin(), model.ma().end());
    REQUIRE(found.size() == each.coefficients.size());
    for (std::size_t i = 0; i < found.size(); ++i)
      CHECK(found[i] == Approx(each.coefficients[i]).margin(5e-4));
    const double steps = 36 - each.order.d;
    CHECK(model.mean() == Approx(each.mean).epsilon(1e-3));
    CHECK(model.variance() * (steps - each.order.parameters()) / steps ==
          Approx(each.meanSquare).epsilon(1e-4));
    CHECK(model.forecast(5).front() == Approx(each.nextYear).margin(1e-3));
    CHECK(model.forecast(5).back() == Approx(each.fifthYear).margin(1e-3));
    CHECK(isOnBound(model) == (found.back() < -0.999));
    if (isOnBound(model))
      CHECK(model.response(std::vector<double>{1, 0, 0, 0}).back() == Approx(0.54729).margin(1e-3));
  }
}

TEST_CASE("one scoring step comes close to a new ARIMA fit", "[longevity]") {
  struct Case {
    ArimaOrder order;
    double next, before, after, mean;
  };
  // The new year lies 2.4 standard deviations above its forecast.
  for (const Case& each : {Case{{1, 1, 0}, -9.619717, -0.3875164, -0.4076882, -0.8668346},
                           Case{{0, 1, 1}, -9.147219, -0.400655, -0.4858286, -0.8623829}}) {
    std::vector<double> longer = made_up::kappa;
    longer.push_back(each.next);
    const Arima old = fitArima(each.order, made_up::kappa);
    const Arima model = rescored({each.order, old.partials(), longer}, longer);
    const double found = each.order.p > 0 ? model.ar()[0] : model.ma()[0];
    CHECK(found - each.before == Approx(each.after - each.before).epsilon(0.05));
    CHECK(model.mean() == Approx(each.mean).margin(1e-3));
  }
}

TEST_CASE("the comparison forecasts each of the last years from those before it", "[longevity]") {
  const std::vector<double>& kappa = made_up::kappa;
  double squares = 0;
  for (std::size_t year = 24; year < 36; ++year) {
    const double drift = (kappa[year - 1] - kappa[0]) / static_cast<double>(year - 1);
    squares += std::pow(kappa[year] - kappa[year - 1] - drift, 2);
  }
  CHECK(forecastError({}, kappa).value() == Approx(squares / 12));
  CHECK(forecastError({1, 1, 0}, kappa).value() == Approx(3.016746).epsilon(1e-4));
  CHECK(testYears(41) == 14);
}

TEST_CASE("ARIMA refuses a short or a straight series", "[longevity]") {
  std::vector<double> straight(30);
  for (std::size_t year = 0; year < straight.size(); ++year)
    straight[year] = -0.7 * static_cast<double>(year);
  CHECK_THROWS_AS(fitArima({1, 1, 0}, straight), CannotFit);
  CHECK_THROWS_AS(fitArima({1, 1, 1}, std::span(made_up::kappa).first(9)), CannotFit);
  CHECK_FALSE(forecastError({1, 1, 0}, straight));
}

}  // namespace pensio::longevity
