package org.proofload.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Condition.Kind;
import org.proofload.monitor.Slots.Slot;

/** A step from the end of its hold until every gauge has given a reading for it that can be trusted. */
final class Trial {
    final Map<Signal, Slot> windows = new HashMap<>();
    final Map<SectionTrack, SectionTrack.Reading> readings = new HashMap<>();
    final long risingFromNanos;
    final Growth growth;
    double load;
    Held held;
    /** The time up to which the indicators' maxima count. */
    long untilNanos;

    List<Assessor.Finding> findings = List.of();
    List<String> doubts = List.of();
    boolean settled;

    @Nullable
    Step step;

    Trial(Held held, long risingFromNanos, Growth growth) {
        this.growth = growth;
        this.risingFromNanos = risingFromNanos;
        this.held = held;
        this.load = held.level;
        this.untilNanos = held.toNanos;
    }

    /** The level has been held again, which gives the gauges that had no reading another chance. */
    void retry(Held again) {
        held = again;
        load = Math.min(load, again.level);
        untilNanos = again.toNanos;
        windows.clear();
    }

    /** Takes the readings that have come, and returns the gauges that are still to deliver theirs. */
    List<Signal> collect(List<Signal> gauges, Timing timing) {
        List<Signal> awaited = new ArrayList<>();
        for (Signal gauge : gauges) {
            if (gauge.dropped() || windows.containsKey(gauge) || isMistimed(gauge)) {
                continue;
            }
            long slack = Math.min(timing.holdNanos(), gauge.intervalNanos() + gauge.intervalNanos() / 2);
            // A jump that the spike filter still holds back may be the reading that matters.
            boolean early = gauge.seenNanos() < held.toNanos - slack
                    || (!Double.isNaN(gauge.withheld()) && gauge.seenNanos() < held.toNanos);
            Slot window = early ? null : window(gauge, timing, slack);
            if (window != null) {
                windows.put(gauge, window);
                untilNanos = Math.max(untilNanos, window.to);
            } else if (gauge.fault() == null && (held.lasting || gauge.seenNanos() < held.lastNanos)) {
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
        Slot tail = slots.within(held.toNanos - Math.max(timing.tailNanos(), slackNanos), held.toNanos);
        if (tail != null) {
            return tail;
        }
        Slot later = slots.after(held.toNanos - 1);
        return later == null ? null : slots.within(later.from, Math.min(held.lastNanos, later.to));
    }

    /** A pass counts only if the gauge saw all of it. */
    private @Nullable Slot passWindow(Signal gauge, Timing timing) {
        long seen = held.fromNanos;
        for (Slot slot = gauge.slots().after(seen);
                slot != null && seen < held.toNanos;
                slot = gauge.slots().after(seen)) {
            if (slot.from - seen > gauge.maxGapNanos()) {
                return null;
            }
            seen = slot.to;
        }
        return held.toNanos - seen > gauge.maxGapNanos()
                ? null
                : gauge.slots().within(held.fromNanos, held.toNanos + timing.slotNanos());
    }

    /** A clock that is ahead would offer readings from before the hold as the hold's. */
    private static boolean isMistimed(Signal gauge) {
        for (Signal.Part part : gauge.parts()) {
            Condition fault = part.sensor().fault();
            if (fault != null && (Kind.CLOCK_DIFFERS.names(fault) || Kind.CLOCK_JUMP.names(fault))) {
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
        Condition suspicion = gauge.suspicion();
        if (suspicion != null) {
            return suspicion.text();
        }
        return windows.containsKey(gauge)
                ? null
                : gauge.name + " gave no reading for this step. Restore it and hold the load again, or drop it.";
    }
}
