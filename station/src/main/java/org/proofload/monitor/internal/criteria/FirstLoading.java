package org.proofload.monitor.internal.criteria;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;

/**
 * What later readings are compared with: the value at the end of the first hold, planned or not. Until a level has been
 * held, it is the value halfway up the first ramp, so that this ramp is judged too.
 */
final class FirstLoading implements Part {
    private final Supplier<@Nullable CompletedHold> firstHold;
    private final double rampFrom;
    private final boolean onlyStep;
    private double[] reference = {};
    private double[] latest = {};
    private double referenceLoad;
    private double latestLoad;
    private boolean held;

    /** @param rampFrom the load at which the first ramp gives a reference; infinite if it gives none */
    FirstLoading(Supplier<@Nullable CompletedHold> firstHold, double rampFrom, boolean onlyStep) {
        this.onlyStep = onlyStep;
        this.firstHold = firstHold;
        this.rampFrom = rampFrom;
    }

    static FirstLoading of(LoadPath path, Loading loading) {
        return new FirstLoading(
                path::reference,
                LimitRules.firstReferenceLoad(loading),
                loading.steps().size() == 1);
    }

    /** Takes the value at a reading, and returns the one to compare it with; null if there is none at this load. */
    double @Nullable [] referenceFor(long timeNanos, double load, double... value) {
        CompletedHold first = firstHold.get();
        if (!held && first != null && timeNanos > first.toNanos()) {
            held = true;
            boolean seen = latest.length > 0 && latestLoad >= LimitRules.LEAST_PART_OF_REFERENCE * first.level();
            reference = seen ? latest : value;
            referenceLoad = seen ? latestLoad : load;
        } else if (reference.length == 0 && load >= rampFrom) {
            reference = value;
            referenceLoad = load;
        }
        latest = value;
        latestLoad = load;
        return reference.length > 0 && load >= LimitRules.LEAST_PART_OF_REFERENCE * referenceLoad ? reference : null;
    }

    /** Whether a change against the reference is to be held against the limit. */
    boolean counts(double change) {
        return held || onlyStep || change >= LimitRules.LOSS_ON_THE_FIRST_RAMP;
    }
}
