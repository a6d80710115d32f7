package org.proofload.web;

import java.util.Arrays;

/** Readings in order of time. A NaN stands for a gap. */
final class Points {
    private long[] nanos;
    private float[] values;
    private int size;

    Points() {
        this(new long[0], new float[0]);
    }

    private Points(long[] nanos, float[] values) {
        this.nanos = nanos;
        this.values = values;
        this.size = nanos.length;
    }

    int size() {
        return size;
    }

    long nanos(int index) {
        return nanos[index];
    }

    float value(int index) {
        return values[index];
    }

    void add(long time, float value) {
        if (Float.isNaN(value) && size > 0 && Float.isNaN(values[size - 1])) {
            return;
        }
        if (size == nanos.length) {
            nanos = Arrays.copyOf(nanos, Math.max(16, 2 * size));
            values = Arrays.copyOf(values, nanos.length);
        }
        nanos[size] = time;
        values[size++] = value;
    }

    void addAll(Points later) {
        for (int i = 0; i < later.size; i++) {
            add(later.nanos[i], later.values[i]);
        }
    }

    void shift(long byNanos) {
        for (int i = 0; i < size; i++) {
            nanos[i] += byNanos;
        }
    }

    Points slice(int from, int to) {
        return new Points(Arrays.copyOfRange(nanos, from, to), Arrays.copyOfRange(values, from, to));
    }

    /** The index of the first point at or after this time. */
    int indexOf(long time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (nanos[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * At most this many points (3 or more): the extremes and the last gap of each interval. Intervals are powers of
     * two, so thinning twice loses nothing more, and only those with data count, so a long pause costs no detail.
     */
    Points thinned(int most) {
        Points thin = this;
        for (int bits = Extremes.FINEST_BITS; thin.size > most && bits < Long.SIZE; bits++) {
            Points coarser = new Points();
            Extremes extremes = new Extremes(bits);
            for (int i = 0; i < thin.size; i++) {
                extremes.add(thin.nanos[i], thin.values[i], coarser);
            }
            extremes.copyTo(coarser);
            thin = coarser;
        }
        return thin;
    }
}
