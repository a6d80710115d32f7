"""Recomputes the columns of steps.csv that are not published, and fails if one differs.

    python3 steps.py        (a few seconds)
"""

from one_section import *

PLANS = {"de-beek": (DE_BEEK, de_beek_ratio), "shear-slab": (SHEAR_SLAB, shear_slab_ratio)}
TARGET = 4
LEAST_BETA = 1.5


def values():
    table = rows("steps.csv")
    for row, following in zip(table, table[1:] + [None]):
        m, curve = PLANS[row["plan"]]
        load, ratio = float(row["effect"]) / m["effectPerLoad"], curve(float(row["indicator"]))
        found = {
            "betaDuring": lambda: -quantile(ratio_below(m, ratio)(1)),
            "betaAfter": lambda: with_indicator(m, load, ratio)[0],
            "betaLowerBound": lambda: lower_bound(m, load),
            "betaNext": lambda: with_indicator(m, load, ratio, float(following["effect"]) / m["effectPerLoad"])[1],
            "loadToTarget": lambda: crossing(lambda to: with_indicator(m, load, ratio, to)[0], TARGET, load, 2 * load),
            "loadAtRiskLimit": lambda: crossing(
                lambda to: with_indicator(m, load, ratio, to)[1], LEAST_BETA, 1.1 * load, 3 * load),
        }
        for column, work in found.items():
            if row[column]:
                allowed = 0.005 * float(row[column]) if column.startswith("load") else 0.01
                yield f"{row['plan']} step {row['step']} {column}", row[column], work(), allowed


compare(values())
