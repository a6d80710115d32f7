package org.proofload.monitor.internal.distress;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Sink;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/**
 * What happens to the load that someone must look at: it goes far above the cleared level, is lost at once, or is not
 * known for a stretch of the test.
 */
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
    private long fallingNanos = Nanos.NEVER;
    private @Nullable Fault loss;
    private @Nullable Fault cut;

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
        moments.removeIf(slot -> timeNanos - slot.to() > window());
        followOvershoot(timeNanos, load);
        if (!loading.passes() && !total.isManual()) {
            followLoss(timeNanos, load);
        }
        Slot slot = new Slot(timeNanos);
        slot.add(timeNanos, load);
        moments.add(slot);
    }

    private void followOvershoot(long timeNanos, double load) {
        double cleared = cleared();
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
                && highest - load
                        > DistressRules.PARTLY_LOST * Math.max(highest, schedule.highest())
                                + 2 * GaugeRules.leastResponse(total.noise())) {
            // A crew that has overshot lets the excess off quickly.
            boolean expected = loadsAtOnce
                    || schedule.isUnloadingDue()
                    || (highest > LoadRules.topOf(cleared(), loading) && LoadRules.topOf(load, loading) > cleared());
            lostNanos = expected || timeNanos - fallingNanos < window() ? Nanos.NEVER : timeNanos;
            fallingNanos = timeNanos;
            lostFrom = highest;
            lostTo = load;
        }
        // Weights that a crane sets down in one go come off in one go too.
        loadsAtOnce |= !schedule.isSeating(load - lowest)
                && lowest < (1 - DistressRules.LOST) * load
                && load > lostFrom
                && !total.isSlow();
    }

    /** How long "at once" is for this logger. */
    private long window() {
        long interval = total.intervalNanos() * 11 / 10;
        return interval > DistressRules.SLOWEST_FOR_A_LOSS_NANOS
                ? DistressRules.AT_ONCE_NANOS
                : Math.max(DistressRules.AT_ONCE_NANOS, interval);
    }

    private double cleared() {
        Double next = schedule.nextAbove(schedule.highest());
        return next == null ? schedule.highest() : next;
    }

    /** A load that is back within a moment was a glitch of the cells, and one that falls on is an unloading. */
    private void confirmLoss(long timeNanos, double load) {
        long age = timeNanos - lostNanos;
        lostTo = age <= DistressRules.AT_ONCE_NANOS / 2 ? Math.min(lostTo, load) : lostTo;
        double lost = lostFrom - lostTo;
        fallingNanos = timeNanos;
        if (age <= window() && load > lostFrom - lost / 2) {
            lostNanos = Nanos.NEVER;
        } else if (age >= window() + DistressRules.AT_ONCE_NANOS) {
            lostNanos = Nanos.NEVER;
            boolean grave = lost > DistressRules.LOST * lostFrom && !total.isSlow() && lostTo - load < lost;
            if (loss == null
                    && (grave
                            || (DistressRules.hasStoppedFalling(lost, lostTo - load)
                                    && load > loading.unloadedBelow()))) {
                loss = Fault.Kind.LOAD_LOST.on(
                        "load",
                        "The load fell at once from " + words(lostFrom) + " to " + words(Math.max(0, lostTo))
                                + ". Look at the structure and the jacks, then record the inspection.",
                        true);
            }
        }
    }

    @Override
    public void rewind(long timeNanos) {
        moments.clear();
        aboveFromNanos = Nanos.NEVER;
        lostNanos = Nanos.NEVER;
        fallingNanos = Nanos.NEVER;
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
        if (cut != null) {
            faults.add(cut);
        }
    }

    void recordCut(String what) {
        cut = Fault.Kind.RECORD_CUT.on(
                "recording",
                what + " Find out what happened meanwhile, look at the structure, then record the inspection.",
                true);
    }

    boolean awaitInspection() {
        return overshoot > 0 || loss != null || cut != null;
    }

    void inspected() {
        // The same load, still on, needs no second inspection.
        inspectedUpTo = overshoot > 0 && total.value() > 0 ? total.value() : inspectedUpTo;
        overshoot = 0;
        loss = null;
        cut = null;
    }

    private String words(double load) {
        return Words.quantity(load, loading.unit());
    }
}
