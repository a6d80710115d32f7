package org.proofload.planning.phi;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.planning.phi.PhiTool.Result;
import org.proofload.planning.phi.PhiTool.Trial;
import org.proofload.reliability.StandardNormal;

/** The plots of a calibration of φ. */
final class PhiCharts {
    private static final int POINTS = 101;
    private static final int CURVES = 4;

    private PhiCharts() {}

    static List<Chart> of(Result result, Calibration calibration, BiasAndCov resistance) {
        return List.of(againstPhi(result, calibration, resistance), againstShare(result, calibration, resistance));
    }

    private static Chart againstPhi(Result result, Calibration calibration, BiasAndCov resistance) {
        double[] trials = Figures.column(result.trials(), Trial::phi);
        double[] phis = Figures.spread(
                Math.min(trials[0], 0.95 * result.phi()),
                Math.max(trials[trials.length - 1], 1.05 * result.phi()),
                POINTS);
        String index = PhiText.indexName(calibration.procedure());
        return new Chart(result.name() + ": β against φ")
                .size(760, 360)
                .x("Resistance factor φ", "")
                .y("β", "")
                .band(
                        "range over the shares of dead load",
                        Colour.GREY,
                        phis,
                        Figures.map(
                                phis,
                                phi -> byShare(calibration, resistance, phi)
                                        .min()
                                        .orElseThrow()),
                        Figures.map(
                                phis,
                                phi -> byShare(calibration, resistance, phi)
                                        .max()
                                        .orElseThrow()))
                .line(index, Colour.BLUE, phis, Figures.map(phis, phi -> calibration.beta(resistance, phi)))
                .points("", Colour.BLUE, trials, Figures.map(trials, phi -> calibration.beta(resistance, phi)))
                .horizontal("target", Colour.VERMILION, result.target())
                .vertical("φ = " + PhiText.phi(result.phi()), Colour.BLACK, result.phi());
    }

    private static DoubleStream byShare(Calibration calibration, BiasAndCov resistance, double phi) {
        return calibration.deadShares().stream().mapToDouble(share -> calibration.beta(resistance, phi, share));
    }

    /** For the trial values nearest to the root. */
    private static Chart againstShare(Result result, Calibration calibration, BiasAndCov resistance) {
        List<Double> used = result.deadShares();
        Chart chart = new Chart("β against the share of dead load")
                .size(760, 320)
                .x("D ÷ (D + L)", "")
                .xRange(0, 1)
                .y("β", "");
        if (used.get(0) > 0 || used.get(used.size() - 1) < 1) {
            chart.shade("shares used", Colour.GREY, used.get(0), used.get(used.size() - 1));
        }
        double[] shares = Figures.spread(0, 1, POINTS);
        List<Double> nearest = result.trials().stream()
                .map(Trial::phi)
                .sorted(Comparator.comparingDouble(phi -> Math.abs(phi - result.phi())))
                .limit(CURVES)
                .sorted()
                .toList();
        for (int n = 0; n < nearest.size(); n++) {
            double phi = nearest.get(n);
            chart.line(
                    "φ = " + PhiText.trial(phi),
                    Colour.series(n),
                    shares,
                    Figures.map(shares, share -> calibration.beta(resistance, phi, share)));
        }
        return chart.horizontal("target", Colour.BLACK, result.target());
    }

    /** A normal distribution is a straight line on it. */
    static Chart probabilityPaper(SimulatedResistances simulation, BiasAndCov normal, @Nullable Double tail) {
        double[] scores = Figures.spread(-4.2, 4.2, POINTS);
        double[] ends = {-4.5, 4.5};
        Chart chart = new Chart("Simulated resistances on normal probability paper")
                .size(760, 340)
                .x("Resistance ÷ nominal resistance", "")
                .y("Standard normal score", "")
                .line("simulated", Colour.BLUE, Figures.map(scores, simulation::at), scores)
                .dashedLine(
                        "fitted normal",
                        Colour.VERMILION,
                        Figures.map(ends, z -> normal.bias() + z * normal.sd()),
                        ends);
        return tail == null
                ? chart
                : chart.horizontal("lowest " + Words.percent(tail), Colour.BLACK, StandardNormal.quantile(tail));
    }
}
