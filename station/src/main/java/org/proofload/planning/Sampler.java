package org.proofload.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.FastMath;
import org.proofload.Internal;
import org.proofload.reliability.StandardNormal;

/**
 * Takes the means of several functions of independent standard normal variables, where some are means of rare events.
 *
 * <p>Scrambled Sobol points are drawn around the origin and around one centre for each function in focus, and weighted
 * back as one mixture. {@link #adapt} moves each centre to the mean of its event (the cross-entropy method). The result
 * does not depend on the number of threads.
 */
public final class Sampler {
    /** Writes the value of every function at a point. It is called from several threads. */
    public interface Integrand {
        void evaluate(double[] point, double[] values);
    }

    private static final int REPLICATES = 8;
    private static final int MOST_POINTS = 2048;
    private static final int KNOTS = 4096;
    private static final int TAIL_KNOTS = 32;
    private static final double TWO_TO_31 = 0x1p31;
    private static final double[] QUANTILES = IntStream.rangeClosed(0, KNOTS)
            .mapToDouble(knot -> StandardNormal.quantile((double) knot / KNOTS))
            .toArray();

    private final int dimensions;
    private final int functions;
    private final int[][] sobol;
    private final List<double[]> centres = new ArrayList<>();
    private final List<Integer> focus = new ArrayList<>();

    public Sampler(int dimensions, int functions) {
        this.dimensions = dimensions;
        this.functions = functions;
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
        sobol = new int[MOST_POINTS][];
        Arrays.setAll(
                sobol,
                n -> Arrays.stream(sequence.nextVector())
                        .mapToInt(x -> (int) (x * TWO_TO_31))
                        .toArray());
        centres.add(new double[dimensions]);
    }

    /** Gives a function a centre of its own, starting from a guess at where its event happens. */
    public void focus(int function, double[] guess) {
        focus.add(function);
        centres.add(guess.clone());
    }

    /** Moves the centres, with this many points, a power of two, for each centre and round. */
    public void adapt(Integrand integrand, int rounds, int points) {
        for (int round = 1; round <= rounds; round++) {
            int seed = 2 * round + REPLICATES;
            List<Moments> halves = IntStream.range(0, 2)
                    .parallel()
                    .mapToObj(half -> moments(integrand, points / 2, seed + half))
                    .toList();
            for (int k = 0; k < focus.size(); k++) {
                move(centres.get(k + 1), k, halves.get(0), halves.get(1));
            }
        }
    }

    /** Takes the means with this many points, a power of two up to {@value #MOST_POINTS}, per centre and replicate. */
    public Means integrate(Integrand integrand, int points) {
        return new Means(IntStream.range(0, REPLICATES)
                .parallel()
                .mapToObj(replicate -> {
                    double[] sums = new double[functions];
                    sweep(integrand, points, replicate, (point, values, weight) -> {
                        for (int f = 0; f < functions; f++) {
                            sums[f] += weight * values[f];
                        }
                    });
                    return sums;
                })
                .toList());
    }

    /** Hands over the weighted points of one more replicate, this many per centre, for means that are taken elsewhere. */
    @Internal
    public void draw(int points, ObjDoubleConsumer<double[]> weighted) {
        sweep((point, values) -> {}, points, REPLICATES, (point, values, weight) -> weighted.accept(point, weight));
    }

    private interface Visitor {
        void visit(double[] point, double[] values, double weight);
    }

    /** For each function in focus: the sums of its weighted value, of that squared, and of that times the point. */
    private final class Moments {
        final double[] mass = new double[focus.size()];
        final double[] squares = new double[focus.size()];
        final double[][] first = new double[focus.size()][dimensions];
    }

    private Moments moments(Integrand integrand, int points, int seed) {
        Moments sums = new Moments();
        sweep(integrand, points, seed, (point, values, weight) -> {
            for (int k = 0; k < focus.size(); k++) {
                double mass = weight * values[focus.get(k)];
                if (mass > 0) {
                    sums.mass[k] += mass;
                    sums.squares[k] += mass * mass;
                    for (int d = 0; d < dimensions; d++) {
                        sums.first[k][d] += mass * point[d];
                    }
                }
            }
        });
        return sums;
    }

    private void move(double[] centre, int k, Moments a, Moments b) {
        double mass = a.mass[k] + b.mass[k];
        if (!(mass > 1e-140)) {
            // The event was not met, so look further out, as far as any probability that matters.
            double stretch = dot(centre, centre) < 64 ? 1.4 : 1;
            Arrays.setAll(centre, d -> centre[d] * stretch);
            return;
        }
        double variance = (a.squares[k] + b.squares[k]) / (mass * mass);
        for (int d = 0; d < dimensions; d++) {
            // A move within twice its own noise is dropped: in many dimensions such noise adds up to ruin the weights.
            double step = (a.first[k][d] + b.first[k][d]) / mass - centre[d];
            centre[d] += step * step > 4 * variance ? step - 2 * variance / step : 0;
        }
    }

    private void sweep(Integrand integrand, int points, int seed, Visitor visitor) {
        Random random = new Random(0x9E3779B97F4A7C15L * (seed + 1));
        double[][] all = centres.toArray(double[][]::new);
        double[] halfSquares =
                Arrays.stream(all).mapToDouble(c -> dot(c, c) / 2).toArray();
        double[] point = new double[dimensions];
        double[] values = new double[functions];
        for (double[] centre : all) {
            int[] scramble = random.ints(dimensions).map(bits -> bits >>> 1).toArray();
            for (int n = 0; n < points; n++) {
                for (int d = 0; d < dimensions; d++) {
                    point[d] = centre[d] + normal(((sobol[n][d] ^ scramble[d]) + 0.5) / TWO_TO_31);
                }
                double mixture = 0;
                for (int k = 0; k < all.length; k++) {
                    mixture += FastMath.exp(dot(all[k], point) - halfSquares[k]);
                }
                Arrays.fill(values, 0);
                integrand.evaluate(point, values);
                visitor.visit(point, values, 1 / (mixture * points));
            }
        }
    }

    /** The normal quantile, to 4e-5 from a table except in the tails. */
    private static double normal(double p) {
        int knot = (int) (p * KNOTS);
        if (knot < TAIL_KNOTS || knot >= KNOTS - TAIL_KNOTS) {
            return StandardNormal.quantile(p);
        }
        return QUANTILES[knot] + (p * KNOTS - knot) * (QUANTILES[knot + 1] - QUANTILES[knot]);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += a[d] * b[d];
        }
        return sum;
    }

    /** A standard normal score with this correlation to the first of two independent ones. */
    public static double correlated(double first, double second, double correlation) {
        return correlation * first + Math.sqrt(1 - correlation * correlation) * second;
    }
}
