"""Recomputes cases R13 and R14 of rating.csv. It shares nothing with the station.

Usage: python3 series-system.py
It prints each value, and exits with 1 if one differs from the column `recomputed`.
"""
import csv
import pathlib
import re
import sys
from statistics import NormalDist

NORMAL = NormalDist()


def table(name):
    with open(pathlib.Path(__file__).with_name(name), encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def sum_bound(betas):
    return -NORMAL.inv_cdf(sum(NORMAL.cdf(-beta) for beta in betas))


def value(row):
    numbers = [float(number) for number in re.findall(r"\d+(?:\.\d+)?", row["inputs"])]
    if row["case"] == "R14":
        column = re.search(r"beta_\w+", row["inputs"]).group()
        return sum_bound(float(each[column].lstrip(">")) for each in table("two-span.csv") if each["effect"] != "system")
    if row["quantity"] == "beta each section needs":
        sections, target = numbers
        return -NORMAL.inv_cdf(NORMAL.cdf(-target) / sections)
    return sum_bound(numbers)


def main():
    wrong = 0
    for row in table("rating.csv"):
        if row["case"] in ("R13", "R14"):
            agrees = abs(value(row) - float(row["recomputed"])) <= 1e-4
            wrong += not agrees
            print(f"{row['case']}, {row['inputs']}: {value(row):.4f}", "agrees" if agrees else "DIFFERS")
    sys.exit(1 if wrong else 0)


main()
