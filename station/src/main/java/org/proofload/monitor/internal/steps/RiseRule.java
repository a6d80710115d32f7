package org.proofload.monitor.internal.steps;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.GaugeRules;

/** Whether an indicator follows the load from step to step. A live test and a table of steps both ask here. */
public final class RiseRule {
    /**
     * An indicator's present reading at a step, without its offset.
     *
     * @param gauge the number of the gauge that gave it
     */
    public record Reading(double load, double value, int gauge, long samples) {}

    private RiseRule() {}

    /** Whether it has risen since the step before. At the first step there is none before. */
    public static boolean hasRisen(@Nullable Reading before, Reading now, double sd) {
        return before == null
                ? now.value > GaugeRules.leastResponse(sd)
                : GaugeRules.hasRisen(before.load, before.value, now.load, now.value, sd, now.samples);
    }
}
