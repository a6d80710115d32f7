package org.proofload.reliability;

import org.apache.commons.math3.util.FastMath;

/**
 * A probability, kept as its logarithm, with its relative numerical error.
 *
 * @param ruledOut whether it is zero because what was survived could not have been, as opposed to zero because what
 *     survives does not fail. Failures lie between the two.
 */
record Chance(double log, double error, boolean ruledOut) {
    static final Chance RULED_OUT = new Chance(Double.NEGATIVE_INFINITY, 0, true);
    static final Chance NONE = new Chance(Double.NEGATIVE_INFINITY, 0);
    static final Chance CERTAIN = new Chance(0, 0);

    Chance(double log, double error) {
        this(log, error, false);
    }

    static Chance ofLog(double log) {
        return new Chance(log, 0);
    }

    /** P(U ≤ score) for a standard normal U. */
    static Chance below(double score) {
        return ofLog(StandardNormal.quickLogCdf(score));
    }

    static Chance above(double score) {
        return below(-score);
    }

    static Chance between(double from, double to) {
        return ofLog(StandardNormal.logBetween(from, to));
    }

    double value() {
        return FastMath.exp(log);
    }

    Chance plus(Chance other) {
        return new Chance(FastMath.log(value() + other.value()), Math.max(error, other.error));
    }

    Chance times(Chance other) {
        return new Chance(log + other.log, error + other.error);
    }

    Chance over(Chance other) {
        return new Chance(log - other.log, error + other.error);
    }
}
