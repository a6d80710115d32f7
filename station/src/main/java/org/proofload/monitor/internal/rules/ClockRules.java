package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;

/** When data is stale, late, or stamped by a wrong clock. */
public final class ClockRules {
    /** Silence for 5 s is a fault: longer than a network's jitter, and shorter than a jack needs to do harm. */
    public static final long STALE_NANOS = 5 * Nanos.SECOND;
    /** One or two late frames may have been reordered on their way. Three in a row mean that the clock went back. */
    public static final int LATE_FRAMES_OF_A_JUMP = 3;
    /** A source that has kept its delay for 20 s is live. Only then can it be said to fall behind. */
    public static final long LIVE_AFTER_NANOS = 20 * Nanos.SECOND;
    /** A source whose stamps agree with the station's clock is live after 3 s. */
    public static final long LIVE_IN_STEP_NANOS = 3 * Nanos.SECOND;

    /** A delay that changes by under 2 s is the jitter of a live source. */
    public static final long STEADY_DELAY_NANOS = 2 * Nanos.SECOND;
    /** Frames without a clock keep their place until the load's clock moves by 1 s, so jitter does not reorder them. */
    public static final long CLOCKLESS_JITTER_NANOS = Nanos.SECOND;
    /** A frame stamped 10 minutes before its stream's latest says nothing of the present count of frames. */
    public static final long STRAY_NANOS = 600 * Nanos.SECOND;
    /** A fault that is over at once stays on show for 30 s, long enough to be read. */
    public static final long PASSING_FAULT_NANOS = 30 * Nanos.SECOND;
    /** The station repeats its warning of a low disk within this time while the cause lasts. */
    public static final long DISK_LOW_NANOS = 60 * Nanos.SECOND;

    private static final long LONGEST_DEFAULT_SILENCE_NANOS = 300 * Nanos.SECOND;
    private static final long LEAP_NANOS = 60 * Nanos.SECOND;

    private ClockRules() {}

    /**
     * max(least, 3 · usual), with 3 · usual at most 5 minutes. Two samples in a row may be lost. A slower channel must
     * state its {@code staleAfter}.
     */
    public static long longestPauseNanos(long leastNanos, long usualNanos) {
        return Math.max(leastNanos, 3 * Math.min(usualNanos, LONGEST_DEFAULT_SILENCE_NANOS / 3));
    }

    /**
     * The usual pause moves an eighth of the way to each new one. A pause of over twice the usual raises it by only a
     * quarter, so that a gap cannot excuse itself.
     */
    public static long usualPauseNanos(long usualNanos, long pauseNanos) {
        if (usualNanos == 0) {
            return pauseNanos;
        }
        return usualNanos + (pauseNanos / 2 > usualNanos ? usualNanos / 4 + 1 : (pauseNanos - usualNanos) / 8);
    }

    /** ahead > 60 s + 3 · (interval + waited): more than the time that has passed can explain. */
    public static boolean isLeap(long aheadNanos, long intervalNanos, long waitedNanos) {
        return aheadNanos / 3 > LEAP_NANOS / 3 + intervalNanos + waitedNanos;
    }

    /** Two clocks may drift apart by 1 part in 1000, far more than any quartz does. */
    public static long driftNanos(long elapsedNanos) {
        return elapsedNanos / 1000;
    }

    /**
     * 3 · (test time covered in a second − 2 s). When data runs faster than real time, a short delay between two
     * streams is a long one in test time.
     */
    public static long skewAllowanceNanos(long coveredInASecondNanos) {
        return 3 * Math.max(0, coveredInASecondNanos - 2 * Nanos.SECOND);
    }

    /** A gauge that only an indicator uses may lag by half a hold, as a DIC system does: the step waits for it. */
    public static long indicatorLagNanos(Timing timing) {
        return timing.holdNanos() / 2;
    }
}
