package org.proofload.monitor.internal.rules;

import java.util.Arrays;
import java.util.stream.IntStream;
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

    /** Concrete first cracks on the first ramp. Where later steps will judge it, that ramp stops only at a loss of half. */
    public static final double LOSS_ON_THE_FIRST_RAMP = 0.5;

    /** A residual under 3 % of its cycle's peak may be the weather's, and is no basis for a ratio. */
    public static final double LEAST_RESIDUAL_FOR_A_RATIO = 0.03;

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

    /** 1 − k ÷ k₁, with k a secant stiffness and k₁ that of the first loading. */
    public static double stiffnessLoss(double secant, double firstSecant) {
        return Math.max(0, 1 - secant / firstSecant);
    }

    /** Each deflection as a fraction of the largest. */
    public static double[] shape(double[] deflections) {
        double largest = Arrays.stream(deflections).map(Math::abs).max().orElse(0);
        return Arrays.stream(deflections).map(each -> each / largest).toArray();
    }

    /** The largest change in any of those fractions. */
    public static double changeOfShape(double[] shape, double[] firstShape) {
        return IntStream.range(0, shape.length)
                .mapToDouble(i -> Math.abs(shape[i] - firstShape[i]))
                .max()
                .orElse(0);
    }

    /** Halfway up the first ramp: until a level has been held, stiffness and profile are compared with those here. */
    public static double firstReferenceLoad(Loading loading) {
        return (loading.baseline() + loading.steps().get(0)) / 2;
    }
}
