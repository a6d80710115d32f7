package org.proofload.monitor;

import java.util.List;

/**
 * Raw readings, before calibration and zeroing. The arrays are never changed once a frame is made.
 *
 * @param stream names a sequence of frames with one clock and one numbering, such as a topic
 * @param seq rises by one with each frame of the stream, without wrapping, or is {@link #NO_SEQ}
 * @param timesNanos the samples' own times, rising
 * @param series each no longer than the times, of which it takes the first
 */
@SuppressWarnings("ArrayRecordComponent") // a million samples a second cannot be boxed
public record Frame(long arrivalNanos, String stream, long seq, Origin origin, long[] timesNanos, List<Series> series)
        implements Event {

    public static final long NO_SEQ = -1;
    public static final int MOST_SAMPLES = 1_000_000;
    /** The start of 2200: later times are a mistake of unit, and would overflow when subtracted. */
    public static final long LATEST_NANOS = 7_258_118_400_000_000_000L;

    /** Where a frame's times come from.  */
    public enum Origin {
        /** The source stamped them. */
        SOURCE,
        /** The source has no clock; the times are the station's. */
        ARRIVAL,
        /** A broker's retained message of unknown age: recorded, but never used. */
        RETAINED
    }

    /** One channel's values, under its name in the plan; NaN is missing. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Series(String channel, double[] values) {}

    /** Throws {@link IllegalArgumentException} with a cause that can be shown to the user. */
    public Frame {
        series = List.copyOf(series);
        if (timesNanos.length == 0 || series.isEmpty()) {
            throw new IllegalArgumentException("it holds no samples");
        }
        if (timesNanos[0] < 0 || timesNanos[timesNanos.length - 1] > LATEST_NANOS) {
            throw new IllegalArgumentException("its time is not between 1970 and 2200");
        }
        for (int i = 1; i < timesNanos.length; i++) {
            if (timesNanos[i] <= timesNanos[i - 1]) {
                throw new IllegalArgumentException("its times do not rise");
            }
        }
        if (seq < NO_SEQ) {
            throw new IllegalArgumentException("its sequence number is negative");
        }
        long samples = 0;
        for (Series each : series) {
            samples += each.values.length;
            if (each.values.length == 0 || each.values.length > timesNanos.length) {
                throw new IllegalArgumentException(each.channel + " has no values, or more values than times");
            }
        }
        if (Math.max(samples, timesNanos.length) > MOST_SAMPLES) {
            throw new IllegalArgumentException("it holds more than " + MOST_SAMPLES + " samples");
        }
    }

    public long firstNanos() {
        return timesNanos[0];
    }

    public long lastNanos() {
        return timesNanos[timesNanos.length - 1];
    }

    /** The number of channel values, missing ones included. */
    public int samples() {
        int samples = 0;
        for (Series each : series) {
            samples += each.values.length;
        }
        return samples;
    }
}
