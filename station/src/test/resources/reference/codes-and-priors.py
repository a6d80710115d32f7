"""Recomputes the column `recomputed` of codes-and-priors.csv. It shares nothing with the station.

Usage: python3 codes-and-priors.py
It prints each value, and exits with 1 if one differs. The column's A8 to A13 and G1 came from a million random samples,
and are integrated here, so those may differ by 0.0005.
"""
import csv
import itertools
import math
import pathlib
import re
import sys
from statistics import NormalDist, fmean

NORMAL = NormalDist()
SAMPLED = ("A8", "A9", "A10", "A11", "A12", "A13", "G1")
CAST, PRECAST = (1.05, 0.10), (1.03, 0.08)

# Gauss-Hermite scores and weights.
NODES = [(-2.334414, 0.045876), (-0.741964, 0.454124), (0.741964, 0.454124), (2.334414, 0.045876)]


def load(dead, live, statistics=CAST):
    bias, cov = statistics
    return NormalDist(bias * dead + live, math.hypot(bias * cov * dead, 0.18 * live))


def strength(nominal, bias, cov):
    return NormalDist(bias * nominal, bias * cov * nominal)


def beta(resistance, effect):
    return (resistance.mean - effect.mean) / math.hypot(resistance.stdev, effect.stdev)


def designed(share, bias, cov, phi):
    return strength(max(1.4 * share, 1.2 * share + 1.6 * (1 - share)) / phi, bias, cov)


def test_loads(weight, finishes, live, raised=1):
    """By ACI 437.2 case I and by ACI 318."""
    dead = weight + finishes
    return [max(1.3 * dead, weight + 1.1 * finishes + 1.6 * raised * live), max(1.3 * dead, 1.15 * dead + 1.5 * raised * live)]


def failure_after(resistance, effect, survived):
    step = 14 * effect.stdev / 4000
    places = (survived + (k + 0.5) * step for k in range(4000))
    total = sum(math.erfc((x - effect.mean) / effect.stdev / math.sqrt(2)) / 2 * resistance.pdf(x) for x in places)
    return total * step / (1 - resistance.cdf(survived))


def flexure(nominal, **scatter):
    """Bias and COV of P·As·fy·(d − As·fy/(1.7·fc·b)). Each input is a function of its normal score."""

    def moment(b, d, area, fc, fy, in_place=1):
        return area * fy * (d - area * fy / (1.7 * fc * in_place * b))

    mean = square = 0
    for nodes in itertools.product(NODES, repeat=len(scatter)):
        ratio = moment(**{name: at(score) for (name, at), (score, _) in zip(scatter.items(), nodes)}) / moment(**nominal)
        weight = math.prod(weight for _, weight in nodes)
        mean += weight * ratio
        square += weight * ratio**2
    return [1.02 * mean, math.sqrt(square * (1 + 0.06**2) / mean**2 - 1)]


def member(b, d, steel, fc, fy, concrete, slab=False, in_place=None, fixed=None):
    nominal = {"b": b, "d": d, "area": steel * b * d, "fc": fc, "fy": fy}
    statistics = {"b": (1, 0) if slab else (1.01, 0.04), "d": (0.92, 0.12) if slab else (0.99, 0.04)}
    statistics |= {"area": (1, 0.015), "fc": concrete, "fy": (1.13, 0.03)}
    statistics |= {name: (value / nominal[name], 0) for name, value in (fixed or {}).items()}
    scatter = {name: lambda z, n=nominal[name], s=pair: n * s[0] * (1 + s[1] * z) for name, pair in statistics.items()}
    return flexure(nominal, **scatter, **({"in_place": in_place} if in_place else {}))


def abu_khajil():
    effect = load(8 * 5.14, 8 * 5.52)
    yield from (effect.mean, effect.stdev)
    for resistance in strength(126.9 / 0.9, 1.14, 0.08), strength(96.45 / 0.9, 1.145, 0.068):
        yield from (resistance.mean, resistance.stdev, beta(resistance, effect))
    yield from test_loads(3.525, 1.61, 5.52) + test_loads(3.525, 1.61, 5.52, raised=1.05)
    for total in test_loads(0.24, 0.24, 0.52):
        yield 1e6 * failure_after(designed(0.48, 1.14, 0.08, 0.9), load(0.48, 0.52), total)
    yield from (beta(designed(share, 1.19, 0.089, 0.9), load(share, 1 - share)) for share in (0, 0.65, 0.88))
    for fixed in {}, {"fy": 452}, {"d": 392}, {"fc": 36.57, "fy": 452, "d": 436}:
        yield from member(275, 440, 0.006, 30, 400, (1.219, 0.14), fixed=fixed)
    for fixed in {}, {"d": 114}:
        yield from member(1000, 124, 0.003, 30, 400, (1.219, 0.14), slab=True, fixed=fixed)
    yield 100 * (1 - 1600 / 9400)


def nowak_szerszen(quantity):
    """The row's own words give the member."""
    bias, cov, phi = map(float, re.search(r"bias ([\d.]+), COV ([\d.]+), phi ([\d.]+)", quantity).groups())
    tenths = range(3, 7) if "slab" in quantity else range(4, 10) if "column" in quantity else range(3, 8)
    statistics = PRECAST if "precast" in quantity else CAST
    return fmean(beta(designed(t / 10, bias, cov, phi), load(t / 10, 1 - t / 10, statistics)) for t in tenths)


def macgregor():
    for bias, cov, target in (1.071, 0.11, 3.5), (0.955, 0.152, 4), (1.151, 0.182, 4):
        yield bias * math.exp(-0.75 * target * cov)
    for bias, cov in (1, 0.106), (0.7, 0.36):
        yield from (bias * math.exp(0.75**2 * target * cov) for target in (3.5, 4))


def aguilar():
    variance = math.log(1 + 0.14**2)
    yield from member(10, 20, 0.006, 4, 60, (1.24, 0.15), in_place=lambda z: 1.03 * math.exp(z * variance**0.5 - variance / 2))
    yield from (1000 * NORMAL.cdf(-index) for index in (3, 3.5, 4))


if __name__ == "__main__":
    with open(pathlib.Path(__file__).with_name("codes-and-priors.csv"), encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    members = [nowak_szerszen(row["quantity"]) for row in rows if row["case"].startswith("N")]
    values = [*abu_khajil(), *members, *macgregor(), *aguilar()]
    agree = len(rows) == len(values)
    for row, value in zip(rows, values):
        print(row["case"], row["quantity"], row["recomputed"], f"{value:.4f}", sep="\t")
        agree &= abs(value - float(row["recomputed"])) <= (5e-4 if row["case"] in SAMPLED else 1e-4)
    sys.exit(0 if agree else 1)
