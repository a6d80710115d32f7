"""Writes sensitivity.csv, for SensitivityReferenceTest.

    python3 sensitivity.py > sensitivity.csv        (about two minutes)

Each mean is moved by 10 %, each COV by a quarter of itself and the correlation by 0.2. A variable's alpha is the
derivative of β to a shift of the standard normal variable behind it. The target is 4.
"""

from one_section import *

TARGET = 4
SHIFT = 0.02
LOAD_SIDE = ["traffic", "trafficBias", "effectModel", "proofEffectModel"]
RESISTANCE_SIDE = ["resistanceModel", "deadLoad", "superimposedLoad"]


def by_readings(curve, offset, readings):
    """Above the last reading, survival alone counts."""
    def beta(m, load):
        read = min(load, readings[-1][0])
        return with_indicator(m, read, curve(offset + m["readings"] * between(readings, read)), load)[0]
    return beta


UNCHANGED = {"ratio.mean": 1, "ratio.cov": 1, "readings": 1}
CASES = {  # the model, β by load, the load, and the variables
    "de-beek": ({**DE_BEEK, **UNCHANGED}, by_readings(de_beek_ratio, 254, [(600, 165), (1000, 340), (1400, 570)]),
                1400, ["ratio"] + RESISTANCE_SIDE + LOAD_SIDE),
    "shear-slab": ({**SHEAR_SLAB, **UNCHANGED}, by_readings(shear_slab_ratio, 0.004, [(457, 0.030), (549, 0.034)]),
                   549, ["ratio"] + RESISTANCE_SIDE + LOAD_SIDE),
    "prior": ({**DE_BEEK, **model(prior=(4000, 0.15))}, with_prior, 1400, ["prior"] + RESISTANCE_SIDE + LOAD_SIDE),
    "lower-bound": (DE_BEEK, lower_bound, 1400, LOAD_SIDE),
}


def consequence(beta, m, load):
    """β, and the load nearest to this one at which it passes the target."""
    here = beta(m, load)
    stride = 1 / 1.2 if here >= TARGET else 1.2
    near = load
    while (beta(m, near * stride) >= TARGET) == (here >= TARGET):
        near *= stride
    return f"{here:.3f},{crossing(lambda at: beta(m, at), TARGET, near, near * stride):.1f}"


print("case,input,alpha,lowerBeta,lowerLoad,higherBeta,higherLoad")
for case, (m, beta, load, variables) in CASES.items():
    unchanged = consequence(beta, m, load)
    print(f"{case},unchanged,,{unchanged},{unchanged}")
    ranges = {key + part: size for key in variables for part, size in ((".mean", 0.1), (".cov", 0.25))}
    ranges.update({"effectPerLoad": 0.1, "proofLoadCov": 0.25, "correlation": 0.2 / m["correlation"]})
    ranges.update({"readings": 0.1} if "readings" in m else {})
    for key, size in ranges.items():
        variable, alpha = key.removesuffix(".mean"), ""
        if variable in variables + ["proofLoadCov"]:
            up, down = (beta({**m, "shift." + variable: side * SHIFT}, load) for side in (1, -1))
            alpha = f"{(up - down) / (2 * SHIFT):.3f}"
        ends = (consequence(beta, {**m, key: m[key] * (1 + side * size)}, load) for side in (-1, 1))
        print(f"{case},{key},{alpha},{','.join(ends)}", flush=True)
