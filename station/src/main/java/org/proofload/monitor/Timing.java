package org.proofload.monitor;

import org.proofload.plan.Loading;

/**
 * The time scales that follow from a plan's hold.
 *
 * @param slotNanos readings are averaged over slots this long to be compared with the load
 * @param gapNanos the longest pause in a fast channel that is not a gap
 * @param tailNanos the end of a hold, over which a gauge's present reading is taken
 */
record Timing(long holdNanos, long slotNanos, long gapNanos, long tailNanos) {
    static final long STALE_NANOS = 5 * Nanos.SECOND;

    static Timing of(Loading load) {
        if (load.passes()) {
            return new Timing(0, Nanos.SECOND / 20, Nanos.SECOND, 0);
        }
        long hold = load.hold().toNanos();
        return new Timing(
                hold,
                Math.min(Nanos.SECOND, hold / 20),
                Math.min(STALE_NANOS, hold / 4),
                Math.min(10 * Nanos.SECOND, hold / 4));
    }
}
