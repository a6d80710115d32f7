package org.proofload.monitor.internal.rules;

import org.proofload.plan.Loading;

/**
 * How a sound gauge follows the load. A smaller indicator means a stronger structure, so a gauge that fails would raise
 * β.
 */
public final class GaugeRules {
    /** Concrete softens under load and does not stiffen. So a gauge rises by at least this part of its secant. */
    public static final double LEAST_PART_OF_SECANT = 0.25;
    /** The rise is checked over 2 % of new load where a small loss could tip the verdict. */
    public static final double SHORT_STRETCH = 0.02;
    /** Elsewhere it is checked over 10 %, as real gauges stick and step a little. */
    public static final double LONG_STRETCH = 0.10;
    /** An indicator that grows by 1 % after a step moves β enough for the step to be assessed again. */
    public static final double LEAST_GROWTH = 0.01;

    private GaugeRules() {}

    /** 4 sd: a reading beyond this is a response. It is wide, as the zero may rest on a single sample. */
    public static double leastResponse(double sd) {
        return 4 * sd;
    }

    /** 16 sd: a reading or a rise beyond this is large enough for a quarter of it to be a response. */
    public static double leastTellingRise(double sd) {
        return 16 * sd;
    }

    /** The noise of a mean of samples. It is at most halved, as their noise may be correlated. */
    public static double sdOfMean(double sd, long samples) {
        return sd / Math.min(2, Math.sqrt((double) samples));
    }

    /** The rise that a reading's secant predicts: reading · (load ÷ its load − 1). */
    public static double predictedRise(double loadBefore, double before, double load) {
        return before * (load / loadBefore - 1);
    }

    /** From one step to the next, the rise passes two sd of the difference of two means, and a quarter of the secant. */
    public static boolean hasRisen(double loadBefore, double before, double load, double now, double sd, long samples) {
        double rise = now - before;
        return rise > sd * Math.max(1, 2 * Math.sqrt(2.0 / (double) samples))
                && rise >= LEAST_PART_OF_SECANT * before * (load / loadBefore - 1);
    }

    /** A gauge is reversed if it responds the wrong way, by at least half of what its indicator reads. */
    public static boolean isReversed(double reading, double indicator, double sd) {
        return reading < -Math.max(leastResponse(sd), Math.abs(indicator) / 2);
    }

    /** Whether a reading has swung to over half its earlier size on the other side of zero. */
    public static boolean hasChangedSign(double before, double now) {
        return now / before < -0.5;
    }

    /** A gauge under half of its indicator may rightly stall, as when a neighbouring crack opens. */
    public static boolean matters(double reading, double indicator) {
        return reading >= indicator / 2;
    }

    /** Below a third of the first step, seating and drift outweigh the response. */
    public static double responseCountsAbove(Loading loading) {
        return loading.steps().get(0) / 3;
    }

    /** The response is noted five times in each short stretch of new load. */
    public static double nextEnvelopeLoad(double load) {
        return load * (1 + SHORT_STRETCH / 5);
    }

    /** A fall of 2 % of the reading, and well beyond the noise, while the load rises. */
    public static boolean isSlip(double lost, double furthest, double sd) {
        return lost > Math.max(SHORT_STRETCH * Math.abs(furthest), leastTellingRise(sd));
    }

    /** In a pass, half of the largest reading stands for the response, as the largest holds the noise's peak. */
    public static double passResponse(double min, double max) {
        return Math.max(max, -min) / 2;
    }

    /** An unloaded structure is never less strained than at zeroing. 5 sd beyond the lift so far is no noise. */
    public static boolean isBelowZero(double reading, double lift, double sd, double curveTop) {
        return -reading > lift + 5 * sd + 1e-6 * curveTop;
    }

    /** A rise by a tenth of the ratio curve and 5 sd with no load read: the load cells have missed a loading. */
    public static boolean risesWithoutLoad(double rise, double curveLength, double sd) {
        return rise > 0.1 * curveLength + 5 * sd;
    }

    /** Near failure an indicator may grow three times as fast as the load, so that much is not growth at one load. */
    public static boolean hasGrown(double reading, double assessed, double excessOfLoad) {
        return reading > assessed * (1 + LEAST_GROWTH + 3 * excessOfLoad);
    }
}
