"""The textbook Kalman likelihood of G2++ in NumPy, on the data that kalman_bench prints.

Whatever does not depend on the day before is computed for all days at once, and the curve's forward
rates are left out of the timing, as they are in ours.
"""
import json
import statistics
import sys
import time

import numpy as np

data = json.load(sys.stdin)
times = np.array(data["days"]) / 365.25
maturities = np.array(data["maturities"], dtype=float)
yields = np.array(data["yields"]).T
ends = times[:, None] + maturities


def span(speed, t):
    return -np.expm1(-speed * t) / speed


def log_discount(t):
    beta0, beta1, beta2, beta3, tau1, tau2 = data["curve"]
    first, second = span(1 / tau1, t), span(1 / tau2, t)
    humps = beta2 * (first - t * np.exp(-t / tau1)) + beta3 * (second - t * np.exp(-t / tau2))
    return -(beta0 * t + beta1 * first + humps) / 100


over_forward = yields - (log_discount(times)[:, None] - log_discount(ends)) / maturities


def log_likelihood(a, b, sigma, eta, rho, lambda1, lambda2, h):
    speeds = np.array([a, b])
    sums = speeds[:, None] + speeds
    shocks = np.array([[sigma**2, rho * sigma * eta], [rho * sigma * eta, eta**2]])

    def variance(t):
        return (
            (sigma / a) ** 2 * (t - 2 * span(a, t) + span(2 * a, t))
            + (eta / b) ** 2 * (t - 2 * span(b, t) + span(2 * b, t))
            + 2 * rho * sigma * eta / (a * b) * (t - span(a, t) - span(b, t) + span(a + b, t))
        )

    seen = over_forward + (variance(maturities) - variance(ends) + variance(times)[:, None]) / (2 * maturities)
    loadings = span(speeds, maturities[:, None]) / maturities[:, None]
    gaps = np.diff(times, prepend=0)[:, None]
    decays = np.exp(-speeds * gaps)
    drifts = np.array([lambda1 * sigma, lambda2 * eta]) * span(speeds, gaps)
    shrinks = np.exp(-sums * gaps[:, None])
    noises = shocks * span(sums, gaps[:, None])
    error = h * h * np.eye(len(maturities))

    state, spread = np.zeros(2), shocks / sums
    surprises, variances = [], []
    for observed, decay, drift, shrink, noise in zip(seen, decays, drifts, shrinks, noises):
        state = decay * state + drift
        spread = shrink * spread + noise
        surprise = observed - loadings @ state
        across = loadings @ spread
        predicted = across @ loadings.T + error
        gain = np.linalg.solve(predicted, across).T
        state = state + gain @ surprise
        spread = spread - gain @ across
        surprises.append(surprise)
        variances.append(predicted)
    surprises, variances = np.array(surprises)[:, :, None], np.array(variances)
    squares = np.sum(surprises * np.linalg.solve(variances, surprises))
    return -(yields.size * np.log(2 * np.pi) + np.linalg.slogdet(variances)[1].sum() + squares) / 2


seconds = []
for _ in range(21):
    start = time.perf_counter()
    value = log_likelihood(*data["parameters"])
    seconds.append(time.perf_counter() - start)
json.dump({"logLikelihood": value, "seconds": statistics.median(seconds), "version": np.__version__}, sys.stdout)
