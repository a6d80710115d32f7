"""Recomputes cases R1 to R10 of rating.csv, and all of continuous-beams.csv. It shares nothing with the station.

Usage: python3 proof-rating.py
It prints each value, and exits with 1 if one differs from the column `recomputed`.
"""
import csv
import math
import pathlib
import sys

# Axles in kip and spacings in ft, front first.
TRUCKS = {
    "Type 3": ([16, 17, 17], [15, 4]),
    "Type 3S2": ([10, 15.5, 15.5, 15.5, 15.5], [11, 4, 22, 4]),
    "Type 3-3": ([12, 12, 12, 16, 14, 14], [15, 4, 15, 16, 4]),
    "SU4": ([12, 8, 17, 17], [10, 4, 4]),
    "SU5": ([12, 8, 8, 17, 17], [10, 4, 4, 4]),
    "SU6": ([11.5, 8, 8, 17, 17, 8], [10, 4, 4, 4, 4]),
    "SU7": ([11.5, 8, 8, 17, 17, 8, 8], [10, 4, 4, 4, 4, 4]),
    "HS20": ([8, 32, 32], [14, 14]),
}


class Line:
    """An influence line, read at `per_unit` places in each unit of length."""

    def __init__(self, ordinate, length, per_unit):
        self.per_unit = per_unit
        self.values = [ordinate(k / per_unit) for k in range(round(length * per_unit) + 1)]

    def worst(self, axles, spacings, relieving=True):
        """Tries every place, in both directions."""
        values = self.values if relieving else [max(0, value) for value in self.values]
        offsets = [round(sum(spacings[:i]) * self.per_unit) for i in range(len(axles))]
        best = 0
        for line in (values, values[::-1]):
            padded = [0] * offsets[-1] + line + [0] * offsets[-1]
            parts = [[axle * value for value in padded[offset:]] for axle, offset in zip(axles, offsets)]
            best = max(best, max(map(sum, zip(*parts))))
        return best

    def adverse_area(self):
        return sum(max(0, value) for value in self.values) / self.per_unit


def simple_moment(span, at):
    return lambda x: min(x * (span - at), at * (span - x)) / span


def two_span_hogging(span):
    """The hogging moment over the middle support of two equal spans: a·(L² − a²) ÷ 4L²."""

    def ordinate(x):
        a = min(x, 2 * span - x)
        return a * (span**2 - a**2) / (4 * span**2)

    return ordinate


def two_span_sagging(span, at):
    free, hogging = simple_moment(span, at), two_span_hogging(span)
    return lambda x: (free(x) if x < span else 0) - hogging(x) * at / span


def lm1(line, lanes=1):
    axle = sum([300, 200, 100][:lanes])
    return line.worst([axle, axle], [1.2]) + 3 * (9 + 2.5 * (lanes - 1)) * line.adverse_area()


def hl93(line, allowance=0.0, hogging=False):
    trucks = [line.worst([35, 145, 145], [4.3, rear / 10], False) for rear in range(43, 92, 4)]
    lane = 9.3 * line.adverse_area()
    effect = (1 + allowance) * max(trucks + [line.worst([110, 110], [1.2], False)]) + lane
    if hogging:
        two = max(line.worst([35, 145, 145] * 2, [4.3, 4.3, gap / 2, 4.3, 4.3], False) for gap in range(30, 50))
        effect = max(effect, 0.9 * ((1 + allowance) * two + lane))
    return effect


def legal_lane_load(line, trucks):
    """Type 3-3 at 75 %, 30 ft apart, with an allowance of 33 %, and 0.2 kip/ft."""
    axles, spacings = TRUCKS["Type 3-3"]
    train = line.worst(axles * trucks, ((spacings + [30]) * trucks)[:-1])
    return 1.33 * 0.75 * train + 0.2 * line.adverse_area()


def x_pa(*percents):
    return min(2.2, max(1.3, 1.4 * (1 + sum(percents) / 100)))


def ratings(case, proven, k_o, moments):
    capacity = k_o * proven / 1.4
    yield case, "", "OP kip-ft", capacity
    for name, moment in moments.items():
        factor = capacity / (1.33 * moment)
        tons = sum(TRUCKS[name][0]) / 2
        yield case, "", "RF " + name, factor
        yield case, "", f"posting load {name} US tons", tons * min(1, max(0, (factor - 0.3) / 0.7))


def values():
    """Each as its case, how its inputs begin, its quantity and its value."""
    sections = (Line(simple_moment(60, at / 30), 60, 30) for at in range(810, 901, 10))
    yield "R1", "", "largest moment kip-ft", max(line.worst(*TRUCKS["HS20"]) for line in sections)
    midspan, end = Line(simple_moment(60, 30), 60, 1), Line(lambda x: 1 - x / 60, 60, 1)
    moments = {name: midspan.worst(*truck) for name, truck in TRUCKS.items()}
    for name, truck in TRUCKS.items():
        yield "R2", name + ",", "midspan moment kip-ft", moments[name]
        yield "R3", name + ",", "end shear kip", end.worst(*truck)
    yield "R4", "one lane", "X_pA", x_pa(15, 10)
    yield "R4", "in-depth", "X_pA", x_pa(-5, -15)
    target = 1.4 * 1.33 * moments["Type 3S2"]
    yield "R5", "", "L_T kip-ft", target
    yield from ratings("R5", target, 1.0, moments)
    yield from ratings("R6", 900, 0.88, moments)
    yield from ratings("R7", 300, 0.88, moments)
    ten = Line(simple_moment(10, 5), 10, 10)
    yield "R8", "", "LM1 kNm", lm1(ten)
    yield "R8", "", "HL-93 kNm, SI axles", hl93(ten)
    yield "R8", "", "multiple of LM1", 1800 / lm1(ten)
    yield "R8", "", "multiple of HL-93", 1800 / hl93(ten)
    yield "R9", "", "hogging moment at 10 m kNm", lm1(Line(two_span_hogging(10), 20, 100))
    yield "R9", "", "moment at 4 m kNm", lm1(Line(two_span_sagging(10, 4), 20, 100))
    for factor in (1.2, 1.4, 1.6):
        margin = 1148 * factor + 904 - 807 - 1132 - 113.2
        yield "R10", f"X_p {factor};", "two-year beta", margin / math.hypot(0.14 * 1132, 0.8 * 113.2)

    yield "B1", "", "HL-93 kNm", hl93(Line(two_span_sagging(12, 11.4), 24, 20))
    yield "B2", "", "HL-93 kNm", hl93(Line(two_span_hogging(15), 30, 10))
    yield "B3", "", "HL-93 kNm", hl93(Line(two_span_hogging(15.5), 31, 10), 0.33, hogging=True)
    yield "B4", "", "LM1 kNm", lm1(ten, lanes=4)
    yield "B5", "", "Type 3-3 kip-ft", legal_lane_load(Line(two_span_hogging(100), 200, 4), 2)
    yield "B6", "", "Type 3-3 kip-ft", legal_lane_load(Line(simple_moment(300, 150), 300, 1), 1)


def main():
    computed = list(values())
    cases = {case for case, _, _, _ in computed}
    wrong = 0
    for name in ("rating.csv", "continuous-beams.csv"):
        with open(pathlib.Path(__file__).with_name(name), encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                if row["case"] in cases:
                    (value,) = [
                        value
                        for case, start, quantity, value in computed
                        if (case, quantity) == (row["case"], row["quantity"]) and row["inputs"].startswith(start)
                    ]
                    agrees = abs(value - float(row["recomputed"])) <= float(row["tolerance"]) / 10
                    wrong += not agrees
                    print(f"{row['case']}, {row['quantity']}: {value:.4f}", "agrees" if agrees else "DIFFERS")
    sys.exit(1 if wrong else 0)


main()
