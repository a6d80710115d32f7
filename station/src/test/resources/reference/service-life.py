"""Recomputes service-life.csv, and fails if a value differs.

    python3 service-life.py        (about half a minute)

The case is config/planning/service-life.yaml. Everything but the annual traffic is the same in all years, and is
sampled: by Halton points, moved towards failure and weighted back. The traffic of each year is integrated exactly.
"""

from one_section import *

BUILT = 1960
POINTS = 60_000
TESTS = {2020: 1800, 2030: 2000}
SCENARIOS = {  # growth, deterioration, tests
    "no_trend_no_deterioration": (False, False, {}),
    "trend": (True, False, {}),
    "trend_and_deterioration": (True, True, {}),
    "with_both_tests": (True, True, TESTS),
}

# For each variable: its prime, and the mean and standard deviation with which its normal score is drawn.
DRAWS = [(2, -3, 1.5), (3, 1.7, 1.3), (5, 1.2, 1.3), (7, 0, 1), (11, 0, 1), (13, 0, 1), (17, 0, 1), (19, 0, 1), (23, 0, 1)]


def halton(index, prime):
    value, digit = 0, 1
    while index:
        index, rest = divmod(index, prime)
        digit /= prime
        value += rest * digit
    return value


def lognormal(mean, cov, u):
    sd = sqrt(log1p(cov * cov))
    return mean * exp(sd * u - sd * sd / 2)


def bridges():
    """Each with its weight. θR·R ÷ θE is one lognormal variable."""
    error, resistance = log1p(0.11 ** 2), 2 * log1p(0.05 ** 2)
    for index in range(1, POINTS + 1):
        u, weight = [], 1 / POINTS
        for prime, mean, sd in DRAWS:
            z = quantile(halton(index, prime))
            u.append(mean + sd * z)
            weight *= sd * exp((z * z - u[-1] ** 2) / 2)
        yield weight, dict(
            strength=4100 * exp((error - resistance) / 2 + sqrt(error + resistance) * u[0]),
            bias=lognormal(1.1, 0.1, u[1]),
            start=lognormal(0.78, 0.1, u[2]),
            permanent=822 + sqrt((721 * 0.05) ** 2 + (101 * 0.1) ** 2) * u[3],
            growth=lognormal(0.004, 0.1, u[4]),
            loss=lognormal(0.0025, 0.1, u[5]),
            sound=lognormal(20, 0.1, u[6]),
            cell=dict(zip(TESTS, (1 + 0.01 * u[7], 1 + 0.01 * u[8]))))


def annual(sample, grows, deteriorates, tests, last):
    """β of each year, given that the earlier ones were survived."""
    fails = [0] * (last - BUILT)
    for alive, b in sample:
        for age in range(1, last - BUILT + 1):
            left = 1 - b["loss"] * max(0, age - b["sound"]) if deteriorates else 1
            spare = left * b["strength"] - b["permanent"]
            factor = b["bias"] * (b["start"] + b["growth"] * age if grows else 1)
            year = BUILT + age
            broken = year in tests and spare < tests[year] * b["cell"][year]
            lost = alive if broken else alive * gumbel_above(1150, 0.025, spare / factor)
            fails[age - 1] += lost
            alive -= lost
    earlier = accumulate(fails, initial=0)
    return {BUILT + 1 + i: -quantile(now / (1 - before)) for i, (now, before) in enumerate(zip(fails, earlier))}


def values():
    table, sample = rows("service-life.csv"), list(bridges())
    for name, scenario in SCENARIOS.items():
        betas = annual(sample, *scenario, int(table[-1]["year"]))
        for row in table:
            yield f"{name} {row['year']}", row[name], betas[int(row["year"])], 0.02


compare(values())
