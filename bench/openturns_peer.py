"""The peer of AssessmentBenchmark: betaAfter alone for the De Beek steps, with OpenTURNS.

For each step it finds the design point with FORM and samples around it until the estimate of Pf has a
coefficient of variation of 2 %, on one thread. It prints JSON: the median CPU time of five runs, and beta.

    python3 bench/openturns_peer.py        (Debian: apt install python3-openturns)
"""

import json
import statistics
import time

import openturns as ot

# Effect in kNm, then mean and coefficient of variation of the ratio, as in config/de-beek.yaml.
STEPS = [(1125, 2.42, 0.090), (1875, 1.76, 0.082), (2625, 1.36, 0.068), (3187.5, 1.17, 0.056), (3281.25, 1.15, 0.054)]
COV = 0.02
RUNS = 5
NAMES = ["thetaE", "thetaP", "dead", "superimposed", "c", "q", "p", "thetaR", "x"]
CARRIED = "(thetaE * (dead + superimposed) + thetaP * p)"
SERVICE = "(thetaE * (dead + superimposed + c * q))"
MARGIN = f"thetaR * x * {CARRIED} / {SERVICE} - 1"


def lognormal(mean, cov):
    return ot.LogNormalMuSigma(mean, mean * cov).getDistribution()


def variables(effect, ratio, ratio_cov):
    marginals = [
        lognormal(1, 0.10),
        lognormal(1, 0.10),
        ot.Normal(604, 604 * 0.05),
        ot.Normal(143, 143 * 0.10),
        lognormal(1.1, 0.10),
        ot.GumbelMuSigma(1301, 1301 * 0.058).getDistribution(),
        ot.Normal(effect, effect * 0.02),
        lognormal(1, 0.15),
        ot.Normal(ratio, ratio * ratio_cov),
    ]
    correlation = ot.CorrelationMatrix(len(marginals))
    correlation[0, 1] = 0.7
    joint = getattr(ot, "JointDistribution", None) or ot.ComposedDistribution
    return joint(marginals, ot.NormalCopula(correlation))


def negative(formula, joint):
    output = ot.CompositeRandomVector(ot.SymbolicFunction(NAMES, [formula]), ot.RandomVector(joint))
    return ot.ThresholdEvent(output, ot.Less(), 0)


def form(formula, joint):
    analysis = ot.FORM(ot.AbdoRackwitz(), negative(formula, joint), joint.getMean())
    analysis.run()
    return analysis.getResult()


def design_point(joint):
    free = form(MARGIN, joint)
    physical = free.getPhysicalSpaceDesignPoint()
    if physical[NAMES.index("thetaR")] * physical[NAMES.index("x")] > 1:
        return free.getStandardSpaceDesignPoint()
    # That resistance would not have survived: the point is the corner where it only just did.
    loads = form(f"{CARRIED} / {SERVICE} - 1", joint).getStandardSpaceDesignPoint()
    return loads + form("thetaR * x - 1", joint).getStandardSpaceDesignPoint()


def beta_after(effect, ratio, ratio_cov):
    joint = variables(effect, ratio, ratio_cov)
    survives_then_fails = ot.StandardEvent(negative(f"max({MARGIN}, 1 - thetaR * x)", joint))
    around = ot.Normal(design_point(joint), ot.CovarianceMatrix(len(NAMES)))
    sampling = ot.ProbabilitySimulationAlgorithm(survives_then_fails, ot.ImportanceSamplingExperiment(around))
    sampling.setBlockSize(1000)
    sampling.setMaximumOuterSampling(500)
    sampling.setMaximumCoefficientOfVariation(COV)
    sampling.run()
    result = sampling.getResult()

    model_error, ratios = joint.getMarginal(7), joint.getMarginal(8)
    nodes, weights = ot.GaussProductExperiment(ot.Normal(), [20]).generateWithWeights()
    survived = sum(
        weight * model_error.computeComplementaryCDF(1 / (ratio + node[0] * ratios.getStandardDeviation()[0]))
        for node, weight in zip(nodes, weights)
    )
    beta = -ot.DistFunc.qNormal(result.getProbabilityEstimate() / survived)
    return beta, result.getOuterSampling() * result.getBlockSize()


def main():
    ot.Log.Show(ot.Log.NONE)
    ot.TBB.Disable()
    steps = []
    for number, step in enumerate(STEPS, 1):
        times = []
        for run in range(RUNS):
            ot.RandomGenerator.SetSeed(run)
            start = time.process_time()
            beta, samples = beta_after(*step)
            times.append(1000 * (time.process_time() - start))
        cpu_millis = round(statistics.median(times), 1)
        steps.append({"step": f"de-beek-{number}", "cpuMillis": cpu_millis, "beta": round(beta, 3), "samples": samples})
    print(json.dumps({"peer": f"OpenTURNS {ot.__version__}", "steps": steps}, indent=2))


if __name__ == "__main__":
    main()
