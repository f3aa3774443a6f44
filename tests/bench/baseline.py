"""The case study in NumPy, vectorised over scenarios. It is plain Monte Carlo.

Reads {request, set, annuityFactor} from standard input; prints the seconds that one warm run takes, and its result.
"""
import json
import sys
import time

import numpy as np

DT = 1 / 12
LEVELS = [5, 15, 50, 85, 95]


def B(k, t):
    return -np.expm1(-k * t) / k


def log_bond_price(market, t, T):
    """ln P(t, T) where x and y are 0."""
    c, g = market["svensson"], market["rates"]

    def log_discount(m):
        slope1, slope2 = B(1 / c["tau1"], m), B(1 / c["tau2"], m)
        hump1, hump2 = slope1 - m * np.exp(-m / c["tau1"]), slope2 - m * np.exp(-m / c["tau2"])
        return -(c["beta0"] * m + c["beta1"] * slope1 + c["beta2"] * hump1 + c["beta3"] * hump2) / 100

    def V(s):
        def part(j, k):
            return (s - B(j, s) - B(k, s) + B(j + k, s)) / (j * k)

        a, b, sigma, eta = g["a"], g["b"], g["sigma"], g["eta"]
        return sigma**2 * part(a, a) + eta**2 * part(b, b) + 2 * g["rho"] * sigma * eta * part(a, b)

    return log_discount(T) - log_discount(t) + (V(T - t) - V(T) + V(t)) / 2


def summarise(values, with_sd=True):
    summary = dict(zip((f"p{level}" for level in LEVELS), np.percentile(values, LEVELS)), mean=values.mean())
    return dict(summary, sd=values.std(ddof=1)) if with_sd else summary


def money(amounts, prices, with_sd=True):
    return {"nominal": summarise(amounts, with_sd), "real": summarise(amounts / prices, with_sd)}


def market_months(market, months, count, random):
    """Yields each month's growth of bonds and of equity, and the log price index after it."""
    g, v, M = market["rates"], market["inflation"], market["bondMaturity"]
    a, b, volatility = g["a"], g["b"], market["equity"]["volatility"]
    t = np.arange(months) * DT
    roll = log_bond_price(market, t + DT, t + M) - log_bond_price(market, t, t + M)
    drift = (market["equity"]["premium"] - volatility**2 / 2) * DT - log_bond_price(market, t, t + DT)
    sd_x, sd_y = g["sigma"] * np.sqrt(B(2 * a, DT)), g["eta"] * np.sqrt(B(2 * b, DT))
    rho = g["rho"] * g["sigma"] * g["eta"] * B(a + b, DT) / (sd_x * sd_y)
    decay, sd_i = np.exp(-v["speed"] * DT), v["volatility"] * np.sqrt(B(2 * v["speed"], DT))
    x, y, log_price, i = np.zeros(count), np.zeros(count), np.zeros(count), np.full(count, np.log1p(v["start"]))
    z = np.empty((4, count))
    for month in range(months):
        random.standard_normal(out=z)
        next_x = x * np.exp(-a * DT) + g["lambda1"] * g["sigma"] * B(a, DT) + sd_x * z[0]
        next_y = y * np.exp(-b * DT) + g["lambda2"] * g["eta"] * B(b, DT)
        next_y += sd_y * rho * z[0] + sd_y * np.sqrt(1 - rho**2) * z[1]
        bonds = np.exp(roll[month] + B(a, M) * x + B(b, M) * y - B(a, M - DT) * next_x - B(b, M - DT) * next_y)
        equity = np.exp(drift[month] + B(a, DT) * x + B(b, DT) * y + volatility * np.sqrt(DT) * z[2])
        log_price += i * DT
        x, y, i = next_x, next_y, i * decay + np.log1p(v["mean"]) * (1 - decay) + sd_i * z[3]
        yield bonds, equity, log_price


def weights_in(strategy, year, drifted):
    if "bands" in strategy:
        band = [band for band in strategy["bands"] if band["fromYear"] <= year][-1]
        return np.minimum(np.maximum(drifted, band["min"]), band["max"])
    return np.interp(year, *zip(*((point["year"], point["equity"]) for point in strategy["points"])))


def project(request, assumptions, annuity_factor):
    member, count, career = request["member"], request["simulation"]["scenarios"], assumptions["career"]
    random = np.random.Generator(np.random.SFC64(request["simulation"]["seed"]))
    curvature = random.uniform(career["minCurvature"], career["maxCurvature"], count)
    peak = random.uniform(career["minPeakAge"], career["maxPeakAge"], count)
    years = member["retirementAge"] - member["age"]
    months = market_months(assumptions["market"], 12 * years, count, random)
    after_fee = (1 - request["fees"]["onAssets"]) ** DT
    benchmark_growth = ((1 + assumptions["benchmarkRate"]) ** DT * after_fee) ** np.arange(1, 13)
    prices, contributed, benchmark = 1, 0, 0
    pots = [{"balance": np.zeros(count), "drifted": 1, "fan": [], **strategy} for strategy in request["strategies"]]

    def level(age):
        return 100 + curvature * (age - 30) * (age + 30 - 2 * peak)

    for year in range(years):
        salary = member["salary"] * prices * level(member["age"] + year) / level(member["age"])
        paid = salary * (request["contributions"]["employee"] / 12)
        contributed = contributed + 12 * paid
        benchmark = benchmark * benchmark_growth[-1] + paid * benchmark_growth.sum()
        for _ in range(12):
            bonds, equity, log_price = next(months)
            excess = equity - bonds
            for pot in pots:
                pot["held"] = weights_in(pot, year, pot["drifted"])
                growth = bonds + pot["held"] * excess
                if "bands" in pot:
                    pot["drifted"] = pot["held"] * equity / growth
                pot["balance"] += paid
                pot["balance"] *= growth
                pot["balance"] *= after_fee
        prices = np.exp(log_price)
        for pot in pots:
            pot["fan"].append({**money(pot["balance"], prices, False), "equityWeight": np.mean(pot["held"])})

    def describe(pot):
        balance = pot["balance"]
        short = balance < contributed
        return {
            "fan": pot["fan"],
            "lumpSum": money(balance, prices),
            "pension": money(balance / annuity_factor, prices),
            "replacementRate": summarise(balance / annuity_factor / salary),
            "lumpSumOverContributions": summarise(balance / contributed),
            "risk": {
                "recoupProbability": 1 - short.mean(),
                "expectedShortfall": (contributed - balance)[short].mean(),
                "benchmarkProbability": (balance >= benchmark).mean(),
            },
        }

    return {"contributions": money(contributed, prices), "strategies": [describe(pot) for pot in pots]}


if __name__ == "__main__":
    job = json.load(sys.stdin)
    for _ in range(2):
        start = time.perf_counter()
        result = project(job["request"], job["set"], job["annuityFactor"])
        seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "result": result}))
