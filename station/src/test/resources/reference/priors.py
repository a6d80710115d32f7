"""Recomputes the last column of priors.csv, and fails if a value differs.

    python3 priors.py

The case is Table 4.1 of de Vries 2026: the prior is on the resistance that is left for traffic, and 1800 kNm is survived.
"""

from one_section import *

EXACT = (1, 0)
SPARE = model(resistanceModel=EXACT, effectModel=EXACT, proofEffectModel=EXACT, correlation=0, deadLoad=(0, 0),
              superimposedLoad=(0, 0), trafficBias=(1.1, 0.1), traffic=(1150, 0.025), proofLoadCov=0.01, effectPerLoad=1)
PRIORS = {
    "normal, mean 1150, COV 0.5": NormalDist(1150, 575).cdf,
    "normal, mean 1725, COV 0.5": NormalDist(1725, 862.5).cdf,
    "uniform, 0 to 3450": lambda r: min(1, r / 3450),
    "triangular, 0 to 3450, mode 0": lambda r: 1 - max(0, 1 - r / 3450) ** 2,
}


def beta(prior):
    return lower_bound(SPARE, 1800) if prior == "lower bound" else with_prior(SPARE, 1800, PRIORS[prior])


compare((row["prior"], row["recomputed_beta"], beta(row["prior"]), 0.01) for row in rows("priors.csv"))
