package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;
import org.proofload.plan.Loading;

/**
 * The time scales that follow from a plan's hold. Each is short enough to fit into a hold several times.
 *
 * @param slotNanos readings are averaged over slots this long to be compared with the load: 1 s, or hold ÷ 20
 * @param gapNanos the longest pause in a fast channel that is not a gap: 5 s, or hold ÷ 4
 * @param tailNanos the end of a hold, over which a gauge's present reading is taken: 10 s, or hold ÷ 4
 */
public record Timing(long holdNanos, long slotNanos, long gapNanos, long tailNanos) {
    /** A vehicle's pass has no hold, and its peak lasts only a moment. */
    private static final Timing PASSES = new Timing(0, Nanos.SECOND / 20, Nanos.SECOND, 0);

    public static Timing of(Loading load) {
        if (load.passes()) {
            return PASSES;
        }
        long hold = load.hold().toNanos();
        return new Timing(
                hold,
                Math.min(Nanos.SECOND, hold / 20),
                Math.min(ClockRules.STALE_NANOS, hold / 4),
                Math.min(10 * Nanos.SECOND, hold / 4));
    }

    /** A long frame is taken 16 slots at a time, so that it acts like many short ones. */
    public long sliceNanos() {
        return 16 * slotNanos;
    }

    /** How much older than the end of a hold a gauge's last reading may be: 1.5 of its intervals, within the hold. */
    public long readingSlackNanos(long intervalNanos) {
        return Math.min(holdNanos, intervalNanos + intervalNanos / 2);
    }
}
