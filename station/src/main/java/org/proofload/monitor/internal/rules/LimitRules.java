package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;
import org.proofload.plan.Loading;

/** How the plan's criteria are read. Their limits are the plan's own. */
public final class LimitRules {
    /** An indicator warns at 90 % of the top of its ratio curve. */
    public static final double CURVE_WARNING = 0.9;
    /** A warning ends 10 % below where it began, so that noise does not raise it again and again. */
    public static final double WARNING_HYSTERESIS = 0.9;
    /** From 75 % of a limit on, a few per cent of the gauge's reading could change the verdict. */
    public static final double NEAR_LIMIT = 0.75;
    /** Within 2 % of a cycle's peak load, the hysteresis of unloading plays no part. */
    public static final double TOP_OF_CYCLE = 0.98;
    /** Under 90 % of the first step's load, a ratio to that step's response is mostly noise. */
    public static final double LEAST_PART_OF_REFERENCE = 0.9;
    /** Readings are paired with the load slot by slot, which may lengthen a pause by up to this. */
    public static final long PAIRING_SLACK_NANOS = Nanos.SECOND;

    private LimitRules() {}

    /** Under half of the first step, a loading only seats the jacks, and leaves no residual to judge. */
    public static boolean isRealLoading(double peakLoad, Loading loading) {
        return peakLoad >= loading.steps().get(0) / 2;
    }

    /** A tenth of the unloaded range above the lowest load: a reading within this is the structure at rest. */
    public static double restBand(Loading loading) {
        return (loading.unloadedBelow() - loading.baseline()) / 10;
    }

    /** 3 sd of the difference of two means of up to four samples, plus round-off: a smaller residual is noise. */
    public static double leastResidual(double sd, long samples, double peak) {
        return 3 * (sd * Math.sqrt(2.0 / (double) Math.min(4, samples))) + 1e-9 * Math.abs(peak);
    }

    /** reading · (unseen load ÷ seen load)²: what a gauge may have read in a gap, as the response steepens near a limit. */
    public static double possibleInGap(double reading, double loadRatio) {
        return reading * loadRatio * loadRatio;
    }
}
