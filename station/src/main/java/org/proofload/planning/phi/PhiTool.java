package org.proofload.planning.phi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Inputs;
import org.proofload.planning.phi.SimulatedResistances.Fit;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

/** β against the resistance factor φ over a range of load ratios, and the φ that meets a target. */
public final class PhiTool {
    private static final int FEWEST_SIMULATIONS = 500_000;
    private static final int MOST_SIMULATIONS = 2_000_000;
    private static final double USUAL_TAIL = 0.05;
    private static final int MOST_TRIALS = 40;

    /** Codes give φ in twentieths. */
    private static final double STEPS = 20;

    /** @param beta the one that the procedure holds against the target */
    record Trial(double phi, Beta beta, List<Beta> byDeadShare) {}

    /**
     * The statistics that β is worked out from.
     *
     * @param simulations null if they were given
     * @param tail the part of the simulated values that the normal was fitted to; null if it has their mean and COV
     */
    record Strength(
            Estimate bias,
            Estimate cov,
            @Nullable Integer simulations,
            @Nullable Double tail) {}

    /** MacGregor's φ for other load factors than his procedure finds. */
    record Converted(LoadCombination loadFactors, double adjustment, double phi) {}

    /** @param codePhi the one that the preset is designed with, if that goes with these load factors */
    record Result(
            String name,
            String procedure,
            double target,
            double phi,
            double phiError,
            LoadCombination loadFactors,
            @Nullable Converted converted,
            @Nullable Double codePhi,
            Strength resistance,
            BiasAndCov deadLoad,
            BiasAndCov liveLoad,
            List<Double> deadShares,
            List<Trial> trials) {}

    private final YamlNode root;
    private final Resistance resistance;
    private final Calibration calibration;
    private final @Nullable Double tail;
    private final @Nullable SimulatedResistances simulation;
    private final Fit fit;

    private PhiTool(YamlNode root) {
        this.root = root.allow(
                "name",
                "preset",
                "bias",
                "cov",
                "distribution",
                "factors",
                "section",
                "measured",
                "procedure",
                "target",
                "loadStatistics",
                "deadLoad",
                "liveLoad",
                "loadFactors",
                "deadShares",
                "trials",
                "simulations",
                "tail");
        resistance = Resistance.read(root);
        calibration = CalibrationReader.read(root, resistance.usual());
        BiasAndCov stated = resistance.stated();
        boolean fitsTail = calibration.procedure() == Procedure.AGUILAR;
        if (!fitsTail) {
            refuse("tail");
            refuse("distribution");
        }
        tail = fitsTail ? root.find("tail").map(given -> given.percent(1, 50)).orElse(USUAL_TAIL) : null;
        if (stated != null && !fitsTail) {
            refuse("simulations");
            simulation = null;
            fit = Fit.exact(stated);
        } else {
            simulation = new SimulatedResistances(
                    resistance.draw(),
                    root.find("simulations")
                            .map(given -> given.integer(FEWEST_SIMULATIONS, MOST_SIMULATIONS))
                            .orElse(FEWEST_SIMULATIONS));
            fit = tail == null ? simulation.moments() : simulation.lowerTail(tail);
        }
    }

    private void refuse(String key) {
        if (root.has(key)) {
            throw root.get(key)
                    .error(
                            "'" + key + "' has no effect in this procedure",
                            "Remove it, or choose the procedure aguilar");
        }
    }

    public static Answer run(YamlNode root) {
        return new PhiTool(root).answer();
    }

    private Answer answer() {
        double phi = calibration.root(fit.whole());
        double error = fit.error(calibration::root);
        if (Double.isNaN(phi + error)) {
            throw unreachable();
        }
        boolean separated = calibration.procedure() == Procedure.MACGREGOR;
        Resistance.Usual usual = resistance.usual();
        Result result = new Result(
                Inputs.name(root, resistance.name()),
                calibration.procedure().key,
                calibration.target(),
                phi,
                Math.max(error, Calibration.PHI_TOLERANCE),
                calibration.loadFactors(),
                separated
                        ? new Converted(calibration.given(), calibration.adjustment(), phi * calibration.adjustment())
                        : null,
                usual != null && calibration.loadFactors().equals(LoadCombination.of(usual.factors()))
                        ? usual.phi()
                        : null,
                new Strength(
                        estimate(BiasAndCov::bias),
                        estimate(BiasAndCov::cov),
                        simulation == null ? null : simulation.count(),
                        tail),
                calibration.dead(),
                calibration.live(),
                calibration.deadShares(),
                trialValues(phi).stream().map(this::trial).toList());
        List<Chart> charts = new ArrayList<>(PhiCharts.of(result, calibration, fit.whole()));
        if (simulation != null) {
            charts.add(PhiCharts.probabilityPaper(simulation, fit.whole(), tail));
        }
        return new Answer(result, PhiText.lines(result, calibration.procedure()), charts, "", cautions(phi));
    }

    private RuntimeException unreachable() {
        YamlNode target = root.find("target").orElse(root);
        double best = calibration.beta(fit.whole(), Calibration.LEAST_PHI);
        String missed = "no φ from " + Words.number(Calibration.LEAST_PHI) + " to " + Words.number(Calibration.MOST_PHI)
                + " gives β = " + Words.number(calibration.target());
        return calibration.beta(fit.whole(), Calibration.MOST_PHI) > calibration.target() - 0.5
                ? target.error(missed + ", as the resistance is far above the load", "Check the bias of each")
                : target.error(
                        missed + ". With a COV of " + Words.number(fit.whole().cov()) + ", the lowest gives about "
                                + Words.beta(best),
                        "Lower the target, or check the COV");
    }

    /** From 0.5 to 1, and on to both sides of the root. */
    private List<Double> trialValues(double phi) {
        if (root.has("trials")) {
            return root.get("trials").items(MOST_TRIALS).stream()
                    .map(given -> given.number(Calibration.LEAST_PHI, Calibration.MOST_PHI))
                    .distinct()
                    .sorted()
                    .toList();
        }
        int below = (int) (phi * STEPS);
        return IntStream.rangeClosed(Math.max(1, Math.min(10, below)), Math.max(20, below + 1))
                .mapToObj(step -> step / STEPS)
                .toList();
    }

    private Trial trial(double phi) {
        return new Trial(
                phi,
                beta(statistics -> calibration.beta(statistics, phi)),
                calibration.deadShares().stream()
                        .map(share -> beta(statistics -> calibration.beta(statistics, phi, share)))
                        .toList());
    }

    private Beta beta(ToDoubleFunction<BiasAndCov> index) {
        return Beta.of(index.applyAsDouble(fit.whole()), fit.error(index));
    }

    private Estimate estimate(ToDoubleFunction<BiasAndCov> value) {
        return new Estimate(value.applyAsDouble(fit.whole()), fit.error(value));
    }

    private List<String> cautions(double phi) {
        List<String> cautions = new ArrayList<>(resistance.cautions());
        if (phi > 1) {
            cautions.add("A φ above 1 means that the nominal strength meets the target without any reduction.");
        }
        if (simulation != null && tail != null) {
            cautions.add(
                    "The source does not say which tail it fits, and the ± leaves that choice out. Fitting the lowest 1 % gives φ = "
                            + PhiText.phi(
                                    calibration.root(simulation.lowerTail(0.01).whole()))
                            + ", and the lowest 20 % gives "
                            + PhiText.phi(
                                    calibration.root(simulation.lowerTail(0.2).whole())) + ".");
        }
        return cautions;
    }
}
