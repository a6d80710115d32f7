package org.proofload.monitor.internal.signal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The readings of a stretch of time. */
public final class Slot {
    private static final int FIELDS = 6;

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

    /** Adds those of some readings that come before a time, none of them missing. Returns the index of the next. */
    int addUntil(long untilNanos, long[] timesNanos, double[] values, int first, int end) {
        double total = sum;
        int i = first;
        for (; i < end && timesNanos[i] < untilNanos; i++) {
            double value = values[i];
            total += value;
            // Math.min and Math.max are slow, and a new extreme is rare. They also tell 0 from −0.
            if (value < min || value > max || value == 0) {
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
        }
        to = i > first ? timesNanos[i - 1] : to;
        sum = total;
        count += i - first;
        return i;
    }

    /** Takes in a slot that follows it. */
    void extend(Slot later) {
        to = later.to;
        sum += later.sum;
        count += later.count;
        min = Math.min(min, later.min);
        max = Math.max(max, later.max);
    }

    /** A column for each field, with times as changes, as that compresses best. */
    static byte[] pack(Slot[] slots) {
        int size = slots.length;
        long[] columns = new long[FIELDS * size];
        for (int i = 0; i < size; i++) {
            Slot slot = slots[i];
            columns[i] = slot.from - (i == 0 ? 0 : slots[i - 1].from);
            columns[size + i] = slot.to - slot.from;
            columns[2 * size + i] = slot.count;
            columns[3 * size + i] = Double.doubleToLongBits(slot.sum);
            columns[4 * size + i] = Double.doubleToLongBits(slot.min);
            columns[5 * size + i] = Double.doubleToLongBits(slot.max);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * columns.length);
        bytes.asLongBuffer().put(columns);
        return bytes.array();
    }

    static List<Slot> unpack(ByteBuffer packed) {
        int size = packed.remaining() / (FIELDS * Long.BYTES);
        long[] columns = new long[FIELDS * size];
        packed.asLongBuffer().get(columns);
        List<Slot> slots = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            Slot slot = new Slot(columns[i] + (i == 0 ? 0 : slots.get(i - 1).from));
            slot.to += columns[size + i];
            slot.count = columns[2 * size + i];
            slot.sum = Double.longBitsToDouble(columns[3 * size + i]);
            slot.min = Double.longBitsToDouble(columns[4 * size + i]);
            slot.max = Double.longBitsToDouble(columns[5 * size + i]);
            slots.add(slot);
        }
        return slots;
    }

    Slot copy() {
        Slot copy = new Slot(from);
        copy.extend(this);
        copy.sum = sum;
        return copy;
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
