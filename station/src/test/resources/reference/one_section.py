"""The reliability of one section after a proof load, for the scripts beside this one. Standard library only.

It shares no code with the station and integrates differently: on fixed grids, with the traffic as the outer
variable. The limit state is that of docs/method.md. A model is a dictionary of numbers, with a plan's keys;
the model factors are lognormal, the permanent loads normal and the traffic Gumbel. "shift.KEY" moves the standard
normal variable behind KEY.
"""

import csv
import sys
from bisect import bisect_right
from itertools import accumulate
from math import erfc, exp, expm1, log, log1p, pi, sqrt
from pathlib import Path
from statistics import NormalDist

quantile = NormalDist().inv_cdf
THREE_POINTS = [(-sqrt(3), 1 / 6), (0, 2 / 3), (sqrt(3), 1 / 6)]


def model(**inputs):
    """A pair is a mean and a COV."""
    flat = {}
    for key, value in inputs.items():
        flat.update({key + ".mean": value[0], key + ".cov": value[1]} if isinstance(value, tuple) else {key: value})
    return flat


FACTORS = dict(resistanceModel=(1, 0.15), effectModel=(1, 0.1), proofEffectModel=(1, 0.1), correlation=0.7,
               trafficBias=(1.1, 0.1), proofLoadCov=0.02)
DE_BEEK = model(**FACTORS, deadLoad=(604, 0.05), superimposedLoad=(143, 0.1), traffic=(1301, 0.058),
                effectPerLoad=1.875)
SHEAR_SLAB = model(**FACTORS, deadLoad=(356, 0.05), superimposedLoad=(59.3, 0.1), traffic=(390, 0.035),
                   effectPerLoad=1)


def between(points, x):
    """Straight between the points, and level outside them."""
    i = bisect_right([point[0] for point in points], x)
    if i in (0, len(points)):
        return points[min(i, len(points) - 1)][1]
    (x0, y0), (x1, y1) = points[i - 1], points[i]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def de_beek_ratio(strain):
    """Mean, standard deviation and number of specimens."""
    table = [(419, 2.42, 0.090), (594, 1.76, 0.082), (824, 1.36, 0.068), (1044, 1.17, 0.056), (1084, 1.15, 0.054)]
    return between([(at, m) for at, m, _ in table], strain), between([(at, m * v) for at, m, v in table], strain), 0


def shear_slab_ratio(width):
    return 1.5 * exp(-3 * width) + 0.88, 0.53 * exp(-2.1 * width) - 0.05, 5


def below(u):
    return 0.5 * erfc(-u / sqrt(2))


def grid(step, reach=7):
    count = round(reach / step)
    return [(i * step, step * exp(-(i * step) ** 2 / 2) / sqrt(2 * pi)) for i in range(-count, count + 1)]


def logarithm(m, key):
    """The mean and the standard deviation of a lognormal variable's logarithm."""
    sd = sqrt(log1p(m[key + ".cov"] ** 2))
    return log(m[key + ".mean"]) - sd * sd / 2 + sd * m.get("shift." + key, 0), sd


def gumbel_above(mean, cov, x):
    scale = mean * cov * sqrt(6) / pi
    return -expm1(-exp(min(50, -(x - mean) / scale - 0.5772156649)))


def moved(probability_above, shift):
    return below(quantile(probability_above) + shift) if shift and 0 < probability_above < 1 else probability_above


def traffic_above(m, x):
    centre, sd = logarithm(m, "trafficBias")
    return sum(w * moved(gumbel_above(m["traffic.mean"], m["traffic.cov"], x / exp(centre + sd * u)),
                         m.get("shift.traffic", 0)) for u, w in grid(0.125, 8))


TRAFFIC_CELLS = {}


def traffic_cells(m):
    """C·Q in narrow cells, each with its probability."""
    key = tuple(sorted(item for item in m.items() if "traffic" in item[0]))
    if key not in TRAFFIC_CELLS:
        mean = m["traffic.mean"] * m["trafficBias.mean"]
        edges = [mean * exp(i / 250) for i in range(-150, 400)]
        above = [traffic_above(m, x) for x in edges]
        TRAFFIC_CELLS[key] = ([sqrt(a * b) for a, b in zip(edges, edges[1:])], [a - b for a, b in zip(above, above[1:])])
    return TRAFFIC_CELLS[key]


def permanent(m):
    parts = [(m[key + ".mean"], m[key + ".mean"] * m[key + ".cov"], m.get("shift." + key, 0))
             for key in ("deadLoad", "superimposedLoad")]
    centre, sd = sum(mean + sd * shift for mean, sd, shift in parts), sqrt(sum(sd * sd for _, sd, _ in parts))
    return [(centre + sd * u, w) for u, w in THREE_POINTS]


def load_cell(m):
    return [(1 + m["proofLoadCov"] * (u + m.get("shift.proofLoadCov", 0)), w) for u, w in THREE_POINTS]


def relative_proof(m):
    """θP·P ÷ θE for a proof load effect of 1."""
    (p, sp), (e, se) = logarithm(m, "proofEffectModel"), logarithm(m, "effectModel")
    sd = sqrt(sp * sp + se * se - 2 * m["correlation"] * sp * se)
    return [(exp(p - e + sd * u) * cell, w * v) for u, w in grid(0.7) for cell, v in load_cell(m)]


def lower_bound(m, load):
    effect = load * m["effectPerLoad"]
    return -quantile(sum(w * traffic_above(m, effect * proof) for proof, w in relative_proof(m)))


def student_below(t):
    """On four degrees of freedom."""
    x = t / sqrt(4 + t * t)
    return 0.5 + 0.75 * x * (1 - x * x / 3)


def ratio_below(m, ratio):
    """The distribution function of θR·X from 1 up, out of a table of normal scores."""
    mean, sd, specimens = ratio
    assert specimens in (0, 5)
    mean, sd = mean * m.get("ratio.mean", 1), sd * m.get("ratio.mean", 1) * m.get("ratio.cov", 1)
    centre, spread = logarithm(m, "resistanceModel")
    errors = [(exp(centre + spread * u), w) for u, w in grid(0.2)]

    def x_below(x):
        p = student_below((x - mean) / sd / sqrt(1.2)) if specimens else below((x - mean) / sd)
        return moved(p, -m.get("shift.ratio", 0))

    step = 0.02
    scores = [quantile(min(1 - 1e-15, sum(w * x_below(exp(i * step) / e) for e, w in errors))) for i in range(130)]

    def function(y):
        place = min(log(y) / step, len(scores) - 1.001)
        i = int(place)
        return below(scores[i] + (place - i) * (scores[i + 1] - scores[i]))

    return function


def with_indicator(m, load, ratio, survived=None):
    """β in service, and of the step to the load survived, for a ratio that was read at a load."""
    y_below = ratio_below(m, ratio)
    traffic, chances = traffic_cells(m)
    effect, highest = load * m["effectPerLoad"], (survived or load) * m["effectPerLoad"]
    fails = breaks = 0
    for g, wg in permanent(m):
        for proof, wp in relative_proof(m):
            acting = g + effect * proof
            least = y_below((g + highest * proof) / acting)
            start = bisect_right(traffic, highest * proof)
            breaks += wg * wp * least
            fails += wg * wp * sum(w * (y_below((g + t) / acting) - least)
                                   for t, w in zip(traffic[start:], chances[start:]))
    during = y_below(1)
    step = (breaks - during) / (1 - during) if highest > effect else None
    return -quantile(fails / (1 - breaks)), step and -quantile(step)


def with_prior(m, load, resistance_below=None):
    """β in service. The distribution function is that of θR·R; by default both are lognormal."""
    if not resistance_below:
        (a, sa), (b, sb) = logarithm(m, "resistanceModel"), logarithm(m, "prior")
        resistance_below = lambda r: below((log(r) - a - b) / sqrt(sa * sa + sb * sb))
    traffic, chances = traffic_cells(m)
    beyond = list(accumulate(reversed(chances), initial=0))[::-1]
    (p, sp), (e, se), rho = logarithm(m, "proofEffectModel"), logarithm(m, "effectModel"), m["correlation"]
    fails = survives = 0
    for ue, we in grid(0.7):
        error = exp(e + se * ue)
        for g, wg in permanent(m):
            failing = [w * resistance_below(error * (g + t)) for t, w in zip(traffic, chances)]
            failing_beyond = list(accumulate(reversed(failing), initial=0))[::-1]
            for up, wp in grid(0.7):
                for cell, wc in load_cell(m):
                    proof = load * m["effectPerLoad"] * cell * exp(p + sp * (rho * ue + sqrt(1 - rho * rho) * up))
                    broken = resistance_below(error * g + proof)
                    start = bisect_right(traffic, proof / error)
                    weight = we * wg * wp * wc
                    fails += weight * (failing_beyond[start] - broken * beyond[start])
                    survives += weight * (1 - broken)
    return -quantile(fails / survives)


def crossing(function, wanted, low, high):
    """Where a function passes a value between two places, by false position with the Illinois rule."""
    at_low, at_high = function(low) - wanted, function(high) - wanted
    assert at_low * at_high < 0
    while abs(at_high) > 2e-4:
        middle = high - at_high * (high - low) / (at_high - at_low)
        at_middle = function(middle) - wanted
        low, at_low = (high, at_high) if at_middle * at_high < 0 else (low, at_low / 2)
        high, at_high = middle, at_middle
    return high


def rows(name):
    with open(Path(__file__).with_name(name), encoding="utf-8") as file:
        return list(csv.DictReader(file))


def compare(values):
    """Prints each (name, value in the file, value recomputed, allowed difference). Fails if one is further off."""
    wrong = 0
    for name, stored, found, allowed in values:
        off = abs(float(stored) - found) > allowed
        wrong += off
        print(f"{name}: {stored}, recomputed {found:.3f}{'  DIFFERS' if off else ''}", flush=True)
    sys.exit(1 if wrong else 0)
