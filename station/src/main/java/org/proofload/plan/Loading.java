package org.proofload.plan;

import java.time.Duration;
import java.util.List;

/**
 * How the structure is loaded. Every load is in {@code unit}.
 *
 * @param cells the channels whose sum is the load
 * @param shares each cell's expected part of the load, adding up to 1
 * @param agreement how far a cell may be from its share, as a fraction of that share
 * @param cycles how often each step is applied
 * @param unloads whether the load returns to the baseline after every application
 * @param passes whether the steps are vehicle passes, credited by their peak, instead of holds
 */
public record Loading(
        List<Channel.Term> cells,
        List<Double> shares,
        double agreement,
        Unit unit,
        List<Double> steps,
        List<Integer> cycles,
        boolean unloads,
        double baseline,
        Duration hold,
        double tolerance,
        boolean passes) {

    public static final int MOST_STEPS = 200;

    /** At or below this load the structure counts as unloaded: the baseline plus 5 % of the way to the first step. */
    public double unloadedBelow() {
        return baseline + 0.05 * (steps.get(0) - baseline);
    }

    /** Whether load cells that read this much when zeroed may have been under load, and not just show their tare. */
    public boolean isLargeForAZero(double load) {
        return Math.abs(load) > 0.1 * steps.get(0);
    }

    /** Whether a planned load is far enough above a held level to be a step of its own. */
    public static boolean isAbove(double load, double level, double tolerance) {
        return load * (1 - tolerance) > level;
    }
}
