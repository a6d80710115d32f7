package org.proofload.monitor.internal.signal;

/** The readings of a stretch of time. */
public final class Slot {
    private long from;
    private long to;
    private double sum;
    private long count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** For restoring. */
    private Slot() {}

    public Slot(long from) {
        this.from = from;
        this.to = from;
    }

    public void add(long timeNanos, double value) {
        to = timeNanos;
        sum += value;
        count++;
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    /** Takes in a slot that follows it. */
    void extend(Slot later) {
        to = later.to;
        sum += later.sum;
        count += later.count;
        min = Math.min(min, later.min);
        max = Math.max(max, later.max);
    }

    public long from() {
        return from;
    }

    public long to() {
        return to;
    }

    public double sum() {
        return sum;
    }

    public long count() {
        return count;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public double mean() {
        return sum / (double) count;
    }

    long middle() {
        return from + (to - from) / 2;
    }

    public boolean overlaps(long fromNanos, long toNanos) {
        return to >= fromNanos && from <= toNanos;
    }
}
