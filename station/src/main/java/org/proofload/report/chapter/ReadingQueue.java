package org.proofload.report.chapter;

import java.util.Arrays;

/** Readings in the order of their coming. It grows as needed, and whoever adds to it asks first whether it is full. */
final class ReadingQueue {
    private final int capacity;
    private long[] times = new long[16];
    private double[] values = new double[16];
    private int first;
    private int end;

    ReadingQueue(int capacity) {
        this.capacity = capacity;
    }

    void add(long timeNanos, double value) {
        if (end == times.length) {
            int length = Math.max(16, 2 * (end - first));
            times = Arrays.copyOfRange(times, first, first + length);
            values = Arrays.copyOfRange(values, first, first + length);
            end -= first;
            first = 0;
        }
        times[end] = timeNanos;
        values[end++] = value;
    }

    void removeFirst() {
        if (++first == end) {
            clear();
        }
    }

    void clear() {
        first = 0;
        end = 0;
    }

    boolean isEmpty() {
        return first == end;
    }

    boolean isFull() {
        return end - first >= capacity;
    }

    long firstNanos() {
        return times[first];
    }

    double firstValue() {
        return values[first];
    }

    long lastNanos() {
        return times[end - 1];
    }

    double median() {
        double[] sorted = Arrays.stream(values, first, end).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
