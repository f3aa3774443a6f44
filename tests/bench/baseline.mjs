// The case study in plain JavaScript, written to be fast: typed arrays, everything that does not depend on
// the scenario computed once, a quick generator, and percentiles by selection. It is plain Monte Carlo.

const DT = 1 / 12;
const LEVELS = { p5: 0.05, p15: 0.15, p50: 0.5, p85: 0.85, p95: 0.95 };
const B = (k, t) => (1 - Math.exp(-k * t)) / k;

/** ln P(t, T) where x and y are 0. */
function logBondPrice({ svensson: c, rates: g }, t, T) {
  const hump = (u) => (u > 0 ? B(u, 1) : 1);
  const spot = (m) => {
    const [u, v] = [m / c.tau1, m / c.tau2];
    return (
      c.beta0 + c.beta1 * hump(u) + c.beta2 * (hump(u) - Math.exp(-u)) + c.beta3 * (hump(v) - Math.exp(-v))
    );
  };
  const part = (j, k, s) => (s - B(j, s) - B(k, s) + B(j + k, s)) / (j * k);
  const V = (s) =>
    g.sigma ** 2 * part(g.a, g.a, s) +
    g.eta ** 2 * part(g.b, g.b, s) +
    2 * g.rho * g.sigma * g.eta * part(g.a, g.b, s);
  return (t * spot(t) - T * spot(T)) / 100 + (V(T - t) - V(T) + V(t)) / 2;
}

/** Marsaglia's polar method on xoshiro128+. */
function fillNormals(state, normals) {
  let [s0, s1, s2, s3] = state;
  let u = 0;
  for (let filled = 0, second = false; filled < normals.length; second = !second) {
    const v = ((s0 + s3) | 0) / 2 ** 31;
    const shifted = s1 << 9;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = (s3 << 11) | (s3 >>> 21);
    const square = u * u + v * v;
    if (second && square < 1) {
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      normals[filled++] = u * scale;
      normals[filled++] = v * scale;
    }
    u = v;
  }
  state.set([s0, s1, s2, s3]);
}

/** Hoare's selection, within values[low..]. */
function select(values, low, rank) {
  for (let high = values.length - 1; low < high;) {
    const pivot = values[rank];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const kept = values[i];
      values[i++] = values[j];
      values[j--] = kept;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return values[rank];
}

function mean(values) {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** Reorders `values`. */
function summarise(values, withSd) {
  const summary = { mean: mean(values) };
  if (withSd) summary.sd = Math.sqrt(mean(values.map((value) => (value - summary.mean) ** 2)));
  let low = 0;
  for (const [name, level] of Object.entries(LEVELS)) {
    const position = level * (values.length - 1);
    const rank = Math.floor(position);
    const lower = select(values, low, rank);
    summary[name] = lower + (select(values, rank + 1, rank + 1) - lower) * (position - rank);
    low = rank + 1;
  }
  return summary;
}

function over(numerators, denominators) {
  const ratios = new Float64Array(numerators.length);
  for (let i = 0; i < ratios.length; i++) ratios[i] = numerators[i] / denominators[i];
  return ratios;
}

const money = (amounts, prices, withSd) => ({
  nominal: summarise(amounts.slice(), withSd),
  real: summarise(over(amounts, prices), withSd),
});

function rangeIn({ bands, points }, year) {
  if (bands) return bands.findLast(({ fromYear }) => fromYear <= year);
  const before = points.findLast((point) => point.year <= year);
  const after = points.find((point) => point.year > year) ?? { year: Infinity, equity: before.equity };
  const weight =
    before.equity + ((after.equity - before.equity) * (year - before.year)) / (after.year - before.year);
  return { min: weight, max: weight };
}

function stepMarket(market, month, z, { x, y, inflation, logPrice, bonds, equity }) {
  const { a, b, sigma, eta, rho, lambda1, lambda2 } = market.rates;
  const { speed, mean: target, volatility } = market.inflation;
  const [t, M] = [month * DT, market.bondMaturity];
  const [sdX, sdY] = [sigma * Math.sqrt(B(2 * a, DT)), eta * Math.sqrt(B(2 * b, DT))];
  const correlation = (rho * sigma * eta * B(a + b, DT)) / (sdX * sdY);
  const [y0, y1] = [sdY * correlation, sdY * Math.sqrt(1 - correlation ** 2)];
  const [decayX, decayY, decayI] = [a, b, speed].map((k) => Math.exp(-k * DT));
  const [bankX, bankY, buyX, buyY, sellX, sellY] = [DT, M, M - DT].flatMap((s) => [B(a, s), B(b, s)]);
  const [driftX, driftY, driftI] = [
    lambda1 * sigma * bankX,
    lambda2 * eta * bankY,
    Math.log1p(target) * (1 - decayI),
  ];
  const roll = logBondPrice(market, t + DT, t + M) - logBondPrice(market, t, t + M);
  const drift =
    (market.equity.premium - market.equity.volatility ** 2 / 2) * DT - logBondPrice(market, t, t + DT);
  const [sdEquity, sdI] = [
    market.equity.volatility * Math.sqrt(DT),
    volatility * Math.sqrt(B(2 * speed, DT)),
  ];
  for (let i = 0; i < x.length; i++) {
    const nextX = x[i] * decayX + driftX + sdX * z[4 * i];
    const nextY = y[i] * decayY + driftY + y0 * z[4 * i] + y1 * z[4 * i + 1];
    bonds[i] = Math.exp(roll + buyX * x[i] + buyY * y[i] - sellX * nextX - sellY * nextY);
    equity[i] = Math.exp(drift + bankX * x[i] + bankY * y[i] + sdEquity * z[4 * i + 2]);
    x[i] = nextX;
    y[i] = nextY;
    logPrice[i] += inflation[i] * DT;
    inflation[i] = inflation[i] * decayI + driftI + sdI * z[4 * i + 3];
  }
}

function growRebalanced(balance, weight, paid, { bonds, equity }, afterFee) {
  for (let i = 0; i < balance.length; i++) {
    balance[i] = (balance[i] + paid[i]) * (bonds[i] + weight * (equity[i] - bonds[i])) * afterFee;
  }
}

function growInBand(balance, weights, { min, max }, paid, { bonds, equity }, afterFee) {
  for (let i = 0; i < balance.length; i++) {
    const weight = Math.min(Math.max(weights[i], min), max);
    const growth = bonds[i] + weight * (equity[i] - bonds[i]);
    weights[i] = (weight * equity[i]) / growth;
    balance[i] = (balance[i] + paid[i]) * growth * afterFee;
  }
}

export function projectInJavaScript(
  { member, contributions, fees, strategies, simulation },
  set,
  annuityFactor,
) {
  const count = simulation.scenarios;
  const filled = (value) => new Float64Array(count).fill(value);
  const state = Int32Array.from(
    [1, 2, 3, 4],
    (k) => Math.imul(simulation.seed * 4 + k, 0x9e3779b1) ^ (k << 20),
  );
  const z = new Float64Array(4 * count);
  fillNormals(state, z);
  // The angle of a pair of normals is uniform.
  const uniform = (at) => Math.atan2(z[at], z[at + 1]) / (2 * Math.PI) + 0.5;
  const { minCurvature, maxCurvature, minPeakAge, maxPeakAge } = set.career;
  const curvature = filled(0).map((_, i) => minCurvature + (maxCurvature - minCurvature) * uniform(4 * i));
  const peak = filled(0).map((_, i) => minPeakAge + (maxPeakAge - minPeakAge) * uniform(4 * i + 2));
  const career = (i, age) => 100 + curvature[i] * (age - 30) * (age + 30 - 2 * peak[i]);

  const [x, y, logPrice, bonds, equity, salary, paid, contributed, benchmark] = Array(9).fill(0).map(filled);
  const market = { x, y, logPrice, bonds, equity, inflation: filled(Math.log1p(set.market.inflation.start)) };
  const prices = filled(1);
  const pots = strategies.map((strategy) => ({ strategy, balance: filled(0), weights: filled(1), fan: [] }));
  const afterFee = (1 - fees.onAssets) ** DT;
  const benchmarkMonth = (1 + set.benchmarkRate) ** DT * afterFee;
  const benchmarkYear = benchmarkMonth ** 12;
  const benchmarkPaid = (benchmarkMonth * (benchmarkYear - 1)) / (benchmarkMonth - 1);
  for (let year = 0; year < member.retirementAge - member.age; year++) {
    for (let i = 0; i < count; i++) {
      salary[i] = (member.salary * prices[i] * career(i, member.age + year)) / career(i, member.age);
      paid[i] = (salary[i] * contributions.employee) / 12;
      contributed[i] += 12 * paid[i];
      benchmark[i] = benchmark[i] * benchmarkYear + paid[i] * benchmarkPaid;
    }
    for (let month = 12 * year; month < 12 * (year + 1); month++) {
      fillNormals(state, z);
      stepMarket(set.market, month, z, market);
      for (const { strategy, balance, weights } of pots) {
        const range = rangeIn(strategy, year);
        if (strategy.bands) growInBand(balance, weights, range, paid, market, afterFee);
        else growRebalanced(balance, range.max, paid, market, afterFee);
      }
    }
    for (let i = 0; i < count; i++) prices[i] = Math.exp(logPrice[i]);
    for (const { strategy, balance, weights, fan } of pots) {
      fan.push({
        ...money(balance, prices),
        equityWeight: strategy.bands ? mean(weights) : rangeIn(strategy, year).max,
      });
    }
  }

  const describe = ({ balance, fan }) => {
    const pension = balance.map((pot) => pot / annuityFactor);
    const missing = contributed.map((total, i) => total - balance[i]).filter((gap) => gap > 0);
    return {
      fan,
      lumpSum: money(balance, prices, true),
      pension: money(pension, prices, true),
      replacementRate: summarise(over(pension, salary), true),
      lumpSumOverContributions: summarise(over(balance, contributed), true),
      risk: {
        recoupProbability: 1 - missing.length / count,
        expectedShortfall: mean(missing),
        benchmarkProbability: mean(balance.map((pot, i) => (pot >= benchmark[i] ? 1 : 0))),
      },
    };
  };
  return { contributions: money(contributed, prices, true), strategies: pots.map(describe) };
}
