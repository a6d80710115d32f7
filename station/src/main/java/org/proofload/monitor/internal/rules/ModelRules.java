package org.proofload.monitor.internal.rules;

/** When a step's readings are not those of the engineer's model, and how closely the risk is followed. */
public final class ModelRules {
    /** The implied resistance is compared with that at 60 % of the load, whichever steps were held on the way. */
    public static final double REFERENCE_LOAD = 0.6;

    /** The live risk is worked out again when the implied resistance has fallen by 1 %. */
    public static final double LEAST_FALL_OF_RESISTANCE = 0.01;

    /** It is also worked out four times on the way to the next step. */
    public static final double PART_OF_RAMP = 0.25;

    /** Ratio curves understate the resistance at low loads. So the first ramp is judged from 2/3 of its step. */
    public static final double FIRST_RAMP_FROM = 2.0 / 3;

    /** On a ramp, load and gauge may be seconds apart. A heavier loading questions a proof from 0.1 under its target. */
    public static final double BETA_ALLOWANCE_ON_A_RAMP = 0.1;

    private ModelRules() {}

    /** climb > 3 · COV of the ratio. With a true gauge and a calculated curve the implied resistance is steady. */
    public static boolean climbsBeyondScatter(double climb, double cov) {
        return climb > 3 * cov;
    }

    /** A dead gauge makes the implied resistance climb as fast as the effect. A true one stays under 70 % of that. */
    public static boolean climbsWithTheEffect(double climb, double riseOfEffect) {
        return climb > 0.7 * riseOfEffect;
    }

    /** A curve that falls by under a tenth from end to end does not pretend to follow the load. */
    public static boolean isFlat(double meanAtBottom, double meanAtTop) {
        return meanAtBottom < 1.1 * meanAtTop;
    }

    /** ln(implied ÷ prior mean) > 3 · √(COV² of the prior + COV² of the ratio). */
    public static boolean isRuledOutByPrior(double implied, double cov, double priorMean, double priorCov) {
        return StrictMath.log(implied / priorMean) > 3 * Math.sqrt(cov * cov + priorCov * priorCov);
    }

    /** Further from the expected reading than the plan's band, plus three times the gauge's scatter. */
    public static boolean isOutsideBand(double reading, double expected, double within, double scatter) {
        return Math.abs(reading - expected) > within * Math.abs(expected) + 3 * scatter;
    }

    /** bottom ÷ indicator: how much higher the ratio is below a curve's bottom, where the section is still elastic. */
    public static double belowTheCurve(double indicator, double bottom) {
        return indicator > 0 && indicator < bottom ? bottom / indicator : 1;
    }

    /** At under 55 % of the load, the permanent load's share makes even a true gauge's implied resistance lower. */
    public static boolean isComparable(double earlierLoad, double load) {
        return earlierLoad >= 0.55 * load;
    }
}
