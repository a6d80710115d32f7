package org.proofload.reliability;

import org.apache.commons.math3.util.FastMath;

/**
 * A probability, kept as its logarithm, with its relative numerical error.
 *
 * @param ruledOut whether it is zero because what was survived could not have been, as opposed to zero because what
 *     survives does not fail. Failures lie between the two.
 */
record LogProbability(double log, double error, boolean ruledOut) {
    static final LogProbability RULED_OUT = new LogProbability(Double.NEGATIVE_INFINITY, 0, true);
    static final LogProbability NONE = new LogProbability(Double.NEGATIVE_INFINITY, 0);
    static final LogProbability CERTAIN = new LogProbability(0, 0);

    LogProbability(double log, double error) {
        this(log, error, false);
    }

    static LogProbability ofLog(double log) {
        return new LogProbability(log, 0);
    }

    /** P(U ≤ score) for a standard normal U. */
    static LogProbability below(double score) {
        return ofLog(StandardNormal.quickLogCdf(score));
    }

    /** P(U > score) = Φ(−score). */
    static LogProbability above(double score) {
        return below(-score);
    }

    /** P(from < U ≤ to) = Φ(to) − Φ(from). */
    static LogProbability between(double from, double to) {
        return ofLog(StandardNormal.logBetween(from, to));
    }

    double value() {
        return FastMath.exp(log);
    }

    LogProbability plus(LogProbability other) {
        return new LogProbability(FastMath.log(value() + other.value()), Math.max(error, other.error));
    }

    LogProbability times(LogProbability other) {
        return new LogProbability(log + other.log, error + other.error);
    }

    LogProbability over(LogProbability other) {
        return new LogProbability(log - other.log, error + other.error);
    }
}
