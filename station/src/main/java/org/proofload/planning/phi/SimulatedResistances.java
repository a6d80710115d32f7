package org.proofload.planning.phi;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.proofload.reliability.StandardNormal;

/** Simulated values of resistance ÷ nominal resistance, in independent batches whose scatter gives the numerical error. */
final class SimulatedResistances {
    private static final int BATCHES = 20;

    /** A fit to all values, and the same fit to each batch. */
    record Fit(BiasAndCov whole, List<BiasAndCov> batches) {
        static Fit exact(BiasAndCov statistics) {
            return new Fit(statistics, List.of());
        }

        /** Two standard errors of anything that follows from the fit. */
        double error(ToDoubleFunction<BiasAndCov> result) {
            double[] values = batches.stream().mapToDouble(result).toArray();
            return batches.isEmpty() ? 0 : 2 * Math.sqrt(StatUtils.variance(values) / values.length);
        }
    }

    private final List<double[]> batches;
    private final double[] sorted;

    /** @param draw gives one value from a source of standard normal scores. It is called from several threads */
    SimulatedResistances(ToDoubleFunction<DoubleSupplier> draw, int count) {
        batches = IntStream.range(0, BATCHES)
                .parallel()
                .mapToObj(batch -> {
                    Random random = new Random(0x9E3779B97F4A7C15L * (batch + 1));
                    DoubleSupplier scores = random::nextGaussian;
                    double[] values = new double[(count + batch) / BATCHES];
                    Arrays.setAll(values, i -> draw.applyAsDouble(scores));
                    Arrays.sort(values);
                    return values;
                })
                .toList();
        sorted = batches.stream().flatMapToDouble(Arrays::stream).toArray();
        Arrays.sort(sorted);
    }

    int count() {
        return sorted.length;
    }

    Fit moments() {
        return fit(values -> {
            double mean = StatUtils.mean(values);
            return new BiasAndCov(mean, Math.sqrt(StatUtils.variance(values, mean)) / mean);
        });
    }

    /** The normal whose line on probability paper fits this lowest part of the values, by least squares. */
    Fit lowerTail(double part) {
        return fit(values -> {
            SimpleRegression line = new SimpleRegression();
            for (int rank = 0; rank < part * values.length; rank++) {
                line.addData(score(rank, values.length), values[rank]);
            }
            return new BiasAndCov(line.getIntercept(), line.getSlope() / line.getIntercept());
        });
    }

    /** Blom's plotting position. */
    private static double score(int rank, int count) {
        return StandardNormal.quantile((rank + 0.625) / (count + 0.25));
    }

    /** The value whose rank goes with this normal score. */
    double at(double score) {
        return sorted[(int) Math.min(sorted.length - 1, StandardNormal.survival(-score) * sorted.length)];
    }

    private Fit fit(Function<double[], BiasAndCov> method) {
        return new Fit(method.apply(sorted), batches.stream().map(method).toList());
    }
}
