package org.proofload.report.chapter;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A channel's history in fixed memory: the lowest and highest reading of each slice of time, so that thinning never
 * hides a peak. When the slices run out, each two become one.
 */
final class MinMaxTrace {
    /** Readings in order of time. A value of NaN stands for a gap. */
    @SuppressWarnings("ArrayRecordComponent")
    record Points(long[] timesNanos, double[] values) {}

    private static final class Slice {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        long lowNanos;
        long highNanos;
        boolean afterGap;

        void add(long timeNanos, double value) {
            if (value < low) {
                low = value;
                lowNanos = timeNanos;
            }
            if (value > high) {
                high = value;
                highNanos = timeNanos;
            }
        }

        boolean isEmpty() {
            return low > high;
        }
    }

    private final Slice[] slices;
    private long originNanos = -1;
    private long sliceNanos = 1_000_000;

    MinMaxTrace(int slices) {
        this.slices = new Slice[slices];
        Arrays.setAll(this.slices, i -> new Slice());
    }

    void add(long timeNanos, double value, boolean afterGap) {
        originNanos = originNanos < 0 ? timeNanos : originNanos;
        long since = Math.max(0, timeNanos - originNanos);
        while (since / sliceNanos >= slices.length) {
            halve();
        }
        Slice slice = slices[(int) (since / sliceNanos)];
        slice.add(timeNanos, value);
        slice.afterGap |= afterGap;
    }

    private void halve() {
        Slice[] fine = slices.clone();
        Arrays.setAll(slices, i -> new Slice());
        for (int i = 0; i < fine.length; i++) {
            if (!fine[i].isEmpty()) {
                slices[i / 2].add(fine[i].lowNanos, fine[i].low);
                slices[i / 2].add(fine[i].highNanos, fine[i].high);
                slices[i / 2].afterGap |= fine[i].afterGap;
            }
        }
        sliceNanos *= 2;
    }

    Points points() {
        LongStream.Builder times = LongStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (Slice slice : slices) {
            if (slice.isEmpty()) {
                continue;
            }
            boolean lowFirst = slice.lowNanos <= slice.highNanos;
            long first = Math.min(slice.lowNanos, slice.highNanos);
            if (slice.afterGap) {
                times.add(first);
                values.add(Double.NaN);
            }
            times.add(first).add(Math.max(slice.lowNanos, slice.highNanos));
            values.add(lowFirst ? slice.low : slice.high).add(lowFirst ? slice.high : slice.low);
        }
        return new Points(times.build().toArray(), values.build().toArray());
    }
}
