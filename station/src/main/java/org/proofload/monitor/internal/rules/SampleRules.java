package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;

/** When a single sample is not to be believed, and when a sensor has frozen. */
public final class SampleRules {
    /** Loggers mark a dead input with values like 9.9e37. Nothing on a bridge comes near this. */
    public static final double ABSURD = 1e12;
    /** A blocked laser reads nonsense on both sides of its range's end, so it is on probation for 10 s afterwards. */
    public static final long SETTLING_NANOS = 10 * Nanos.SECOND;
    /** A fast sensor gives many repeats in a moment, so they must also last 2 s to mean that it is frozen. */
    public static final long FROZEN_NANOS = 2 * Nanos.SECOND;
    /** From the third repeat of a value on, the repeats are counted and kept out of the noise. */
    public static final int REPEATS_TO_COUNT = 3;
    /** Two repeats make "frozen" a likelier name than "loose" for a gauge that does not follow the load. */
    public static final int REPEATS_TO_NAME = 2;
    /** Two invalid values in a row are a fault. One is a lost sample. */
    public static final int INVALID_RUN = 2;

    /** A jump is held back for 1 s. A radio burst has ended by then, and the edge of a blocked beam has left the range. */
    public static final long BURST_NANOS = Nanos.SECOND;

    private SampleRules() {}

    /** A burst has ended once the reading is back within a tenth of its height, or within the noise and the trend. */
    public static boolean isBack(double offset, double height, double threshold, double trend) {
        return Math.abs(offset)
                <= Math.min(Math.abs(height) / 2, Math.max(Math.abs(height) / 10, threshold / 2 + trend));
    }

    /** At 1 Hz or slower, one lost sample leaves a whole second unseen, and is a fault already. */
    public static boolean isOneInvalidAFault(long intervalNanos) {
        return intervalNanos >= Nanos.SECOND;
    }

    /** Over 1.5 s between samples: so slow that a good part of them see the load change. */
    public static boolean isSlow(long intervalNanos) {
        return intervalNanos > 3 * Nanos.SECOND / 2;
    }

    /** With under three samples in a hold, a spike cannot be told from the reading that matters. */
    public static boolean isTooSlowToFilter(Timing timing, long intervalNanos) {
        return timing.holdNanos() > 0 && intervalNanos > timing.holdNanos() / 3;
    }

    /** 8 sd + 1 % of the reading. Noise never jumps this far, and a smaller jump does not move β. */
    public static double spikeThreshold(double sd, double size) {
        return 8 * sd + size / 100;
    }

    /** Beyond the spike threshold plus three times the change before, so that a steep ramp is no jump. */
    public static boolean isJump(double change, double threshold, double changeBefore) {
        return Math.abs(change) > threshold + 3 * changeBefore;
    }

    /** A value that stands out from both its neighbours, by half the threshold and by more than they differ. */
    public static boolean isSpike(double before, double value, double after, double threshold) {
        double height = Math.min(Math.abs(value - before), Math.abs(value - after));
        return (value - before) * (value - after) > 0 && height > threshold / 2 && height > Math.abs(after - before);
    }

    /** 8 sd + 10 % of the earlier reading: how near to it a sensor on probation must read to be believed. */
    public static double settlingBand(double sd, double before) {
        return 8 * sd + Math.abs(before) / 10;
    }

    /** Two samples of a jump are within a tenth of its height of each other. */
    public static boolean isSteadyJump(double change, double height) {
        return Math.abs(change) < Math.abs(height) / 10;
    }
}
