package org.proofload.monitor.internal.signal;

import org.proofload.monitor.internal.rules.ZeroRules;

/** A sensor's first three valid samples since it was told to zero on its next data. */
final class FirstSamples {
    private long[] timesNanos = new long[3];
    private double[] values = new double[3];
    private int count;

    void add(long timeNanos, double calibrated) {
        if (!isComplete() && !Double.isNaN(calibrated) && (count == 0 || timeNanos > timesNanos[count - 1])) {
            timesNanos[count] = timeNanos;
            values[count++] = calibrated;
        }
    }

    boolean isComplete() {
        return count == values.length;
    }

    long endNanos() {
        return timesNanos[2];
    }

    /** Whether they are too far apart for the first second's median to cover them, yet close enough to compare. */
    boolean isTelling() {
        long span = endNanos() - timesNanos[0];
        return isComplete() && ZeroRules.canFirstSamplesTell(span);
    }

    /** The change after the first sample, if it is over {@code ratio} times the next change; else 0. */
    double jump(double ratio) {
        double jump = values[1] - values[0];
        return isTelling() && Math.abs(jump) > ratio * Math.abs(values[2] - values[1]) ? jump : 0;
    }

    double afterJump() {
        return (values[1] + values[2]) / 2;
    }
}
