"""Fits the Makeham-Beard model that survival_bench prints, with SciPy and the analytic gradient.

SciPy is given every help that costs nothing: centred and scaled ages and years, a start near the answer, one
law for each combination of factors rather than a design matrix for every life, and the better of two methods.
"""
import json
import sys
import time

import numpy as np
import scipy
from scipy.optimize import minimize

COMPONENTS = ["Intercept", "Age", "Time", "Makeham", "Beard"]
SCALES = {"Age": 0.1, "Time": 0.5}

given = json.load(sys.stdin)
age, year, duration = (np.array(given[key], float) for key in ("age", "year", "duration"))
died = np.flatnonzero(given["died"])
age -= (age + duration)[died].mean()
year -= (year + duration)[died].mean()
parameters = given["parameters"]
applies = np.array([each.get("applies", np.ones(len(age))) for each in parameters], float)
_, firsts, cell = np.unique(2.0 ** np.arange(len(parameters)) @ applies, return_index=True, return_inverse=True)
# By component, combination and parameter.
design = np.zeros((len(COMPONENTS), len(firsts), len(parameters)))
for index, each in enumerate(parameters):
    design[COMPONENTS.index(each["component"]), :, index] = applies[index, firsts] * SCALES.get(each["component"], 1)
death_cell, death_age, death_year = cell[died], (age + duration)[died], (year + duration)[died]


def by_cell(cells, values):
    return np.bincount(cells, values, len(firsts))


def loss(theta):
    """Minus the log-likelihood for each death, and its gradient."""
    alpha, beta, trend, epsilon, rho = design @ theta
    m, r, b = np.exp(epsilon), np.exp(rho), beta + trend
    life_r = r[cell]
    first = np.exp(alpha[cell] + beta[cell] * age + trend[cell] * year)
    last = first * np.exp(b[cell] * duration)
    first_divisor, last_divisor = 1 + life_r * first, 1 + life_r * last
    g_last = last / last_divisor
    rise = g_last - first / first_divisor
    g = by_cell(cell, np.log(last_divisor / first_divisor)) / (r * b)
    g_a = by_cell(cell, rise) / b
    g_b = (by_cell(cell, duration * g_last) - g) / b
    share, constant = 1 - m * r, m * lived - m * r * g

    above = m[death_cell] + last[died]
    senescent, damped = last[died] / above, life_r[died] * g_last[died]
    net = senescent - damped
    value = np.log(above / last_divisor[died]).sum() - (constant + g).sum()
    slopes = np.array([
        by_cell(death_cell, net) - share * g_a,
        by_cell(death_cell, net * death_age) - share * (by_cell(cell, rise * age) / b + g_b),
        by_cell(death_cell, net * death_year) - share * (by_cell(cell, rise * year) / b + g_b),
        by_cell(death_cell, 1 - senescent) - constant,
        g - share * g_a - by_cell(death_cell, damped),
    ])
    return -value / len(died), -np.einsum("kc,kcp->p", slopes, design) / len(died)


def seconds_to_reach(target, method):
    """The CPU time until the log-likelihood is first within 0.001 of the target, and the calls that took."""
    usual = {"Intercept": -2.7, "Age": 1.2, "Time": 0, "Makeham": -6, "Beard": 0}
    start = [0 if "applies" in each else usual[each["component"]] for each in parameters]
    calls, began = [], time.process_time()

    def watched(theta):
        result = loss(theta)
        calls.append((-result[0] * len(died), time.process_time() - began))
        return result

    options = {"gtol": 1e-8} if method == "BFGS" else {"gtol": 1e-8, "ftol": 1e-15, "maxcor": 50}
    minimize(watched, start, jac=True, method=method, options=options)
    reached = next((index for index, call in enumerate(calls) if call[0] > target - 1e-3), len(calls) - 1)
    return {"method": method, "seconds": calls[reached][1], "calls": reached + 1, "logLikelihood": max(calls)[0]}


lived = by_cell(cell, duration)
runs = [seconds_to_reach(given["logLikelihood"], method) for method in ("BFGS", "L-BFGS-B")]
json.dump({"version": scipy.__version__, **min(runs, key=lambda run: run["seconds"])}, sys.stdout)
