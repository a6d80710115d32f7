package org.proofload.monitor.internal.distress;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Sink;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/** What happens to the load that someone must look at: it goes far above the cleared level, or is lost at once. */
final class LoadEvents implements Part, Sink {
    private final Loading loading;
    private final Signal total;
    private final LoadSchedule schedule;

    /** The last moments, in slots of a tenth of "at once". */
    private List<Slot> moments = new ArrayList<>();

    private long aboveFromNanos = Nanos.NEVER;
    private double inspectedUpTo;
    private double overshoot;
    private double overshotLevel;
    private boolean loadsAtOnce;
    private double lostFrom;
    private double lostTo;
    private long lostNanos = Nanos.NEVER;
    private @Nullable Fault loss;

    LoadEvents(Loading loading, Signal total, LoadSchedule schedule) {
        this.loading = loading;
        this.total = total;
        this.schedule = schedule;
        total.watch(this);
    }

    @Override
    public void accept(long timeNanos, double load) {
        if (Double.isNaN(load)) {
            return;
        }
        if (!moments.isEmpty()
                && timeNanos - moments.get(moments.size() - 1).from() < DistressRules.AT_ONCE_NANOS / 10) {
            moments.get(moments.size() - 1).add(timeNanos, load);
            return;
        }
        moments.removeIf(slot -> timeNanos - slot.to() > DistressRules.AT_ONCE_NANOS);
        followOvershoot(timeNanos, load);
        if (!loading.passes() && !total.isManual()) {
            followLoss(timeNanos, load);
        }
        Slot slot = new Slot(timeNanos);
        slot.add(timeNanos, load);
        moments.add(slot);
    }

    private void followOvershoot(long timeNanos, double load) {
        Double next = schedule.nextAbove(schedule.highest());
        double cleared = next == null ? schedule.highest() : next;
        if (load <= DistressRules.FAR_ABOVE * Math.max(cleared, inspectedUpTo)) {
            aboveFromNanos = Nanos.NEVER;
        } else if (aboveFromNanos == Nanos.NEVER) {
            aboveFromNanos = timeNanos;
        } else if (timeNanos - aboveFromNanos >= DistressRules.POINT_NANOS) {
            overshotLevel = overshoot == 0 ? cleared : overshotLevel;
            overshoot = Math.max(overshoot, load);
        }
    }

    private void followLoss(long timeNanos, double load) {
        double highest = moments.stream().mapToDouble(Slot::mean).max().orElse(load);
        double lowest = moments.stream().mapToDouble(Slot::mean).min().orElse(load);
        if (lostNanos != Nanos.NEVER) {
            confirmLoss(timeNanos, load);
        } else if (!schedule.isSeating(highest)
                && load < (1 - DistressRules.LOST) * highest
                && highest - load > DistressRules.LOST * schedule.highest()) {
            lostNanos = loadsAtOnce || schedule.isUnloadingDue() ? Nanos.NEVER : timeNanos;
            lostFrom = highest;
            lostTo = load;
        }
        // Weights that a crane sets down in one go come off in one go too.
        loadsAtOnce |=
                !schedule.isSeating(load - lowest) && lowest < (1 - DistressRules.LOST) * load && load > lostFrom;
    }

    /** A load that is back within a moment was a glitch of the cells. */
    private void confirmLoss(long timeNanos, double load) {
        lostTo = Math.min(lostTo, load);
        if (load >= (1 - DistressRules.LOST) * lostFrom) {
            lostNanos = Nanos.NEVER;
        } else if (timeNanos - lostNanos >= DistressRules.AT_ONCE_NANOS) {
            lostNanos = Nanos.NEVER;
            loss = loss != null
                    ? loss
                    : Fault.Kind.LOAD_LOST.on(
                            "load",
                            "The load fell at once from " + words(lostFrom) + " to " + words(Math.max(0, lostTo))
                                    + ". Look at the structure and the jacks, then record the inspection.",
                            true);
        }
    }

    @Override
    public void rewind(long timeNanos) {
        moments.clear();
        aboveFromNanos = Nanos.NEVER;
        lostNanos = Nanos.NEVER;
    }

    void addTo(List<Fault> faults) {
        if (overshoot > 0) {
            faults.add(Fault.Kind.OVERSHOOT.on(
                    "load",
                    "The load reached " + words(overshoot) + ", far above the cleared level of " + words(overshotLevel)
                            + ". Look at the structure, then record the inspection.",
                    true));
        }
        if (loss != null) {
            faults.add(loss);
        }
    }

    boolean awaitInspection() {
        return overshoot > 0 || loss != null;
    }

    void inspected() {
        // The same load, still on, needs no second inspection.
        inspectedUpTo = overshoot > 0 && total.value() > 0 ? total.value() : inspectedUpTo;
        overshoot = 0;
        loss = null;
    }

    private String words(double load) {
        return Words.quantity(load, loading.unit());
    }
}
