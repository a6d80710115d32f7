package org.proofload.monitor.internal.rules;

import org.proofload.plan.Loading;

/** When the structure is loaded, when the load is steady, and when the load cells disagree. */
public final class LoadRules {
    private LoadRules() {}

    /** Twice as far above the baseline as "unloaded" ends, so that noise does not make cycles. */
    public static double loadedAbove(Loading loading) {
        return 2 * loading.unloadedBelow() - loading.baseline();
    }

    /** |load − level| ≤ tolerance · level. */
    public static boolean isAt(double load, double level, double tolerance) {
        return Math.abs(load - level) <= tolerance * level;
    }

    /** level · (1 + tolerance): the highest load that is still at a level. */
    public static double topOf(double level, Loading loading) {
        return level * (1 + loading.tolerance());
    }

    /** Whether some level has both of these loads within its tolerance. */
    public static boolean couldBeOneLevel(double low, double high, double tolerance) {
        return high - low <= tolerance * (high + low);
    }

    /** Half the tolerance of a level. A held load keeps within this for long, and a ramp does not. */
    public static double steadyBand(double level, double tolerance) {
        return tolerance / 2 * level;
    }

    /** A level that is not in the plan is shown as being held after a quarter of a hold. Before, it may be a pause. */
    public static long offPlanHoldNanos(Timing timing) {
        return timing.holdNanos() / 4;
    }

    /** A pause in the load breaks a hold if it is a gap, or leaves over 55 % of the hold unseen. */
    public static boolean breaksHold(long pauseNanos, long maxGapNanos, Timing timing) {
        long hold = timing.holdNanos();
        return pauseNanos > maxGapNanos || (hold > 0 && pauseNanos > hold / 2 + hold / 20);
    }

    /** A quarter of the tolerance above a step: the least further load that cannot be that step's drift. */
    public static double leastTopUp(double level, Loading loading) {
        return level * (1 + loading.tolerance() / 4);
    }

    /** A quarter of the first step. Jacks seat one after the other, so below this their shares mean nothing. */
    public static double sharesCountAbove(Loading loading) {
        return loading.steps().get(0) / 4;
    }

    /** Cells may disagree for half a gap, as their samples need not be of quite the same moment. */
    public static long disagreementNanos(Timing timing) {
        return timing.gapNanos() / 2;
    }

    /** A cell with under a hundredth of an equal share is dead, and nobody can vouch for its share. */
    public static boolean carriesLoad(double cell, double total, int cells) {
        return cell > total / (100 * cells);
    }
}
