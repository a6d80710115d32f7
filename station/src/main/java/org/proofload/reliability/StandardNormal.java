package org.proofload.reliability;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * The standard normal distribution, to about 13 digits in both tails.
 *
 * <p>Commons Math gives the values at the knots. Called directly it would take a continued fraction each time, and
 * its quantile loses the far tail.
 */
public final class StandardNormal {
    static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
    private static final int KNOTS_PER_UNIT = 16;
    private static final double LAST_KNOT = 37;
    private static final int TERMS = 8;

    /** Taylor coefficients of Mills' ratio, tail ÷ density, at each knot. */
    private static final double[] MILLS = millsSeries();

    private static final int LOG_RANGE = 24;

    /** The logarithm of the cdf and its slope per knot, in pairs. */
    private static final double[] LOG_CDF = logCdfKnots();

    private StandardNormal() {}

    public static double density(double u) {
        return FastMath.exp(-0.5 * u * u) / ROOT_TWO_PI;
    }

    public static double cdf(double u) {
        return survival(-u);
    }

    public static double survival(double u) {
        double distance = Math.abs(u);
        double tail = distance > LAST_KNOT ? 0 : density(distance) * mills(distance);
        return u < 0 ? 1 - tail : tail;
    }

    /** The logarithm of {@link #cdf}, accurate where that rounds to 1. */
    static double logCdf(double u) {
        return u < 0 ? FastMath.log(cdf(u)) : FastMath.log1p(-survival(u));
    }

    /** The inverse of {@link #cdf}; infinite at 0 and 1. */
    public static double quantile(double p) {
        if (p > 0.5) {
            return -quantile(1 - p);
        }
        if (p <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // Abramowitz and Stegun 26.2.23 is good to 4.5e-4; each Halley step triples the digits.
        double t = Math.sqrt(-2 * FastMath.log(p));
        double x =
                t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
        for (int i = 0; i < 2 && x < LAST_KNOT - 1; i++) {
            double step = (survival(x) - p) / density(x);
            x += step / (1 - 0.5 * x * step);
        }
        return -x;
    }

    /** The point with these two tail probabilities, taken from the smaller, which has the digits. */
    static double quantile(double below, double above) {
        return below <= above ? quantile(below) : -quantile(above);
    }

    /** {@link #logCdf} to within 1e-7, from a table: the innermost step of every integral. */
    static double quickLogCdf(double u) {
        if (!(Math.abs(u) < LOG_RANGE)) {
            return u > 0 ? 0 : -0.5 * u * u - FastMath.log(ROOT_TWO_PI / mills(-u));
        }
        double position = (u + LOG_RANGE) * KNOTS_PER_UNIT;
        int knot = (int) position;
        int at = 2 * knot;
        double t = position - knot;
        double rise = LOG_CDF[at + 2] - LOG_CDF[at];
        double bend = (1 - t) * (LOG_CDF[at + 1] - rise) - t * (LOG_CDF[at + 3] - rise);
        return LOG_CDF[at] + t * (rise + (1 - t) * bend);
    }

    /** The logarithm of P(from < U < to), taken in the tail that has the digits. */
    static double logBetween(double from, double to) {
        if (!(from < to)) {
            return Double.NEGATIVE_INFINITY;
        }
        return FastMath.log(Math.max(0, from > 0 ? survival(from) - survival(to) : cdf(to) - cdf(from)));
    }

    /** Mills' ratio, tail ÷ density, for x ≥ 0. */
    static double mills(double x) {
        if (x > LAST_KNOT) {
            return 1 / (x + 1 / (x + 2 / x));
        }
        int knot = (int) (x * KNOTS_PER_UNIT + 0.5);
        double offset = x - (double) knot / KNOTS_PER_UNIT;
        double sum = 0;
        for (int term = TERMS - 1; term >= 0; term--) {
            sum = sum * offset + MILLS[knot * TERMS + term];
        }
        return sum;
    }

    private static double[] logCdfKnots() {
        double[] pairs = new double[2 * (2 * LOG_RANGE * KNOTS_PER_UNIT + 2)];
        for (int knot = 0; 2 * knot < pairs.length; knot++) {
            double u = (double) knot / KNOTS_PER_UNIT - LOG_RANGE;
            pairs[2 * knot] = logCdf(u);
            pairs[2 * knot + 1] = density(u) / cdf(u) / KNOTS_PER_UNIT;
        }
        return pairs;
    }

    private static double[] millsSeries() {
        int knots = (int) (LAST_KNOT * KNOTS_PER_UNIT) + 1;
        double[] series = new double[knots * TERMS];
        for (int knot = 0; knot < knots; knot++) {
            double x = (double) knot / KNOTS_PER_UNIT;
            int at = knot * TERMS;
            // Mills' ratio obeys M' = x·M − 1, which gives each coefficient from the two before.
            series[at] = 0.5 * Erf.erfc(x / Math.sqrt(2)) / density(x);
            series[at + 1] = x * series[at] - 1;
            for (int term = 2; term < TERMS; term++) {
                series[at + term] = (x * series[at + term - 1] + series[at + term - 2]) / term;
            }
        }
        return series;
    }
}
