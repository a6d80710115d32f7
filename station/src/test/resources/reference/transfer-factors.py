"""Writes transfer-factors.csv: the factors of de Vries 2026, Tables 6.3 and 6.4, and the same recomputed.

    python3 transfer-factors.py > transfer-factors.csv        (standard library only; under a minute)

The station samples the shared variables. This takes every integral on a grid. Divided by the effect model θE, a component
can carry X = M·r − G, where M = θR·mR ÷ θE is shared and r is its own lognormal scatter of mean 1. It has survived if X is
above a year's traffic C·Q and, if it was tested, above the proof load ρ·P, where ρ = θP ÷ θE. Given M, ρ, C, the COV of r
and the shared part of G, the components are independent.
"""

import math
from statistics import NormalDist

NORMAL = NormalDist()
TARGET = 4

# The COV of θR, the mean of mR, the mean COV of r, the mean of G, and the COV of Q.
MODES = {"bending": (0.05, 2.55, 0.05, 0.7, 0.025), "shear": (0.10, 2.70, 0.10, 0.8, 0.035)}
SYSTEMS = [(2, 1), (5, 1), (5, 2), (10, 1), (10, 5), (20, 8)]
PUBLISHED = {"bending": [1.13, 1.21, 1.11, 1.25, 1.07, 1.07], "shear": [1.50, 1.66, 1.40, 1.76, 1.25, 1.24]}

# Gauss and Hermite's three points, for the variables that scatter little.
THREE = [(-math.sqrt(3), 1 / 6), (0, 2 / 3), (math.sqrt(3), 1 / 6)]

# The logarithms of X, and of ρ times the mean proof load, are taken at these steps.
FINE = 0.01
COARSE = 0.04
LOG_CAPACITIES = [-0.6 + FINE * n for n in range(260)]
LOG_PROOFS = [-0.4 + COARSE * n for n in range(48)]


def log_variance(cov):
    return math.log(1 + cov * cov)


def cdf(score):
    return 0.5 * math.erfc(-score / math.sqrt(2))


def dot(first, second):
    return sum(a * b for a, b in zip(first, second))


def capacity_masses(log_m, log_sd, shared_permanent, own_permanent_sd):
    """The probability of each cell of X. The last cell takes all above it."""
    edges = [math.exp(x - FINE / 2) + shared_permanent for x in LOG_CAPACITIES]
    below = [
        sum(w * cdf((math.log(edge + u * own_permanent_sd) - log_m) / log_sd + log_sd / 2) for u, w in THREE)
        for edge in edges
    ]
    return [high - low for low, high in zip(below, below[1:] + [1])]


def traffic_below(bias, cov):
    scale = cov * math.sqrt(6) / math.pi
    return [math.exp(-math.exp(min(50, (1 - math.exp(x) / bias) / scale - 0.5772156649))) for x in LOG_CAPACITIES]


def given_m(log_m, mode, proof_below, traffics):
    """For each system and proof load: the probability of having survived, and of that and a failure next year."""
    _, _, mean_cov, permanent, _ = MODES[mode]
    sums = {system: [[0, 0] for _ in LOG_PROOFS] for system in [(1, 1)] + SYSTEMS}
    for u, cov_weight in THREE:
        cov = mean_cov * math.exp(u * math.sqrt(log_variance(0.1)) - log_variance(0.1) / 2)
        for v, permanent_weight in THREE:
            sd = 0.07 * permanent
            masses = capacity_masses(
                log_m, math.sqrt(log_variance(cov)), permanent + v * sd * math.sqrt(0.7), sd * math.sqrt(0.3)
            )
            for traffic, bias_weight in traffics:
                stood = [mass * below for mass, below in zip(masses, traffic)]
                falls = [part * (1 - below) for part, below in zip(stood, traffic)]
                if sum(stood) > 1e-12:
                    add(sums, cov_weight * permanent_weight * bias_weight, stood, falls, proof_below)
    return sums


def add(sums, weight, stood, falls, proof_below):
    untested, untested_falls = sum(stood), sum(falls)
    for k, (start, rising) in enumerate(proof_below):
        end = start + len(rising)
        tested = dot(stood[start:end], rising) + sum(stood[end:])
        tested_falls = dot(falls[start:end], rising) + sum(falls[end:])
        if tested < 1e-12:
            break
        for (components, n), cells in sums.items():
            survived = tested**n * untested ** (components - n)
            stays = (tested - tested_falls) ** n * (untested - untested_falls) ** (components - n)
            cells[k][0] += weight * survived
            cells[k][1] += weight * (survived - stays)


def rising_part(log_proof):
    """Where the probability that X is above the proof load starts to rise, and its values until it is 1."""
    scores = [(math.exp(x - log_proof) - 1) / 0.02 for x in LOG_CAPACITIES]
    return sum(score <= -6 for score in scores), [cdf(score) for score in scores if abs(score) < 6]


def loads_to_target(mode):
    model_cov, mean, _, _, traffic_cov = MODES[mode]
    factor = log_variance(0.1)
    m_mean = math.log(mean) - (log_variance(0.5) + log_variance(model_cov) - factor) / 2
    m_variance = log_variance(0.5) + log_variance(model_cov) + factor
    covariance = (1 - 0.7) * factor
    ratio_sd = math.sqrt(2 * covariance - covariance**2 / m_variance)

    biases = [-3 + 0.75 * n for n in range(13)]
    traffics = [
        (traffic_below(math.exp(u * math.sqrt(factor) - factor / 2), traffic_cov), 0.75 * NORMAL.pdf(u)) for u in biases
    ]
    proof_below = [rising_part(log_proof) for log_proof in LOG_PROOFS]
    log_ms = [0.2 + 0.04 * n for n in range(85)]
    tables = [given_m(log_m, mode, proof_below, traffics) for log_m in log_ms]

    def beta(system, load):
        survived = fails = 0
        for log_m, table in zip(log_ms, tables):
            weight = NORMAL.pdf((log_m - m_mean) / math.sqrt(m_variance))
            centre = math.log(load) + covariance / m_variance * (log_m - m_mean)
            weights = [weight * NORMAL.pdf((log_proof - centre) / ratio_sd) for log_proof in LOG_PROOFS]
            survived += dot(weights, (cell[0] for cell in table[system]))
            fails += dot(weights, (cell[1] for cell in table[system]))
        return -NORMAL.inv_cdf(fails / survived)

    def load(system):
        low, high = 1.1, 3.2
        while high - low > 1e-4:
            middle = (low + high) / 2
            low, high = (middle, high) if beta(system, middle) < TARGET else (low, middle)
        return low

    return load((1, 1)), [load(system) for system in SYSTEMS]


print("mode,components,tested,published,recomputed")
for mode in MODES:
    alone, loads = loads_to_target(mode)
    for (components, tested), published, needed in zip(SYSTEMS, PUBLISHED[mode], loads):
        print(f"{mode},{components},{tested},{published:.2f},{needed / alone:.3f}")
