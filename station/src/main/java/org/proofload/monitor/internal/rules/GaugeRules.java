package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;
import org.proofload.plan.Channel;
import org.proofload.plan.Unit;

/**
 * How a sound gauge follows the load. A smaller indicator means a stronger structure, so a gauge that fails would raise
 * β.
 */
public final class GaugeRules {
    /** Concrete softens under load and does not stiffen. So a gauge rises by at least this part of its secant. */
    public static final double LEAST_PART_OF_SECANT = 0.25;

    /** An indicator that grows by 1 % after a step moves β enough for the step to be assessed again. */
    public static final double LEAST_GROWTH = 0.01;

    /** A loss of up to 10 % of the reading is a crack forming nearby, and is added back. More is a loose gauge. */
    public static final double LARGEST_SMALL_LOSS = 0.10;

    /** Small losses may add up to 15 % before the gauge is doubted. */
    public static final double LARGEST_ADDED_BACK = 1.15;

    /** A stall that costs 2.5 % of the reading moves β by about 0.05, and is worth acting on. */
    public static final double LEAST_STALL = 0.025;

    /** A stalled gauge would have risen by up to 1.5 times its secant, as concrete softens. */
    public static final double TANGENT_OVER_SECANT = 1.5;

    /** A fall-back shows in five points on each side. */
    public static final int POINTS_BESIDE_A_SLIP = 5;

    /** Readings are medians of five points, which outvote a passing lorry. */
    public static final int POINTS_IN_A_MEDIAN = 5;

    /** The scatter is taken between medians 15 s apart, so that it takes in wander and traffic. */
    public static final long SCATTER_BLOCK_NANOS = 15 * Nanos.SECOND;

    /** The scatter is a running mean over this many blocks. */
    public static final int SCATTER_BLOCKS = 20;

    /** A reloading is compared with the loading before it at 90 % of that one's step. Both are ramps there, so lag cancels. */
    public static final double COMPARED_AT = 0.9;

    private GaugeRules() {}

    /** One of three values in the channel's unit, by its kind; 0 for a kind that has none. */
    static double byKind(Channel channel, double displacementMm, double crackMm, double microstrain) {
        return switch (channel.kind()) {
            case DISPLACEMENT -> Unit.of("mm").convert(displacementMm, channel.unit());
            case CRACK_WIDTH -> Unit.of("mm").convert(crackMm, channel.unit());
            case STRAIN -> Unit.of("microstrain").convert(microstrain, channel.unit());
            default -> 0;
        };
    }

    /** 0.02 mm of displacement, 0.01 mm of crack width or 5 microstrain: what sun and friction do to a sound gauge. */
    public static double leastChange(Channel channel) {
        return byKind(channel, 0.02, 0.01, 5);
    }

    /** What the weather adds in a time: four times the least change in an hour. */
    public static double drift(double leastChange, long nanos) {
        return 4 * leastChange * Nanos.seconds(nanos) / 3600;
    }

    /** Bearings move a gauge beside them by up to 5 % of the largest deflection, whatever the load does. */
    public static double leastChangeBeside(double largestDeflection) {
        return 0.05 * largestDeflection;
    }

    /** A change is real beyond six times the scatter seen in holds, and beyond the least change of its kind. */
    public static double realChange(double scatter, double leastChange) {
        return Math.max(6 * scatter, leastChange);
    }

    /** It rose by under a quarter of the prediction, and fell short of it by more than the margin. */
    public static boolean hasStalled(double rise, double predicted, double margin) {
        return rise < LEAST_PART_OF_SECANT * predicted && predicted - rise > margin;
    }

    /** Two steps differ by chance by up to three times the scatter. */
    public static double marginBetweenSteps(double scatter) {
        return 3 * scatter;
    }

    /** A sudden change of over 0.7 % of the reading, and of five times the scatter on either side of it. */
    public static boolean isSlip(double change, double reading, double scatterBeside) {
        return Math.abs(change) > Math.max(0.007 * Math.abs(reading), 5 * scatterBeside);
    }

    /** A fall that matches an earlier rise within 30 % only takes it back, as when a parked lorry drives on. */
    public static boolean takesBack(double fall, double rise) {
        return Math.abs(fall - rise) < 0.3 * rise;
    }

    /** A load that keeps within 0.5 % says nothing of a gauge's slope, which is then taken to be its secant. */
    public static double leastLoadForASlope(double load) {
        return 0.005 * load;
    }

    /** Under 10 % of its twin's reading, a gauge is dead. The weights make an indicator's gauges comparable. */
    public static boolean isDeadBeside(double reading, double twin) {
        return Math.abs(reading) < 0.1 * twin;
    }

    /**
     * Each ratio is a reading per unit of load, over the same at an earlier step. A gauge stiffens if its ratio is 10 %
     * under 1, or under the deflection's where that fell too. If the deflection softens, 3 % under 1 and 15 % under
     * the deflection's are enough.
     */
    public static boolean stiffens(double gaugeRatio, double deflectionRatio) {
        return gaugeRatio < 0.9 * Math.min(1, deflectionRatio)
                || (gaugeRatio < 0.97 && gaugeRatio < 0.85 * deflectionRatio);
    }

    /** A criterion's gauge matters if it could reach half of its limit by the next step. */
    public static boolean couldMatter(double projected, double limit) {
        return projected >= limit / 2;
    }

    /** A repaired gauge gives 0.8 to 2 times its earlier secant, as reloading is stiffer; under a higher load, more. */
    public static boolean followsAsBefore(double secantRatio, double loadRatio) {
        return secantRatio >= 0.8 && secantRatio <= 2 * Math.max(1, loadRatio);
    }

    /** 4 sd: a reading beyond this is a response. It is wide, as the zero may rest on a single sample. */
    public static double leastResponse(double sd) {
        return 4 * sd;
    }

    /** The noise of a mean of samples. It is at most halved, as their noise may be correlated. */
    public static double sdOfMean(double sd, long samples) {
        return sd / Math.min(2, Math.sqrt((double) samples));
    }

    /** A gauge is reversed if it responds the wrong way, by at least half of what its indicator reads. */
    public static boolean isReversed(double reading, double indicator, double leastChange) {
        return reading < -Math.max(leastChange, Math.abs(indicator) / 2);
    }

    /** Whether a reading has swung to over half its earlier size on the other side of zero. */
    public static boolean hasChangedSign(double before, double now) {
        return now / before < -0.5;
    }

    /** A gauge under a third of its indicator may stall without flattering it. */
    public static boolean matters(double reading, double indicator) {
        return reading >= indicator / 3;
    }

    /** The response is noted at every 0.4 % of new load. */
    public static double nextEnvelopeLoad(double load) {
        return load * 1.004;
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

    /** A crack closes a little when its neighbour opens. It does not lose half of its width under a higher load. */
    public static boolean hasFallenOff(double before, double now) {
        return now < before / 2;
    }

    /** With 70 % of the load gone, a gauge that still gives 90 % of its response has stuck. */
    public static boolean staysUp(double partOfLoad, double partOfResponse) {
        return partOfLoad < 0.3 && partOfResponse > 0.9;
    }
}
