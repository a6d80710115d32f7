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

    /** A pause breaks a hold if it is a gap. Unless the plan allows such pauses, so does one over 55 % of the hold. */
    public static boolean breaksHold(long pauseNanos, long maxGapNanos, boolean gapIsStated, Timing timing) {
        long hold = timing.holdNanos();
        return pauseNanos > maxGapNanos || (!gapIsStated && hold > 0 && pauseNanos > hold / 2 + hold / 20);
    }

    /** A quarter of the tolerance above a step: the least further load that cannot be that step's drift. */
    public static double leastTopUp(double level, Loading loading) {
        return level * (1 + loading.tolerance() / 4);
    }

    /** Jacks seat one after the other, so under a seating load their shares mean nothing. */
    public static double sharesCountAbove(Loading loading) {
        return seatingUpTo(loading.steps().get(0));
    }

    /** Cells may disagree for half a gap, as their samples need not be of quite the same moment. */
    public static long disagreementNanos(Timing timing) {
        return timing.gapNanos() / 2;
    }

    /** A cell with under a hundredth of an equal share is dead, and nobody can vouch for its share. */
    public static boolean carriesLoad(double cell, double total, int cells) {
        return cell > total / (100 * cells);
    }

    /** Under a third of the first step, a load only seats the jacks. It is no step, and tests no gauge. */
    public static double seatingUpTo(double firstStep) {
        return firstStep / 3;
    }

    /** From one quarter of a hold to the next, a rise of a fortieth of the tolerance is a ramp. */
    public static double leastRiseOfARamp(double level, double tolerance) {
        return level * tolerance / 40;
    }

    /** A still slower rise is a ramp if the load rose at half to twice that rate before the hold. */
    public static boolean isSameRate(double rise, double riseBefore) {
        return rise > 0 && riseBefore > rise / 2 && riseBefore < 2 * rise;
    }

    /** The top of a pass is judged on medians over one, two and three eighths of its length. */
    public static int passWindow(int samples, int eighths) {
        return 2 * (samples * eighths / 16) + 1;
    }

    /** Going down from a smooth top, each drop is at least half of the one before, give or take 0.5 % of the peak. */
    public static boolean isRounded(double drop, double nextDrop, double peak) {
        return drop <= 2 * nextDrop + 0.005 * peak;
    }

    /** Three pauses in a row that break the hold are the logger's rate, and no outage. */
    public static boolean isSparse(int brokenInARow) {
        return brokenInARow >= 3;
    }

    /** agreement · load. A jack that seats first keeps a few kN more, so up to the first step that step's band applies. */
    public static double allowedDisagreement(double load, Loading loading) {
        return loading.agreement() * Math.max(Math.abs(load), loading.steps().get(0));
    }

    /** Where nothing is known of a step's risk, it may rise by a quarter more than the plan's largest step, and no more. */
    public static double largestUncheckedRise(Loading loading) {
        double largest = 0;
        for (int i = 0; i < loading.steps().size(); i++) {
            largest = Math.max(
                    largest,
                    loading.steps().get(i) - (i == 0 ? 0 : loading.steps().get(i - 1)));
        }
        return 1.25 * largest;
    }
}
