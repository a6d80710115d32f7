package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;
import org.proofload.plan.Channel;

/**
 * When the structure shows distress. A gauge's <em>size</em> is its largest sustained reading, or what it would read at
 * the first step if that is more.
 */
public final class DistressRules {
    /** Readings are averaged over 1 s, which takes out vibration and leaves a failure its edge. */
    public static final long POINT_NANOS = Nanos.SECOND;

    /** A jump is complete within three points. A slower change is judged as shedding, or by the criteria. */
    public static final int JUMP_POINTS = 3;

    /** A lorry in the next lane has passed after 3 s. A change that lasts longer has stayed. */
    public static final long STAYED_NANOS = 3 * Nanos.SECOND;

    /** A gauge may lag the load by 4 s, through a filter and a logger of its own. */
    public static final long LAG_NANOS = 4 * Nanos.SECOND;

    /** Two channels see one event within 2 s of each other. */
    public static final long SAME_MOMENT_NANOS = 2 * Nanos.SECOND;

    /** With no second gauge to ask, a beam that was blocked as the unloading began gets 6 s to clear. */
    public static final long LONE_SHEDDING_NANOS = 6 * Nanos.SECOND;

    /** Criteria wait 10 s for a lone jump to return. After that they judge it as it stands. */
    public static final long GRACE_NANOS = 10 * Nanos.SECOND;

    /** A strain gauge's long cable picks up a radio for as long as someone speaks, so its large jumps get 30 s. */
    public static final long STRAIN_GRACE_NANOS = 30 * Nanos.SECOND;

    /** A jump that looks like traffic gets five minutes, which is a long red light. */
    public static final long TRAFFIC_GRACE_NANOS = 300 * Nanos.SECOND;

    /** A lorry needs over half a second to put its weight on. A fracture does not. */
    public static final long FRACTURE_NANOS = Nanos.SECOND / 2;

    /** A collapse takes the load off. So the watch goes on for 5 s after the load has gone. */
    public static final long AFTER_LOAD_NANOS = 5 * Nanos.SECOND;

    /** Shedding is looked for over 60 s. Readings further apart than this cannot show a jump either. */
    public static final long WINDOW_NANOS = 60 * Nanos.SECOND;

    /** Slow shedding is looked for over 30 minutes, on one point in every 15 s. */
    public static final long SLOW_WINDOW_NANOS = 1800 * Nanos.SECOND;

    public static final long SLOW_POINT_NANOS = 15 * Nanos.SECOND;

    /** A deflection that grows by 5 %. In sound tests, growth under a falling load stays near 1 %. */
    public static final double GROWTH = 0.05;

    /** Over the slow window creep adds a few per cent, so growth and the fall of the load must add up to 15 %. */
    public static final double SLOW_GROWTH = 0.15;

    /** A deflection runs away if it grows by 25 % in a minute at one load. Neither creep nor a queue of lorries gives that. */
    public static final double RUNAWAY = 0.25;

    /** Over the slow window that is 40 %. */
    public static final double SLOW_RUNAWAY = 0.40;

    /** Growth of 25 % under a falling load is a local failure, even while other deflections recover. */
    public static final double LOCAL_GROWTH = 0.25;

    /** A lorry that stops in the next lane moves every gauge. So where the load shows nothing, damage takes 10 %. */
    public static final double GROWTH_BY_TWO_GAUGES = 0.10;

    /** A lone jump that stays needs an inspection from 15 % on. Real lasers shift by 11 % when the rig is touched. */
    public static final double LONE_JUMP = 0.15;

    /** A load that falls by 2 %. A jack that is topped up sags by less. */
    public static final double FALL = 0.02;

    /** A load that dips by 1 % at the moment of a jump confirms it. Sagging is far slower. */
    public static final double DIP = 0.01;

    /** A quarter of the load gone in 1.1 s: faster than a crew unloads. The tenth allows for sampling at 1 Hz. */
    public static final double LOST = 0.25;

    public static final long AT_ONCE_NANOS = 11 * Nanos.SECOND / 10;

    /** A twentieth of the load gone at once counts too, if the fall stops there. An unloading goes on. */
    public static final double PARTLY_LOST = 0.05;

    /** A logger this slow cannot tell a sudden fall from an unloading. */
    public static final long SLOWEST_FOR_A_LOSS_NANOS = 11 * Nanos.SECOND / 2;

    /** 20 % above the next planned step is no overshoot of a pump. */
    public static final double FAR_ABOVE = 1.2;

    /** A vehicle that leaves 30 % of its deflection behind has done damage. First passes leave up to 15 %. */
    public static final double SET_OF_A_PASS = 0.3;

    private DistressRules() {}

    /** Displacements and crack widths show the state of the structure. A strain is too local. */
    public static boolean showsDistress(Channel channel) {
        return channel.kind() == Channel.Kind.DISPLACEMENT || channel.kind() == Channel.Kind.CRACK_WIDTH;
    }

    /** 0.05 mm of displacement, 0.03 mm of crack width or 20 microstrain: under this, gauges stick and slip. */
    public static double leastJump(Channel channel) {
        return GaugeRules.byKind(channel, 0.05, 0.03, 20);
    }

    /** Concrete cracks in every test. A crack that opens by under 0.1 mm at once is no distress by itself. */
    public static double leastDistress(Channel channel) {
        return GaugeRules.byKind(channel, 0, 0.1, Double.POSITIVE_INFINITY);
    }

    /** The largest of 5 % of the size, 8 times the scatter, 2.5 digits and the least jump of its kind. */
    public static double jumpThreshold(double size, double scatter, double digit, double leastJump) {
        // Readings without noise show no digit but the jump itself, so the digit is capped.
        return Math.max(
                Math.max(GROWTH * size, leastJump), Math.max(8 * scatter, 2.5 * Math.min(digit, 4 * leastJump)));
    }

    /** A gauge near a support hardly moves. It is given 30 % of the largest deflection as its size. */
    public static double leastSize(double largestDeflection) {
        return 0.3 * largestDeflection;
    }

    /**
     * What a change of load explains: 5 · size · (change ÷ load). Cracking makes a member up to five times softer than
     * its secant. A gauge that has not moved yet, as on a shut crack, counts as seven times its least jump.
     */
    public static double explainedByLoad(double size, double leastJump, double partOfLoad) {
        return 5 * Math.max(size, 7 * leastJump) * partOfLoad;
    }

    /** Where the load dips, a gauge may rise by twice what its own trend or its secant gives, and no more. */
    public static double explainedBesideADip(double elastic) {
        return 2 * elastic;
    }

    /** A load that changed by a quarter within seconds explains any change of a gauge. */
    public static boolean explainsAnything(double partOfLoad) {
        return partOfLoad > 0.25;
    }

    /** Under a third of the first step, packings and bearings settle. Growth then counts from half of the size. */
    public static double leastGrowthWhileSeating(double size) {
        return size / 2;
    }

    /** reading · (load ÷ its load)²: the most that a sound structure reads under a somewhat higher load. */
    public static double soundReading(double reading, double loadRatio) {
        return reading * loadRatio * loadRatio;
    }

    /** A load that has lost no more than a quarter of its dip again in 2 s has stopped falling. An unloading goes on. */
    public static boolean hasStoppedFalling(double dip, double furtherFall) {
        return furtherFall <= dip / 4;
    }

    /** A deflection recovers if it has gone back by a third of what the fall of the load predicts. */
    public static boolean recovers(double before, double now, double partOfLoadLost) {
        return now < before * (1 - partOfLoadLost / 3);
    }

    /** Traffic is more load, so it moves all gauges by the same part of their readings, within a factor of two. */
    public static boolean isInProportion(double part, double otherPart) {
        return otherPart > part / 2 && otherPart < 2 * part;
    }

    /** The load has stepped up, and a gauge has made under half of the step that its secant predicts. */
    public static boolean ignoresTheLoad(double rise, double predicted) {
        return rise < predicted / 2;
    }

    /** A jump that a filter has smeared is complete within six points. Three more show the slope after it. */
    public static final int SMEARED_POINTS = 6;

    /**
     * Cracking leaves a gauge on a steeper slope, and a jump leaves it on its old one. So once the slope after a change is
     * known, the load explains only that slope. An offset of 20 % beyond it is more than lag and a hand pump give.
     */
    public static boolean isSmearedJump(double change, double slope, double loadRise, double size) {
        return change - slope * loadRise > 0.2 * size;
    }
}
