package org.proofload.monitor.internal.signal;

/** Takes a signal's samples. */
public interface Sink {
    /** Times rise; NaN is missing. */
    void accept(long timeNanos, double value);

    /** Readings of a smaller size, each within a slot of the one before, may come as {@link #acceptQuiet} instead. */
    default double quietBelow() {
        return 0;
    }

    /** Stands for a run of such readings: the last of them, and the one of the largest size. */
    default void acceptQuiet(long lastNanos, double last, double extreme) {}

    /** Despiked readings that came out of their turn. They may count against the structure, never for it. */
    default void acceptLate(long[] timesNanos, double[] values) {}

    /** A reading that has jumped to a new steady value. It comes again in its turn, unless it proves to be a burst. */
    default void acceptJump(long timeNanos, double value) {}

    /** The signal's clock has been set anew: it now stands at this time, which may be earlier than before. */
    default void rewind(long timeNanos) {}

    /** The readings of this stretch were not the structure's. */
    default void leaveOut(long fromNanos, long toNanos) {}
}
