"""Recomputes cases R11 and R12 of rating.csv. It shares nothing with the station.

Usage: python3 traffic-proof.py
It prints each value, and exits with 1 if one differs from the column `recomputed`.
"""
import csv
import math
import pathlib
import sys
from statistics import NormalDist

NORMAL = NormalDist()

# Failure is P < Z·Q with Z = θE·C ÷ θP. All three are lognormal with mean 1, so Z is lognormal too.
VARIANCES = [math.log(1 + cov**2) for cov in (0.11, 0.10, 0.10)]
LOG_MEAN = (VARIANCES[2] - VARIANCES[0] - VARIANCES[1]) / 2
LOG_SD = math.sqrt(sum(VARIANCES))


def beta(proof, mean, cov):
    """Sums the Gumbel's chance of exceeding P ÷ Z over the normal score of Z."""
    scale = mean * cov * math.sqrt(6) / math.pi
    location = mean - 0.5772156649 * scale
    failure = 0
    for step in range(-400, 1001):
        score = step / 100
        reduced = (proof / math.exp(LOG_MEAN + LOG_SD * score) - location) / scale
        failure -= NORMAL.pdf(score) / 100 * math.expm1(-math.exp(min(-reduced, 50)))
    return -NORMAL.inv_cdf(failure)


def proof_effect(target, mean, cov):
    low, high = mean, 3 * mean
    while high - low > 0.001:
        middle = (low + high) / 2
        low, high = (middle, high) if beta(middle, mean, cov) < target else (low, middle)
    return high


def values():
    # At the middle of 10 m: 300 kN there, 300 kN 1.2 m away, and 27 kN/m.
    lm1 = 300 * 2.5 + 300 * 1.9 + 27 * 10**2 / 8
    bending = [proof_effect(target, 1150, 0.025) for target in (3.4, 3.7, 4.0)]
    return bending + [bending[-1] / lm1] + [proof_effect(target, 420, 0.035) for target in (3.4, 4.0)]


if __name__ == "__main__":
    with open(pathlib.Path(__file__).with_name("rating.csv"), encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["case"] in ("R11", "R12")]
    found = values()
    agree = len(rows) == len(found)
    for row, value in zip(rows, found):
        print(row["case"], row["quantity"], row["recomputed"], f"{value:.4f}", sep="\t")
        agree &= math.isclose(value, float(row["recomputed"]), rel_tol=1e-4)
    sys.exit(0 if agree else 1)
