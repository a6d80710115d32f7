package org.proofload.monitor.internal.signal;

/** Hears every reading of a rig. */
public interface Tap {
    void reading(ChannelId channel, long timeNanos, double value);

    /** The same for a run of readings whose times rise, none of them missing. The arrays are only lent. */
    default void readings(ChannelId channel, long[] timesNanos, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            reading(channel, timesNanos[i], values[i]);
        }
    }
}
