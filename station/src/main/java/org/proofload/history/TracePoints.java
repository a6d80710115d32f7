package org.proofload.history;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Readings in order of time. A NaN stands for a gap. */
public final class TracePoints {
    /** A move counts as large from one part in so many of the whole range. */
    private static final int FINEST_MOVE = 128;

    private static final int POINT_BYTES = Long.BYTES + Float.BYTES;

    private long[] nanos;
    private float[] values;
    private int size;

    public TracePoints() {
        this(new long[0], new float[0]);
    }

    private TracePoints(long[] nanos, float[] values) {
        this.nanos = nanos;
        this.values = values;
        this.size = nanos.length;
    }

    /** Times as changes from the one before, then the values, as these compress well. */
    byte[] pack() {
        ByteBuffer bytes = ByteBuffer.allocate(POINT_BYTES * size);
        for (int i = 0; i < size; i++) {
            bytes.putLong(nanos[i] - (i == 0 ? 0 : nanos[i - 1]));
        }
        bytes.asFloatBuffer().put(values, 0, size);
        return bytes.array();
    }

    static TracePoints unpack(ByteBuffer bytes) {
        long[] times = new long[bytes.remaining() / POINT_BYTES];
        for (int i = 0; i < times.length; i++) {
            times[i] = bytes.getLong() + (i == 0 ? 0 : times[i - 1]);
        }
        float[] readings = new float[times.length];
        bytes.asFloatBuffer().get(readings);
        return new TracePoints(times, readings);
    }

    /** A reading as it is kept: a gap if no float can hold it. */
    public static float narrowed(double value) {
        return Float.isFinite((float) value) ? (float) value : Float.NaN;
    }

    public int size() {
        return size;
    }

    public long nanos(int index) {
        return nanos[index];
    }

    public float value(int index) {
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

    void addAll(TracePoints later) {
        for (int i = 0; i < later.size; i++) {
            add(later.nanos[i], later.values[i]);
        }
    }

    void shift(long byNanos) {
        for (int i = 0; i < size; i++) {
            nanos[i] += byNanos;
        }
    }

    TracePoints slice(int from, int to) {
        return new TracePoints(Arrays.copyOfRange(nanos, from, to), Arrays.copyOfRange(values, from, to));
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

    /** At most this many points (6 or more), with every peak and gap, and the ramps however brief. */
    public TracePoints thinned(int most) {
        if (size <= most) {
            return this;
        }
        TracePoints ramps = ramps(most / 2);
        TracePoints peaks = extremes(most - ramps.size);
        TracePoints merged = new TracePoints();
        int next = 0;
        for (int i = 0; i < peaks.size; i++) {
            for (; next < ramps.size && ramps.nanos[next] <= peaks.nanos[i]; next++) {
                if (ramps.nanos[next] < peaks.nanos[i]) {
                    merged.add(ramps.nanos[next], ramps.values[next]);
                }
            }
            merged.add(peaks.nanos[i], peaks.values[i]);
        }
        merged.addAll(ramps.slice(next, ramps.size));
        return merged;
    }

    /**
     * The readings on both sides of each large move. Without them, two thinned traces plotted against each other would
     * show a slack or a loop that never was.
     */
    private TracePoints ramps(int most) {
        float low = Float.MAX_VALUE;
        float high = -Float.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            if (!Float.isNaN(values[i])) {
                low = Math.min(low, values[i]);
                high = Math.max(high, values[i]);
            }
        }
        for (int parts = FINEST_MOVE; parts > 1; parts /= 2) {
            TracePoints moves = moves((high - low) / parts, most);
            if (moves.size <= most) {
                return moves;
            }
        }
        return new TracePoints();
    }

    private TracePoints moves(float least, int most) {
        TracePoints moves = new TracePoints();
        int last = 0;
        for (int i = 1; i < size && moves.size <= most; i++) {
            if (Float.isNaN(values[last])) {
                last = i;
            } else if (Math.abs(values[i] - values[last]) > least) {
                if (i - 1 > last && !Float.isNaN(values[i - 1])) {
                    moves.add(nanos[i - 1], values[i - 1]);
                }
                moves.add(nanos[i], values[i]);
                last = i;
            }
        }
        return moves;
    }

    /**
     * The extremes and the last gap of each interval. Intervals are powers of two, so thinning twice loses nothing
     * more, and only those with data count, so a long pause costs no detail.
     */
    private TracePoints extremes(int most) {
        TracePoints thin = this;
        for (int bits = IntervalExtremes.FINEST_BITS; thin.size > most && bits < Long.SIZE; bits++) {
            TracePoints coarser = new TracePoints();
            IntervalExtremes extremes = new IntervalExtremes(bits);
            for (int i = 0; i < thin.size; i++) {
                extremes.add(thin.nanos[i], thin.values[i], coarser);
            }
            extremes.copyTo(coarser);
            thin = coarser;
        }
        return thin;
    }
}
