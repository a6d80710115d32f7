"""Writes system-traffic.csv: the annual reliability index of a tested beam under correlated traffic in several lanes.

    python3 system-traffic.py > system-traffic.csv        (standard library only; about two minutes)

The beam is that of system-traffic.yaml, whose values are repeated below. The method shares nothing with the station's:
it draws every variable of the limit state, plays the years one by one, and counts failures. The traffic scatters widely
and the indices are low, so that plain counting resolves them and each key makes a clear difference.
"""

import math
import random
from statistics import NormalDist

SAMPLES = 400_000
NORMAL = NormalDist()
SPAN = 10
PLACES = [3, 5, 7]
PERMANENT = [340, 400, 340]
TRAFFIC = [760, 900, 760]
TRAFFIC_COV = 0.2
AXLE_AT_MIDSPAN = 450

KERNELS = {
    "exponential": lambda r: math.exp(-r),
    "matern": lambda r: (1 + math.sqrt(3) * r) * math.exp(-math.sqrt(3) * r),
    "gaussian": lambda r: math.exp(-r * r / 2),
}

# kernel, its length in m, years survived, and each other lane as (mean share, its COV, correlation with the first lane)
CASES = [
    ("", 0, 1, []),
    ("exponential", 4, 1, []),
    ("matern", 20, 1, []),
    ("gaussian", 3, 1, []),
    ("", 0, 1, [(0.3, 0.5, 0)]),
    ("", 0, 5, [(0.3, 0.5, 0.8)]),
    ("exponential", 20, 1, [(0.3, 0.5, 0.5), (0.1, 0.5, 0)]),
]

rng = random.Random(2026)


def normal():
    return rng.gauss(0, 1)


def lognormal(mean, cov, score):
    sd = math.sqrt(math.log(1 + cov * cov))
    return mean * math.exp(sd * score - sd * sd / 2)


def gumbel(mean, cov, score):
    scale = mean * cov * math.sqrt(6) / math.pi
    return mean - scale * (0.5772156649 + math.log(-math.log(NORMAL.cdf(score))))


def cholesky(kernel, length):
    lower = [[0.0] * len(PLACES) for _ in PLACES]
    for i, here in enumerate(PLACES):
        for j, there in enumerate(PLACES[: i + 1]):
            correlation = KERNELS[kernel](abs(here - there) / length) if kernel else float(i == j)
            rest = correlation - sum(lower[i][k] * lower[j][k] for k in range(j))
            lower[i][j] = math.sqrt(rest) if i == j else rest / lower[j][j]
    return lower


def along_the_beam(lower):
    u, v, w = normal(), normal(), normal()
    return [a * u + b * v + c * w for a, b, c in lower]


def heaviest_of(years, lower, lanes):
    """At each section, all lanes together in the year in which its first lane is heaviest."""
    first = [max(scores) for scores in zip(*(along_the_beam(lower) for _ in range(years)))]
    effects = [gumbel(mean, TRAFFIC_COV, score) for mean, score in zip(TRAFFIC, first)]
    for share, cov, correlation in lanes:
        for i, own in enumerate(along_the_beam(lower)):
            score = correlation * first[i] + math.sqrt(1 - correlation**2) * own
            effects[i] += TRAFFIC[i] * lognormal(share, cov, score)
    return effects


def structure():
    """For each section the traffic effect that it can carry, and whether all of them carry the test."""
    effect_score, permanent_score = normal(), normal()
    effect_model = lognormal(1, 0.1, effect_score)
    proof_model = lognormal(1, 0.1, 0.7 * effect_score + math.sqrt(1 - 0.7**2) * normal())
    traffic_factor = effect_model * lognormal(1, 0.1, normal())
    mean = lognormal(2000, 0.15, normal()) * lognormal(1, 0.05, normal())
    cov = lognormal(0.05, 0.1, normal())
    axle = AXLE_AT_MIDSPAN * (1 + 0.02 * normal())
    capacities, carries = [], True
    for place, permanent in zip(PLACES, PERMANENT):
        score = math.sqrt(0.7) * permanent_score + math.sqrt(0.3) * normal()
        spare = lognormal(mean, cov, normal()) - effect_model * permanent * (1 + 0.07 * score)
        capacities.append(spare / traffic_factor)
        carries = carries and spare > proof_model * axle * min(place, SPAN - place) / 2
    return capacities, carries


def exceeds(effects, capacities):
    return any(effect > capacity for effect, capacity in zip(effects, capacities))


def index(failures, survivors):
    """The index, and two standard errors of it."""
    probability = failures / survivors
    beta = -NORMAL.inv_cdf(probability)
    return f"{beta:.3f},{2 * math.sqrt(probability * (1 - probability) / survivors) / NORMAL.pdf(beta):.3f}"


def main():
    lowers = [cholesky(kernel, length) for kernel, length, _, _ in CASES]
    survivors, failures = [0] * len(CASES), [0] * len(CASES)
    for _ in range(SAMPLES):
        capacities, carries = structure()
        for n, (_, _, years, lanes) in enumerate(CASES):
            if not exceeds(heaviest_of(years, lowers[n], lanes), capacities):
                survivors[n] += carries
                failures[n] += exceeds(heaviest_of(1, lowers[n], lanes), capacities) and carries
    print("kernel,length_m,years,other_lanes,beta,error")
    for n, (kernel, length, years, lanes) in enumerate(CASES):
        others = " + ".join(" ".join(str(value) for value in lane) for lane in lanes)
        print(f"{kernel},{length or ''},{years},{others},{index(failures[n], survivors[n])}")


main()
