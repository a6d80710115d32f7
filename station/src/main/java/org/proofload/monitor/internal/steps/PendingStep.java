package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Trust;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.Fault.Kind;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.Timing;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.signal.Slots;

/** A step from the end of its hold until every gauge has given a reading for it that can be trusted. */
final class PendingStep {
    final Map<ChannelId, Slot> windows = new LinkedHashMap<>();
    /** The gauges that were misbehaving when they gave their reading. A later repair does not mend that reading. */
    final Set<ChannelId> tainted = new LinkedHashSet<>();

    final IndicatorGrowth growth = new IndicatorGrowth();
    /** The sections whose indicator was trusted here. A later drop ends the proof, but the reading still bounds the risk. */
    final Set<Integer> wasProof = new LinkedHashSet<>();

    StepReadings readings = new StepReadings(0, Map.of());
    List<Trust.Comparison> comparisons = List.of();

    /** How many windows there were when the gauges were last examined; −1 before. */
    int examined = -1;

    double load;
    CompletedHold held = new CompletedHold(0, 0, 0);
    /** The last time that the load was seen at this level. */
    long lastNanos;
    /** Whether the load is at this level still. */
    boolean lasting;
    /** The time up to which the indicators' maxima count. */
    long untilNanos;

    List<Finding> findings = List.of();
    List<String> doubts = List.of();
    boolean assessed;
    boolean settled;
    boolean reachesTarget;

    /** Whether the load cells disagreed, and the target would be missed if the lowest had more than its share. */
    boolean restsOnAShare;

    static PendingStep of(CompletedHold held, boolean lasting) {
        PendingStep pending = new PendingStep();
        pending.load = held.level();
        pending.retry(held, lasting);
        return pending;
    }

    /** The level has been held again, which gives the gauges that had no trusted reading another chance. */
    void retry(CompletedHold again, boolean lasts) {
        held = again;
        lasting = lasts;
        lastNanos = again.toNanos();
        load = Math.min(load, again.level());
        untilNanos = again.toNanos();
        windows.clear();
        tainted.clear();
        examined = -1;
        settled = false;
    }

    /** Takes the readings that have come, and returns the gauges that are still to deliver theirs. */
    List<Signal> collect(List<Signal> gauges, Predicate<Signal> ofIndicator, Timing timing) {
        List<Signal> awaited = new ArrayList<>();
        for (Signal gauge : gauges) {
            if (gauge.dropped() || windows.containsKey(gauge.id) || isMistimed(gauge)) {
                continue;
            }
            // A dial gauge is read once for a step, and that must be near the end of the hold.
            long slack = gauge.isManual() ? timing.holdNanos() / 4 : timing.readingSlackNanos(gauge.intervalNanos());
            // An indicator's jump would decide the step, so the step waits until it is known whose jump it is.
            boolean inQuestion = gauge.isInGrace() || (gauge.isQuestioned() && ofIndicator.test(gauge));
            // A jump that the spike filter still holds back may be the reading that matters.
            boolean early =
                    (gauge.seenNanos() < held.toNanos() - slack && !(gauge.isManual() && timing.holdNanos() == 0))
                            || (!Double.isNaN(gauge.withheld()) && gauge.seenNanos() < held.toNanos())
                            || inQuestion;
            Slot window = early ? null : window(gauge, timing, slack);
            if (window != null && lasting && ofIndicator.test(gauge) && mayHoldAJump(gauge, window)) {
                awaited.add(gauge);
            } else if (window != null) {
                windows.put(gauge.id, window);
                untilNanos = Math.max(untilNanos, window.to());
            } else if (gauge.fault() == null
                    && (lasting || !gauge.isManual())
                    && (lasting || inQuestion || gauge.seenNanos() < lastNanos)) {
                awaited.add(gauge);
            }
        }
        return awaited;
    }

    /** The end of a hold is uneven, and has not been searched for jumps yet. That takes a moment. */
    private static boolean mayHoldAJump(Signal gauge, Slot window) {
        return gauge.settledNanos() < window.to()
                && gauge.seenNanos() - window.to() < DistressRules.LAG_NANOS
                && !gauge.isSlow()
                && window.max() - window.min()
                        > DistressRules.jumpThreshold(Math.abs(window.mean()), gauge.noise(), 0, 0);
    }

    private @Nullable Slot window(Signal gauge, Timing timing, long slackNanos) {
        Slots slots = gauge.slots();
        if (timing.holdNanos() == 0) {
            return passWindow(gauge, timing);
        }
        Slot tail = slots.within(
                held.toNanos() - (gauge.isManual() ? slackNanos : Math.max(timing.tailNanos(), slackNanos)),
                held.toNanos());
        if (tail != null) {
            return tail;
        }
        Slot later = slots.after(held.toNanos() - 1);
        return later == null ? null : slots.within(later.from(), Math.min(lastNanos, later.to()));
    }

    /** What a gauge has given for a hold so far, without waiting for more. */
    static @Nullable Slot latestWindow(Signal gauge, CompletedHold held, Timing timing) {
        long from = timing.holdNanos() == 0
                ? held.fromNanos()
                : held.toNanos() - Math.max(timing.tailNanos(), timing.readingSlackNanos(gauge.intervalNanos()));
        return gauge.slots().within(from, held.toNanos() + timing.slotNanos());
    }

    /** A pass counts only if the gauge saw all of it. */
    private @Nullable Slot passWindow(Signal gauge, Timing timing) {
        long seen = held.fromNanos();
        for (Slot slot = gauge.slots().after(seen);
                slot != null && seen < held.toNanos();
                slot = gauge.slots().after(seen)) {
            if (slot.from() - seen > gauge.maxGapNanos()) {
                return null;
            }
            seen = slot.to();
        }
        return held.toNanos() - seen > gauge.maxGapNanos()
                ? null
                : gauge.slots().within(held.fromNanos(), held.toNanos() + timing.slotNanos());
    }

    /** A clock that is ahead would offer readings from before the hold as the hold's. */
    private static boolean isMistimed(Signal gauge) {
        for (Signal.Term part : gauge.parts()) {
            Fault fault = part.sensor().fault();
            if (fault != null && (fault.kind() == Kind.CLOCK_DIFFERS || fault.kind() == Kind.CLOCK_JUMP)) {
                return true;
            }
        }
        return false;
    }

    /** Why a gauge's reading for this step cannot be trusted; null if it can. */
    @Nullable
    String doubt(Signal gauge) {
        if (gauge.dropped()) {
            return null;
        }
        Fault suspicion = gauge.trust.blocking();
        if (suspicion != null) {
            return suspicion.text();
        }
        return windows.containsKey(gauge.id) || gauge.trust.isDoubted()
                ? null
                : gauge.name + " gave no reading for this step. Restore it and hold the load again, or drop it.";
    }
}
