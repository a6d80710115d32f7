package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.Fault.Kind;
import org.proofload.monitor.internal.rules.Timing;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.signal.Slots;

/** A step from the end of its hold until every gauge has given a reading for it that can be trusted. */
final class PendingStep {
    final Map<ChannelId, Slot> windows = new LinkedHashMap<>();
    /** By the section's name. */
    final Map<String, RiseRule.Reading> readings = new TreeMap<>();

    final IndicatorGrowth growth = new IndicatorGrowth();
    long risingFromNanos;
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

    static PendingStep of(CompletedHold held, boolean lasting, long risingFromNanos) {
        PendingStep pending = new PendingStep();
        pending.risingFromNanos = risingFromNanos;
        pending.load = held.level();
        pending.retry(held, lasting);
        return pending;
    }

    /** The level has been held again, which gives the gauges that had no reading another chance. */
    void retry(CompletedHold again, boolean lasts) {
        held = again;
        lasting = lasts;
        lastNanos = again.toNanos();
        load = Math.min(load, again.level());
        untilNanos = again.toNanos();
        windows.clear();
    }

    /** Takes the readings that have come, and returns the gauges that are still to deliver theirs. */
    List<Signal> collect(List<Signal> gauges, Timing timing) {
        List<Signal> awaited = new ArrayList<>();
        for (Signal gauge : gauges) {
            if (gauge.dropped() || windows.containsKey(gauge.id) || isMistimed(gauge)) {
                continue;
            }
            long slack = timing.readingSlackNanos(gauge.intervalNanos());
            // A jump that the spike filter still holds back may be the reading that matters.
            boolean early = gauge.seenNanos() < held.toNanos() - slack
                    || (!Double.isNaN(gauge.withheld()) && gauge.seenNanos() < held.toNanos());
            Slot window = early ? null : window(gauge, timing, slack);
            if (window != null) {
                windows.put(gauge.id, window);
                untilNanos = Math.max(untilNanos, window.to());
            } else if (gauge.fault() == null && (lasting || gauge.seenNanos() < lastNanos)) {
                awaited.add(gauge);
            }
        }
        return awaited;
    }

    private @Nullable Slot window(Signal gauge, Timing timing, long slackNanos) {
        Slots slots = gauge.slots();
        if (timing.holdNanos() == 0) {
            return passWindow(gauge, timing);
        }
        Slot tail = slots.within(held.toNanos() - Math.max(timing.tailNanos(), slackNanos), held.toNanos());
        if (tail != null) {
            return tail;
        }
        Slot later = slots.after(held.toNanos() - 1);
        return later == null ? null : slots.within(later.from(), Math.min(lastNanos, later.to()));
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
        Fault suspicion = gauge.suspicion();
        if (suspicion != null) {
            return suspicion.text();
        }
        return windows.containsKey(gauge.id)
                ? null
                : gauge.name + " gave no reading for this step. Restore it and hold the load again, or drop it.";
    }
}
