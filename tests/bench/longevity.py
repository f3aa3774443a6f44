"""Bavelaar's simulation in NumPy, with an SVD for each scenario and sex. Reads a table and a request as JSON.

The random numbers are Pensio's, so that the two results can be compared closely. They are drawn before the
clock starts. Each scenario is vectorised over all ages and years, and the SVD is the thin one.
"""
import json
import sys
import time
from statistics import NormalDist

import numpy as np

GAMMA = np.uint64(0x9E3779B97F4A7C15)
STRATA, RESIDUALS = 1, 3
normals = np.vectorize(NormalDist().inv_cdf)


def split_mix(state):
    state = state + GAMMA
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        state = (state ^ (state >> np.uint64(shift))) * np.uint64(factor)
    return state ^ (state >> np.uint64(31))


def uniforms(seed, draw, scenarios, count):
    streams = split_mix(np.array([seed], np.uint64)) + np.uint64(draw << 32) + np.arange(scenarios, dtype=np.uint64)
    states = split_mix(streams)[:, None] + GAMMA * np.arange(1, count + 1, dtype=np.uint64)
    return ((split_mix(states) >> np.uint64(12)) + 0.5) / 2**52


def simulate(table, request, shocks, noise):
    alpha, beta, kappa = (np.array(table[key]) for key in ("alpha", "beta", "kappa"))
    ages = len(alpha)
    assert table["firstAge"] + ages == request["maxAge"]
    # A row for each age next year, and a column for each year after that.
    ahead = np.arange(ages - 1)
    index = 1 + ahead[:, None] + ahead
    age = table["firstAge"] + index
    weights = (index < ages) * (age + 1 >= request["retirementAge"]) / (1 + request["rate"]) ** (ahead + 1)
    first_payment = age[:, 0] >= request["retirementAge"]
    index = np.minimum(index, ages - 1)

    def annuities(alpha, beta, start, drift):
        force = np.exp(alpha[index] + beta[index] * (start + drift * ahead))
        return first_payment + np.einsum("ij,ij->i", np.exp(-force.cumsum(axis=1)), weights)

    expected = annuities(alpha, beta, kappa[-1] + table["drift"], table["drift"])
    rounding = (len(kappa) - 1) * table["drift"] - (kappa[-1] - kappa[0])
    data = alpha[:, None] + np.outer(beta, np.append(kappa, 0))
    next_kappa = kappa[-1] + table["drift"] + np.sqrt(table["variance"]) * shocks
    noise = request["residualSd"] * (noise - np.outer(noise @ beta, beta) / (beta @ beta))
    changes = np.empty((len(shocks), ages - 1))
    for scenario in range(len(shocks)):
        data[:, -1] = alpha + beta * next_kappa[scenario] + noise[scenario]
        mean = data.mean(axis=1)
        u, s, vt = np.linalg.svd(data - mean[:, None], full_matrices=False)
        scale = (beta @ beta) / (u[:, 0] @ beta)
        refitted = vt[0] * (s[0] / scale)
        drift = (refitted[-1] - refitted[0] + rounding) / len(kappa)
        changes[scenario] = annuities(mean, u[:, 0] * scale, refitted[-1], drift) / expected
    return np.percentile(changes, [0.5, 2.5, 5, 50, 95, 97.5, 99.5], axis=0)


def main():
    given = json.load(sys.stdin)
    table, request = given["table"], given["request"]
    seed, count = request["simulation"]["seed"], request["simulation"]["scenarios"]
    shifts = uniforms(seed, STRATA, 1, 2)[0]
    scenario = np.arange(count)
    shocks = normals([(scenario + shifts[0]) / count, (scenario * 0.6180339887498949 + shifts[1]) % 1])
    noise = np.hsplit(normals(uniforms(seed, RESIDUALS, count, 2 * len(table["male"]["alpha"]))), 2)
    start = time.process_time()
    result = {
        sex: simulate(table[sex], request, shocks[which], noise[which]).T.tolist()
        for which, sex in enumerate(("female", "male"))
    }
    json.dump({"seconds": time.process_time() - start, "version": np.__version__, **result}, sys.stdout)


main()
