package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;

/** How a sensor's noise is measured, and how long a sensor with that noise can repeat itself. */
public final class NoiseRules {
    /** Samples in one estimate: enough for a steady median, and one bit each in a {@code long}. */
    public static final int WINDOW = 64;
    /** Half a window must have been seen before a jump is reported as a spike. */
    public static final int SAMPLES_TO_KNOW = WINDOW / 2;

    private NoiseRules() {}

    /** The median of |x₂ − 2x₁ + x₀| for white noise is 0.6745·√6 = 1.652 standard deviations. */
    public static double sdOfMedianBend(double medianBend) {
        return medianBend / 1.652;
    }

    /** Equal decimal steps differ in their last bits, which is no noise. */
    public static boolean isRoundOff(double bend, double step) {
        return Math.abs(bend) < 1e-6 * Math.abs(step);
    }

    /** Often at first, then every window, and after 16 windows every fourth, as a median costs time. */
    public static boolean isEstimateDue(long count) {
        return (count & (estimatePeriod(count) - 1)) == 0;
    }

    /** With how many more samples the next estimate is due. */
    public static int samplesToAnEstimate(long count) {
        int period = estimatePeriod(count);
        return period - (int) (count & (period - 1));
    }

    /** A power of two, since a division for every sample would cost more than the estimates. */
    private static int estimatePeriod(long count) {
        return count < WINDOW ? 4 : count < 16 * WINDOW ? WINDOW : 4 * WINDOW;
    }

    /** A new estimate counts for a third, so that one rough window does not blind the spike filter. */
    public static double smoothed(double sd, double latest) {
        return sd + (latest - sd) / 3;
    }

    /** Rounding to a digit scatters by digit ÷ √12. The digit's size is known after eight changes. */
    public static double roundingSd(double digit, long changes) {
        return changes >= 8 ? 0.29 * digit : 0;
    }

    /** Noise bends back and forth. With eight samples, and a reversal in a quarter of them, it is really there. */
    public static boolean isLively(long count, int reversals) {
        return count >= 8 && 4L * reversals >= Math.min(count, WINDOW);
    }

    /**
     * The run of repeats that noise gives less than once in 10⁹ tries, and at least 10. The chance of one repeat is
     * digit ÷ (√(2π) · sd), or the root of the share of repeats that was seen if that is more.
     */
    public static long impossibleRepeats(double digit, double sd, double shareRepeated) {
        double chance = Math.max(digit / (2.5 * sd), Math.sqrt(shareRepeated));
        return Math.max(10, (long) Math.ceil(StrictMath.log(1e-9) / StrictMath.log(chance)));
    }

    /** A sensor is at rest if its steps go nowhere: their sum is under a quarter of the sum of their sizes. */
    public static boolean isAtRest(double sumOfSteps, double sumOfSizes) {
        return Math.abs(sumOfSteps) <= sumOfSizes / 4;
    }

    /** A sensor that has repeated itself before, and then moved on, may do so for three times as long. */
    public static long repeatsAllowedAfter(long longestRun) {
        return 3 * longestRun;
    }

    /** Samples over two minutes apart differ by creep and weather, which is no noise. */
    public static boolean showsNoise(long apartNanos) {
        return apartNanos <= 120 * Nanos.SECOND;
    }
}
