"""Recomputes cases R15 to R20 of rating.csv, and all of tail-fits.csv. It shares nothing with the station.

Usage: python3 resistance-factors.py
It prints each value, and exits with 1 if one differs from the column `recomputed`.
The tail fits are integrated, where the station samples.
"""
import csv
import itertools
import math
import pathlib
import sys
from statistics import NormalDist, fmean

NORMAL = NormalDist()
BEAMS, SLABS, COLUMNS, ALL = range(3, 8), range(3, 7), range(4, 10), range(11)


def betas(bias, cov, phi, tenths, old=False):
    """Of a member cast in place and designed exactly to the code, for each share of dead load."""
    for dead in tenths:
        live = 10 - dead
        factored = 1.4 * dead + 1.7 * live if old else max(1.4 * dead, 1.2 * dead + 1.6 * live)
        strength = bias * factored / phi
        yield (strength - 1.05 * dead - live) / math.sqrt((cov * strength) ** 2 + (0.105 * dead) ** 2 + (0.18 * live) ** 2)


def root(beta_at, target):
    low, high = 0.1, 2
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if beta_at(middle) > target else (low, middle)
    return low


def rating_values():
    for bias, cov, beta, adjustment in (1.071, 0.11, 3.5, 1.035), (0.955, 0.152, 4, 0.965), (1.151, 0.182, 4, 0.965):
        yield adjustment * bias * math.exp(-0.75 * beta * cov)
    for bias, cov, tenths, trials, target in (
        (1.19, 0.089, BEAMS, (0.95, 0.85), 3.5),
        (1.23, 0.109, BEAMS, (0.90, 0.80), 3.5),
        (1.077, 0.146, SLABS, (0.95, 0.85), 2.5),
        (1.26, 0.107, COLUMNS, (0.70, 0.65), 4.0),
    ):
        yield from (fmean(betas(bias, cov, phi, tenths)) for phi in trials)
        yield root(lambda phi: fmean(betas(bias, cov, phi, tenths)), target)
    for member in (1.114, 0.119, 0.9, BEAMS), (1.159, 0.12, 0.85, BEAMS), (1.052, 0.169, 0.9, SLABS), (1.107, 0.136, 0.7, COLUMNS):
        yield fmean(betas(*member, old=True))


def tail_fit(curve, tail):
    """Bias and COV of the least-squares line through (score, value) points, weighted by the probability between them."""
    top = NORMAL.inv_cdf(tail)
    points = []
    for (z0, x0), (z1, x1) in zip(curve, curve[1:]):
        for k in range(20):
            low, high = (min(top, z0 + (z1 - z0) * part / 20) for part in (k, k + 1))
            z = (low + high) / 2
            points.append(((NORMAL.cdf(high) - NORMAL.cdf(low)) / tail, z, x0 + (x1 - x0) * (z - z0) / (z1 - z0)))
    total = sum(weight for weight, _, _ in points)
    mean_z = sum(weight * z for weight, z, _ in points) / total
    mean_x = sum(weight * x for weight, _, x in points) / total
    slope = sum(w * (z - mean_z) * (x - mean_x) for w, z, x in points) / sum(w * (z - mean_z) ** 2 for w, z, _ in points)
    bias = mean_x - slope * mean_z
    return bias, slope / bias


def lognormal(mean, cov, score):
    variance = math.log(1 + cov**2)
    return mean * math.exp(math.sqrt(variance) * score - variance / 2)


def shear_curve(depth, size_effect, error, error_cov):
    """A beam of 4 ksi concrete without stirrups. Its strength is the normal model error times a ratio Y."""
    three = [(-math.sqrt(3), 1 / 6), (0, 2 / 3), (math.sqrt(3), 1 / 6)]
    five = [(-2.856970, 0.011257), (-1.355626, 0.222076), (0, 0.533334), (1.355626, 0.222076), (2.856970, 0.011257)]
    ratios = []
    for nodes in itertools.product(three, three, three, five, five):
        width, deep, steel, concrete, in_place = (score for score, _ in nodes)
        b, d = 1.01 * (1 + 0.04 * width), (depth - 0.25 + 0.5 * deep) / depth
        y = b * d * math.sqrt(1.24 * (1 + 0.15 * concrete) * lognormal(1.03, 0.14, in_place))
        if size_effect:
            y *= ((1 + 0.015 * steel) / (b * d)) ** (1 / 3) * math.sqrt((1 + depth / 10) / (1 + d * depth / 10))
        ratios.append((math.prod(weight for _, weight in nodes), y))
    model = NormalDist(error, error * error_cov)
    values = [error * k / 50 for k in range(51)]
    return [(NORMAL.inv_cdf(sum(weight * model.cdf(x / y) for weight, y in ratios)), x) for x in values]


def tail_values():
    scores = [k / 20 for k in range(-120, 1)]
    for curve, tail, target in (
        ([(z, lognormal(1.2, 0.15, z)) for z in scores], 0.05, 3.5),
        ([(z, lognormal(1.2, 0.15, z)) for z in scores], 0.20, 3.5),
        (shear_curve(20, True, 1.42, 0.18), 0.05, 3.0),
        (shear_curve(40, True, 1.38, 0.23), 0.05, 3.0),
    ):
        bias, cov = tail_fit(curve, tail)
        yield from (bias, cov, root(lambda phi: min(betas(bias, cov, phi, ALL)), target))


def agrees(name, wanted, values):
    with open(pathlib.Path(__file__).with_name(name), encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if wanted(row["case"])]
    for row, value in zip(rows, values):
        print(row["case"], row["quantity"], row["recomputed"], f"{value:.4f}", sep="\t")
    return len(rows) == len(values) and all(abs(float(row["recomputed"]) - value) < 1e-4 for row, value in zip(rows, values))


if __name__ == "__main__":
    published = agrees("rating.csv", lambda case: 15 <= int(case[1:]) <= 20, list(rating_values()))
    fitted = agrees("tail-fits.csv", lambda case: True, list(tail_values()))
    sys.exit(0 if published and fitted else 1)
