package org.proofload.ingest.payload;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** One channel's samples in the order in which they were found. */
final class SampleBuffer {
    private long[] times = new long[4];
    private double[] values = new double[4];
    private int size;
    private boolean rising = true;

    void add(long timeNanos, double value) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        rising &= size == 0 || timeNanos > times[size - 1];
        times[size] = timeNanos;
        values[size++] = value;
    }

    /**
     * With rising times. Of samples with one time, a reading is kept before a missing value, and different readings
     * are set a nanosecond apart, so that a coarse clock hides no peak.
     */
    SampleBuffer inOrder() {
        if (rising) {
            return this;
        }
        SampleBuffer ordered = new SampleBuffer();
        int before = -1;
        for (int i : byTime()) {
            boolean sameTime = before >= 0 && times[i] == times[before];
            if (sameTime && (Double.isNaN(values[i]) || values[i] == values[before])) {
                continue;
            }
            if (sameTime && Double.isNaN(values[before])) {
                ordered.values[ordered.size - 1] = values[i];
            } else {
                ordered.add(before < 0 ? times[i] : Math.max(times[i], ordered.times[ordered.size - 1] + 1), values[i]);
            }
            before = i;
        }
        return ordered;
    }

    private int[] byTime() {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(i -> times[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    long[] times() {
        return Arrays.copyOf(times, size);
    }

    double[] values() {
        return Arrays.copyOf(values, size);
    }
}
