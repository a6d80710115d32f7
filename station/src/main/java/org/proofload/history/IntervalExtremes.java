package org.proofload.history;

/** The lowest and highest reading, and the last gap, in the present interval of 2^bits nanoseconds. */
public final class IntervalExtremes {
    /** 0.13 s. */
    static final int FINEST_BITS = 27;

    private static final long NEVER = Long.MAX_VALUE;

    private final int bits;
    private long interval;
    private float low;
    private float high;
    private long lowAt = NEVER;
    private long highAt = NEVER;
    private long gapAt = NEVER;

    public IntervalExtremes() {
        this(FINEST_BITS);
    }

    IntervalExtremes(int bits) {
        this.bits = bits;
    }

    /** Takes a reading; one in a new interval first moves the old interval's points to {@code done}. */
    public void add(long nanos, float value, TracePoints done) {
        if (nanos >> bits != interval) {
            moveTo(done);
            interval = nanos >> bits;
        }
        keep(nanos, value);
    }

    /** Takes readings for as long as they are in the present interval, and returns the index of the next. */
    int addWithin(long[] nanos, double[] values, int first, int end) {
        long lastNanos = (interval << bits) | ((1L << bits) - 1);
        int i = first;
        for (; i < end && nanos[i] <= lastNanos; i++) {
            float value = (float) values[i];
            // Most readings lie between the extremes so far, and change nothing.
            if (!(value >= low && value < high) || lowAt == NEVER) {
                keep(nanos[i], TracePoints.narrowed(values[i]));
            }
        }
        return i;
    }

    private void keep(long nanos, float value) {
        if (Float.isNaN(value)) {
            gapAt = nanos;
            return;
        }
        if (lowAt == NEVER || value < low) {
            low = value;
            lowAt = nanos;
        }
        // The later of two equal readings, so that a steady trace reaches the end of its interval.
        if (highAt == NEVER || value >= high) {
            high = value;
            highAt = nanos;
        }
    }

    public void moveTo(TracePoints points) {
        copyTo(points);
        lowAt = NEVER;
        highAt = NEVER;
        gapAt = NEVER;
    }

    void copyTo(TracePoints points) {
        long first = Math.min(lowAt, highAt);
        long second = Math.max(lowAt, highAt);
        if (gapAt < first) {
            points.add(gapAt, Float.NaN);
        }
        if (first == NEVER) {
            return;
        }
        points.add(first, first == lowAt ? low : high);
        if (gapAt >= first && gapAt < second) {
            points.add(gapAt, Float.NaN);
        }
        if (second != first) {
            points.add(second, second == lowAt ? low : high);
        }
        if (gapAt != NEVER && gapAt >= second) {
            points.add(gapAt, Float.NaN);
        }
    }
}
