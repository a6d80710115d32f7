package org.proofload.monitor.internal.signal;

import org.proofload.monitor.Frame;

/** Hears every reading of a rig. */
public interface Tap {
    /** Why a sample gives no reading, though it may be valid. */
    enum Unused {
        /** It came before the sensor had a zero, or the zero was taken from it. */
        NOT_ZEROED,
        /** A later sample had come before it. */
        LATE,
        /** It is also heard as a missing reading. */
        DROPPED
    }

    /** Hears of a frame before any of its readings. */
    default void received(Frame frame) {}

    default void unused(ChannelId channel, Unused why) {}

    /** These readings, which have been heard, were a jump that returned, and are not judged. */
    default void leftOut(ChannelId channel, long fromNanos, long toNanos) {}

    void reading(ChannelId channel, long timeNanos, double value);

    /** The same for a run of readings whose times rise, none of them missing. The arrays are only lent. */
    default void readings(ChannelId channel, long[] timesNanos, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            reading(channel, timesNanos[i], values[i]);
        }
    }
}
