package org.proofload.planning.traffic;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/** A Gumbel distribution of maxima, F(x) = exp(−exp(−(x − location) ÷ scale)). */
record GumbelFit(double location, double scale) {
    private static final double EULER = 0.5772156649015329;

    static GumbelFit ofMeanAndCov(double mean, double cov) {
        double scale = mean * cov * Math.sqrt(6) / Math.PI;
        return new GumbelFit(mean - EULER * scale, scale);
    }

    /**
     * The most likely distribution, given the largest values and only the number of the others: the lower maxima come
     * from other kinds of vehicle, and would bend the fit.
     *
     * @param sorted rising, and not all equal among those used
     * @param used how many of the largest count with their value
     */
    static GumbelFit of(double[] sorted, int used) {
        int censored = sorted.length - used;
        double threshold = sorted[Math.max(0, censored - 1)];
        double[] excess = Arrays.stream(sorted, censored, sorted.length)
                .map(value -> value - threshold)
                .toArray();
        double meanExcess = Arrays.stream(excess).sum() / used;
        double scale = new BrentSolver(1e-10 * meanExcess)
                .solve(
                        200,
                        b -> b - meanExcess + weighted(excess, b, 1) / (censored + weighted(excess, b, 0)),
                        1e-6 * meanExcess,
                        1.001 * meanExcess);
        return new GumbelFit(threshold - scale * FastMath.log((censored + weighted(excess, scale, 0)) / used), scale);
    }

    private static double weighted(double[] excess, double scale, int power) {
        double sum = 0;
        for (double value : excess) {
            sum += (power == 0 ? 1 : value) * FastMath.exp(-value / scale);
        }
        return sum;
    }

    /** The largest of this many. */
    GumbelFit over(double blocks) {
        return new GumbelFit(location + scale * FastMath.log(blocks), scale);
    }

    double mean() {
        return location + EULER * scale;
    }

    double sd() {
        return scale * Math.PI / Math.sqrt(6);
    }

    double fractile(double p) {
        return location + scale * reduced(p);
    }

    static double reduced(double p) {
        return -FastMath.log(-FastMath.log(p));
    }

    /** The same fit on a sample drawn from this distribution. */
    GumbelFit refitted(int size, int used, Random random) {
        return of(random.doubles(size, 1e-16, 1).map(this::fractile).sorted().toArray(), used);
    }
}
