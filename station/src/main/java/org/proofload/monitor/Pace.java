package org.proofload.monitor;

/** How the load's clock runs against the station's: faster in a simulation or a backlog, and behind in a queue. */
final class Pace {
    private static final long LIVE_AFTER_NANOS = 20 * Nanos.SECOND;
    private static final long DRIFT_PARTS = 1000;

    private long arrivalNanos = Nanos.NEVER;
    private long testNanos = Nanos.NEVER;
    private long secondFromNanos = Nanos.NEVER;
    private long thisSecondNanos;
    private long lastSecondNanos;
    private long leastDelayNanos;
    private long steadyDelayNanos;
    private long steadyFromNanos;
    private boolean live;

    /** Notes that the load reached a test time, having covered {@code coveredNanos} of it with samples. */
    void arrived(long now, long reachedNanos, long coveredNanos) {
        long delay = now - reachedNanos;
        if (arrivalNanos == Nanos.NEVER || Math.abs(delay - steadyDelayNanos) > 2 * Nanos.SECOND) {
            steadyDelayNanos = delay;
            steadyFromNanos = now;
        }
        // Only a source that has kept to real time can be said to fall behind it.
        leastDelayNanos = live ? Math.min(delay, leastDelayNanos + (now - arrivalNanos) / DRIFT_PARTS) : delay;
        live |= now - steadyFromNanos >= LIVE_AFTER_NANOS;
        if (now - secondFromNanos >= Nanos.SECOND) {
            lastSecondNanos = thisSecondNanos;
            thisSecondNanos = 0;
            secondFromNanos = now;
        }
        thisSecondNanos = Math.min(thisSecondNanos + coveredNanos, 1_000_000 * Nanos.SECOND);
        arrivalNanos = now;
        testNanos = reachedNanos;
    }

    /** How much later than usual the latest load sample came. */
    long delayNanos() {
        return live ? arrivalNanos - testNanos - leastDelayNanos : 0;
    }

    /** The test time by which two streams may differ merely because the data runs faster than real time. */
    long slackNanos() {
        return 3 * Math.max(0, Math.max(thisSecondNanos, lastSecondNanos) - 2 * Nanos.SECOND);
    }

    /** The test time now, running on by the station's clock since the latest load sample. */
    long testNanosAt(long now) {
        return arrivalNanos == Nanos.NEVER ? now : testNanos + (now - arrivalNanos);
    }

    void align(long now, long reachedNanos) {
        arrivalNanos = now;
        testNanos = reachedNanos;
        leastDelayNanos = now - reachedNanos;
    }
}
