package org.proofload.station;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;

/** Knows when the station's own disk or workload keeps it from vouching for a verdict. For the monitor's thread. */
final class Delays {
    private static final long BEHIND_NANOS = 3 * Nanos.SECOND;

    /** A logger needs a while to find the station again, and only then sends what it kept. */
    private static final long WAKING_NANOS = 60 * Nanos.SECOND;

    private long turnedNanos = System.nanoTime();
    private long wokeNanos = System.nanoTime() - WAKING_NANOS;
    private long writingFromNanos;
    private boolean writing;
    private long behindNanos;

    /**
     * Call at each turn of a live station.
     *
     * @param behind how old the readings being judged are
     * @param stepNanos how far the computer's clock has just stepped
     */
    void turn(long behind, long stepNanos) {
        long now = System.nanoTime();
        // On some systems the monotonic clock goes on during sleep, and on others only the wall clock does.
        if (stepNanos > 0 || now - turnedNanos > BEHIND_NANOS) {
            wokeNanos = now;
            writingFromNanos = now;
        }
        turnedNanos = now;
        behindNanos = behind;
    }

    void writing(boolean begun) {
        writing = begun;
        writingFromNanos = System.nanoTime();
    }

    boolean isWriting() {
        return writing;
    }

    boolean isDiskSilent() {
        return writing && turnedNanos - writingFromNanos > BEHIND_NANOS;
    }

    /** Null if there is no delay. */
    @Nullable
    String why() {
        if (isDiskSilent()) {
            return "The disk is not answering, so the recording is not being written.";
        }
        return behindNanos > BEHIND_NANOS ? "The station is behind with its data. " + remedy() : null;
    }

    String remedy() {
        return turnedNanos - wokeNanos < WAKING_NANOS
                ? "The computer slept or was held up, and is catching up. Keep it awake."
                : "Lower the rate.";
    }
}
