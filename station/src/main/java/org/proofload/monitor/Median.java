package org.proofload.monitor;

import java.util.Arrays;

final class Median {
    private Median() {}

    /** Sorts the values, of which there is at least one. */
    static double of(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
