package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.signal.Slots;

/**
 * An indicator that goes on growing after a step, at no more than that step's load: in the hold, or in later cycles.
 * From the moment of a higher load on, what it reads belongs to the next step, even if that loading is broken off.
 */
final class IndicatorGrowth {
    private record Peak(int gauge, ChannelId channel, long timeNanos, double value) {}

    private final List<Peak> peaks = new ArrayList<>();
    /** By the gauge's number. */
    private final Map<Integer, Long> doneNanos = new TreeMap<>();

    private long heavierFromNanos = Long.MAX_VALUE;

    /** The load has gone above this step's tolerance. */
    void heavierAt(long timeNanos) {
        heavierFromNanos = Math.min(heavierFromNanos, timeNanos);
    }

    /** The step's findings, with each indicator that has grown raised to its new value. */
    List<Finding> findings(PendingStep step, List<SectionIndicator> sections, Rig rig, double tolerance) {
        List<Finding> findings = step.findings;
        for (int i = 0; i < findings.size(); i++) {
            SectionIndicator section = sections.get(i);
            Double before = findings.get(i).indicator();
            boolean grown = false;
            for (IndicatorGauge gauge : section.gauges()) {
                grown |= before != null
                        && !gauge.signal.dropped()
                        && follow(gauge, step, before - section.offset(), rig, tolerance);
            }
            if (grown) {
                findings = new ArrayList<>(findings);
                findings.set(
                        i,
                        new Finding(
                                section.at(step) + section.offset(),
                                findings.get(i).standing()));
            }
        }
        return findings;
    }

    /** Looks through a gauge's new readings, and says whether one is clearly above the value that was assessed. */
    private boolean follow(IndicatorGauge gauge, PendingStep pending, double assessed, Rig rig, double tolerance) {
        // The load is looked at on both sides of a reading, in case the gauge leads or lags it.
        long margin = rig.timing.gapNanos();
        Slots slots = gauge.signal.slots();
        double largest = assessed;
        for (Slot slot = slots.after(doneNanos.getOrDefault(gauge.number, pending.untilNanos));
                slot != null
                        && slot.to() < heavierFromNanos
                        && slot.to() <= gauge.signal.settledNanos()
                        && slot.from() + rig.timing.slotNanos() + margin <= rig.load.seenNanos();
                slot = slots.after(slot.from())) {
            doneNanos.put(gauge.number, slot.from());
            double value = gauge.highest(slot) - GaugeRules.leastResponse(gauge.noise());
            Slot loads = GaugeRules.hasGrown(value, largest, 0)
                    ? rig.load.slots().within(slot.from() - margin, slot.to() + margin)
                    : null;
            double above = loads == null ? Double.POSITIVE_INFINITY : Math.max(0, loads.max() / pending.load - 1);
            if (above <= tolerance && GaugeRules.hasGrown(value, largest, above)) {
                largest = gauge.highest(slot);
                peaks.add(new Peak(gauge.number, gauge.signal.id, slot.from(), largest));
            }
        }
        return largest > assessed;
    }

    double largest(SectionIndicator section) {
        return peaks.stream()
                .filter(peak -> section.gauges().stream().anyMatch(gauge -> gauge.number == peak.gauge))
                .mapToDouble(Peak::value)
                .max()
                .orElse(0);
    }

    /** Forgets a voided stretch, and looks again at the readings that it had overshadowed. */
    void forget(List<ChannelId> channels, long fromNanos, long toNanos) {
        peaks.removeIf(
                peak -> channels.contains(peak.channel) && peak.timeNanos >= fromNanos && peak.timeNanos <= toNanos);
        doneNanos.clear();
    }
}
