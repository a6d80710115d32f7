package org.proofload.station;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import org.proofload.monitor.Nanos;

/** Wall time at the start, carried on by the monotonic clock, so that setting the computer's clock changes nothing. */
final class StationClock {
    private static final long STEP_NANOS = 2 * Nanos.SECOND;

    private final AtomicLong originNanos = new AtomicLong(wall() - System.nanoTime());
    private long wallOffsetNanos;

    static long wall() {
        return Nanos.of(Instant.now());
    }

    long now() {
        return originNanos.get() + System.nanoTime();
    }

    /** A computer without a clock battery may wake up before its own recording's end. */
    void notBefore(long nanos) {
        originNanos.addAndGet(Math.max(0, nanos - now()));
    }

    /**
     * How far the computer's clock has stepped since the last call; 0 for mere drift. This clock follows a step
     * forward, which is also what a sleeping laptop's time looks like: its readings must then count as old.
     */
    long takeStepNanos() {
        long step = wall() - now() - wallOffsetNanos;
        if (Math.abs(step) < STEP_NANOS) {
            wallOffsetNanos += step;
            return 0;
        }
        originNanos.addAndGet(Math.max(0, step));
        wallOffsetNanos += Math.min(0, step);
        return step;
    }
}
