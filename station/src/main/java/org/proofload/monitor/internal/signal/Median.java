package org.proofload.monitor.internal.signal;

import java.util.Arrays;

/** The middle of some values. */
public final class Median {
    private Median() {}

    /** Sorts the values, of which there is at least one. */
    public static double of(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
