"""Writes sweep.csv: seeded random models and their reliability indices, for SweepTest.

    python3 sweep.py > sweep.csv        (NumPy and SciPy; a few minutes)

The method shares nothing with the station's. It samples the nine or ten basic variables of the limit state
as it is written in docs/method.md, with scrambled Sobol points and an adaptive importance density, and
integrates one resistance variable exactly. An index is left empty if it lies outside -3.5 to 6.5 or its
standard error stays above 0.002.
"""

import csv
import sys

import numpy as np
from scipy import optimize, special, stats
from scipy.stats import qmc

SEED = 2026
CASES = 160
FAMILIES = ["normal", "lognormal", "gumbel", "gamma", "weibull", "uniform", "triangular", "constant"]
SLOTS = ["resistanceModel", "effectModel", "proofEffectModel", "deadLoad", "superimposedLoad", "trafficBias", "traffic"]
OUTPUTS = ["betaAfter", "betaLowerBound", "betaDuring", "betaNext", "betaIfSurvived"]
SCORES = np.linspace(-14, 14, 14001)
DIMENSIONS = 10
REPLICATES = 8


def random_variable(rng, mean, low_cov, high_cov, factor=False):
    family = rng.choice(FAMILIES)
    cov = np.exp(rng.uniform(np.log(low_cov), np.log(high_cov)))
    if factor and family == "normal":
        cov = min(cov, 0.14)  # keeps a negative model factor rarer than any result
    if family == "constant" or mean == 0:
        numbers, family = [mean], "constant"
    elif family == "uniform":
        numbers = [mean * (1 - 1.7 * cov), mean * (1 + 1.7 * cov)]
    elif family == "triangular":
        low, high = mean * (1 - 2 * cov), mean * (1 + 2 * cov)
        numbers = [low, rng.choice([low, mean, high, rng.uniform(low, high)]), high]
    else:
        numbers = [mean, mean * cov]
    return " ".join([family] + [f"{number:.5g}" for number in numbers])


def random_case(rng):
    permanent = rng.choice([0, 200, 700, 1500, 4000])
    effect = round(1000 * np.exp(rng.uniform(np.log(0.6), np.log(2.4))))
    case = {
        "resistanceModel": random_variable(rng, rng.uniform(0.9, 1.1), 0.02, 0.3, True),
        "effectModel": random_variable(rng, 1, 0.02, 0.3, True),
        "proofEffectModel": random_variable(rng, 1, 0.02, 0.3, True),
        "deadLoad": random_variable(rng, 0.8 * permanent, 0.02, 0.2),
        "superimposedLoad": random_variable(rng, 0.2 * permanent, 0.05, 0.4),
        "trafficBias": random_variable(rng, 1.05, 0.02, 0.3, True),
        "traffic": random_variable(rng, 950, 0.02, 0.45),
        "correlation": rng.choice([0, 0.3, 0.7, 0.7, 0.95, 1, 1, -0.5, -1]),
        "proofLoadCov": rng.choice([0, 0.01, 0.02, 0.08]),
        "effect": effect,
        "nextEffect": round(effect * rng.choice([1.0005, 1.02, 1.1, 1.3, 1.8]), 2),
        "ratio": "",
        "prior": "",
        "years": 0,
    }
    if rng.random() < 0.15:
        case["proofEffectModel"] = case["effectModel"]
    if rng.random() < 0.3:
        case["prior"] = random_variable(rng, (permanent + effect) * rng.uniform(0.9, 2.2), 0.03, 0.45)
        case["years"] = rng.choice([0, 0, 1, 60])
    else:
        mean = rng.choice([0.98, rng.uniform(1, 1.4), rng.uniform(1, 2.6)])
        sd = mean * rng.choice([0, 0.01, 0.05, 0.1, 0.25])
        case["ratio"] = f"{mean:.4g} {sd:.4g} {rng.choice([0, 0, 0, 2, 3, 4, 5, 20])}"
    return case


def distribution(text):
    """A SciPy distribution, or a number for a constant."""
    family, *numbers = text.split()
    a, b, c = ([float(number) for number in numbers] + [0, 0])[:3]
    if family == "constant":
        return a
    if family == "uniform":
        return stats.uniform(a, b - a)
    if family == "triangular":
        return stats.triang((b - a) / (c - a), a, c - a)
    if family == "normal":
        return stats.norm(a, b)
    if family == "gumbel":
        scale = b * np.sqrt(6) / np.pi
        return stats.gumbel_r(a - np.euler_gamma * scale, scale)
    if family == "gamma":
        return stats.gamma((a / b) ** 2, scale=b * b / a)
    if family == "lognormal":
        return stats.lognorm(np.sqrt(np.log1p((b / a) ** 2)), scale=a / np.hypot(1, b / a))
    shape = optimize.brentq(lambda k: special.gamma(1 + 2 / k) / special.gamma(1 + 1 / k) ** 2 - 1 - (b / a) ** 2, 0.3, 500)
    return stats.weibull_min(shape, scale=a / special.gamma(1 + 1 / shape))


def ratio_distribution(text):
    mean, sd, specimens = map(float, text.split())
    if sd == 0:
        return mean
    return stats.t(specimens - 1, mean, sd * np.sqrt(1 + 1 / specimens)) if specimens else stats.norm(mean, sd)


def from_score(variable, largest_of=1):
    """The map from a standard normal to the variable, or to the largest of several draws of it."""
    if isinstance(variable, float):
        return lambda u: np.full(len(u), variable)
    log_cdf = special.log_ndtr(SCORES) / largest_of
    with np.errstate(all="ignore"):
        values = np.where(log_cdf < -0.7, variable.ppf(np.exp(log_cdf)), variable.isf(-np.expm1(log_cdf)))
    finite = np.isfinite(values)
    return lambda u: np.interp(u, SCORES[finite], values[finite])


def relative_spread(variable):
    return 0 if isinstance(variable, float) else (variable.ppf(0.9) - variable.ppf(0.1)) / variable.median()


def between(variable, low, high):
    if isinstance(variable, float):
        return ((low < variable) & (variable <= high)).astype(float)
    result = np.zeros(len(low))
    upper = (low < high) & (low > variable.median())
    lower = (low < high) & ~upper
    result[upper] = variable.sf(low[upper]) - variable.sf(high[upper])
    result[lower] = variable.cdf(high[lower]) - variable.cdf(low[lower])
    return np.maximum(result, 0)


def limit_state(case):
    """For each index, the chances of failing and of holding as functions of the standard normals."""
    variables = {slot: distribution(case[slot]) for slot in SLOTS}
    maps = {slot: from_score(variable) for slot, variable in variables.items()}
    past_traffic = from_score(variables["traffic"], max(case["years"], 1))
    exact = distribution(case["prior"]) if case["prior"] else ratio_distribution(case["ratio"])
    sampled = variables["resistanceModel"]
    if relative_spread(sampled) > relative_spread(exact):
        exact, sampled = sampled, exact
    sampled = from_score(sampled)
    rho = case["correlation"]

    def chance(output, fails, u):
        theta_e = maps["effectModel"](u[:, 0])
        theta_p = maps["proofEffectModel"](rho * u[:, 0] + np.sqrt(1 - rho * rho) * u[:, 1])
        bias = maps["trafficBias"](u[:, 3])
        permanent = theta_e * (maps["deadLoad"](u[:, 6]) + maps["superimposedLoad"](u[:, 7]))
        proof = theta_p * (1 + case["proofLoadCov"] * u[:, 5])
        now = permanent + case["effect"] * proof
        following = permanent + case["nextEffect"] * proof
        service = permanent + theta_e * bias * maps["traffic"](u[:, 2])
        if output == "betaLowerBound":
            return ((now < service) == fails).astype(float)
        past = permanent + theta_e * bias * past_traffic(u[:, 8]) if case["years"] else np.full(len(u), -np.inf)
        survived, asked = {
            "betaAfter": (np.maximum(past, now), service),
            "betaDuring": (past, now),
            "betaNext": (np.maximum(past, now), following),
            "betaIfSurvived": (np.maximum(past, following), service),
        }[output]
        low, high = (survived, asked) if fails else (np.maximum(survived, asked), np.full(len(u), np.inf))
        # The resistance is this factor times the variable that is integrated exactly.
        factor = sampled(u[:, 4]) * (1 if case["prior"] else now)
        factor[factor == 0] = 1e-300
        low, high = np.where(factor > 0, low, high) / factor, np.where(factor > 0, high, low) / factor
        return between(exact, low, high)

    return chance


def draw(mixture, log2_points, rng):
    """Points from a mixture of normals, and the standard normal density over the mixture's at each."""
    parts, shares = [], []
    for halvings, mean, root in mixture:
        points = qmc.Sobol(DIMENSIONS, seed=rng).random_base2(log2_points - halvings)
        parts.append(mean + special.ndtri(np.clip(points, 1e-12, 1 - 1e-12)) @ root.T)
        shares.append(0.5**halvings)
    u = np.vstack(parts)
    density = sum(
        share / sum(shares) * np.exp(-0.5 * np.square((u - mean) @ np.linalg.inv(root).T).sum(1)) / np.prod(np.diag(root))
        for share, (_, mean, root) in zip(shares, mixture)
    )
    return u, np.exp(-0.5 * np.square(u).sum(1)) / density


def importance_density(chance, rng):
    """A fitted normal, a wide one for safety, and a few on single points in case there are several design points."""
    unit = np.eye(DIMENSIONS)
    wide = (3, np.zeros(DIMENSIONS), 2 * unit)
    mixture = [(0, np.zeros(DIMENSIONS), 2.2 * unit), (1, np.zeros(DIMENSIONS), unit)]
    for log2_points in (14, 12, 12, 13, 13):
        u, weights = draw(mixture, log2_points, rng)
        weights *= chance(u)
        if not weights.sum() > 1e-100:
            continue
        weights /= weights.sum()
        mean = weights @ u
        trust = 1 / (1 + 40 * np.square(weights).sum())
        covariance = 1.1 * trust * ((u - mean).T * weights) @ (u - mean) + (1 - trust) * 1.5 * unit
        mixture = [(0, mean, np.linalg.cholesky(covariance + 1e-4 * unit)), (2, mean, 1.3 * unit), wide]
        mixture += [(5, u[i], unit) for i in rng.choice(len(u), 4, p=weights)]
    return mixture


def index(chances, rng):
    """Beta and its standard error from the chances of failing and of holding."""
    mixtures = [importance_density(chance, rng) for chance in chances]
    for log2_points in (12, 14, 16):
        totals = np.empty((2, REPLICATES))
        for side in range(2):
            for replicate in range(REPLICATES):
                u, weights = draw(mixtures[side], log2_points, rng)
                totals[side, replicate] = np.mean(weights * chances[side](u))
        if totals.min() < 1e-25:
            return None
        beta = -special.ndtri(totals[0].sum() / totals.sum())
        error = np.std(special.ndtri(totals[0] / totals.sum(0)), ddof=1) / np.sqrt(REPLICATES)
        if not -3.5 < beta < 6.5:
            return None
        if error < 0.001:
            break
    return (beta, error) if error < 0.002 else None


def main():
    writer = None
    for number in range(CASES):
        rng = np.random.default_rng([SEED, number])
        case = random_case(rng)
        chance = limit_state(case)
        row = {"case": number, **case}
        for output in OUTPUTS:
            with np.errstate(all="ignore"):
                result = index([lambda u, fails=fails: chance(output, fails, u) for fails in (True, False)], rng)
            row[output] = f"{result[0]:.4f} {result[1]:.4f}" if result else ""
        if writer is None:
            writer = csv.DictWriter(sys.stdout, list(row), lineterminator="\n")
            writer.writeheader()
        writer.writerow(row)
        sys.stdout.flush()


if __name__ == "__main__":
    main()
