package org.proofload.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.Slots.Slot;

/**
 * An indicator that goes on growing after a step, at no more than that step's load: in the hold, or in later cycles.
 * What it reads under a higher load belongs to the next step, even if that loading is broken off.
 */
final class Growth {
    private static final double LEAST_GROWTH = 0.01;
    private static final double NOISE_MULTIPLE = 4;
    // Near failure an indicator may grow about three times as fast as the load does.
    private static final double STEEPEST_RESPONSE = 3;

    private record Peak(IndicatorGauge gauge, long timeNanos, double value) {}

    private final Rig rig;
    private final double tolerance;
    private final List<Peak> peaks = new ArrayList<>();
    private final Map<IndicatorGauge, Long> doneNanos = new HashMap<>();

    Growth(Rig rig, double tolerance) {
        this.rig = rig;
        this.tolerance = tolerance;
    }

    /** Looks through a gauge's new readings, and says whether one is clearly above the value that was assessed. */
    boolean follow(IndicatorGauge gauge, Trial trial, double assessed) {
        // The load is looked at on both sides of a reading, in case the gauge leads or lags it.
        long margin = rig.timing.gapNanos();
        Slots slots = gauge.signal.slots();
        double largest = assessed;
        for (Slot slot = slots.after(doneNanos.getOrDefault(gauge, trial.untilNanos));
                slot != null && slot.from + rig.timing.slotNanos() + margin <= rig.load.seenNanos();
                slot = slots.after(slot.from)) {
            doneNanos.put(gauge, slot.from);
            double value = gauge.highest(slot) - NOISE_MULTIPLE * gauge.noise();
            Slot loads = value > largest * (1 + LEAST_GROWTH)
                    ? rig.load.slots().within(slot.from - margin, slot.to + margin)
                    : null;
            double above = loads == null ? Double.POSITIVE_INFINITY : Math.max(0, loads.max / trial.load - 1);
            if (above <= tolerance && value > largest * (1 + LEAST_GROWTH + STEEPEST_RESPONSE * above)) {
                largest = gauge.highest(slot);
                peaks.add(new Peak(gauge, slot.from, largest));
            }
        }
        return largest > assessed;
    }

    double largest(SectionTrack section) {
        return peaks.stream()
                .filter(peak -> section.gauges().contains(peak.gauge))
                .mapToDouble(Peak::value)
                .max()
                .orElse(0);
    }

    /** Forgets a voided stretch, and looks again at the readings that it had overshadowed. */
    void forget(List<Signal> signals, long fromNanos, long toNanos) {
        peaks.removeIf(peak -> signals.contains(peak.gauge.signal)
                && peak.timeNanos >= fromNanos - rig.timing.slotNanos()
                && peak.timeNanos <= toNanos);
        doneNanos.clear();
    }
}
