package org.proofload.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Slots.Slot;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Section;
import org.proofload.plan.Words;

/** Follows one section's indicator: its running maximum, the top of its curve, and whether it rises as it must. */
final class SectionTrack {
    static final String KIND = "ratio-curve";
    private static final double WARN = 0.9;
    // The zero may rest on a single sample, so the first rise must clear the noise by more.
    private static final double FIRST_RISE_NOISE_MULTIPLE = 4;

    /** The indicator's present reading at a trusted step, and the gauge that gave it. */
    record Reading(double load, double value, IndicatorGauge gauge, long samples) {}

    final Section section;
    private final Loading loading;
    private final double offset;
    private final List<IndicatorGauge> gauges = new ArrayList<>();
    private final Set<IndicatorGauge> mattered = new HashSet<>();
    private boolean lost;

    SectionTrack(Section section, Rig rig, Loading loading, Journal journal, Latch latch) {
        this.section = section;
        this.loading = loading;
        Section.Indicator indicator = section.indicator();
        this.offset = indicator == null ? 0 : indicator.offset();
        if (indicator == null) {
            return;
        }
        for (Channel.Term term : indicator.weights()) {
            Signal signal = rig.signal(term.channel());
            String name = "the indicator of " + section.name() + " (" + signal.name + ")";
            Meter.Spec top = new Meter.Spec(
                    name, KIND, List.of(signal), indicator.ratio().top(), indicator.unit(), WARN, 0);
            IndicatorGauge gauge = new IndicatorGauge(
                    signal, term.factor(), offset, new Meter(top, journal, latch), rig, loading, journal);

            signal.watch(gauge);
            gauges.add(gauge);
        }
    }

    List<IndicatorGauge> gauges() {
        return gauges;
    }

    /** Lesser gauges cannot stand in for a dropped one that mattered, as they would flatter the section. */
    boolean hasIndicator() {
        return !lost && gauges.stream().anyMatch(gauge -> !gauge.signal.dropped());
    }

    /** Takes note of the gauges that have just been dropped. */
    void dropped(List<Signal> signals) {
        lost |= gauges.stream()
                .anyMatch(gauge -> signals.contains(gauge.signal)
                        && (mattered.contains(gauge)
                                || (overall() > 0 && gauge.largest().overall() >= overall() / 2)));
    }

    /** Gauges far below the indicator may rightly stall, as when a neighbouring crack opens. */
    boolean matters(IndicatorGauge gauge, double reading) {
        return gauge.weighted(reading) >= overall() / 2;
    }

    /** The indicator at a step, without the offset; a voiding cannot take it below the step's own readings. */
    double at(Trial trial) {
        double largest = trial.growth.largest(this);
        for (IndicatorGauge gauge : gauges) {
            Slot window = trial.windows.get(gauge.signal);
            double present = window == null ? 0 : gauge.present(window) + gauge.lift();
            largest = Math.max(largest, Math.max(present, gauge.largest().upTo(trial.untilNanos)));
        }
        return largest;
    }

    /** The largest weighted reading so far, without the offset. */
    double overall() {
        double largest = 0;
        for (IndicatorGauge gauge : gauges) {
            largest = Math.max(largest, gauge.largest().overall());
        }
        return largest;
    }

    double offset() {
        return offset;
    }

    /** The largest of the gauges' present readings; null if there are none. */
    @Nullable
    Reading reading(double load, Map<Signal, Slot> windows) {
        List<Reading> readings = new ArrayList<>();
        for (IndicatorGauge gauge : gauges) {
            Slot window = windows.get(gauge.signal);
            if (window != null && !gauge.signal.dropped()) {
                readings.add(new Reading(load, gauge.present(window), gauge, window.count));
            }
        }
        return readings.stream().max(Comparator.comparingDouble(Reading::value)).orElse(null);
    }

    /** Marks as suspect the gauge that is reversed, or that kept the indicator from rising. */
    void checkRise(Reading now, @Nullable Reading before, Map<Signal, Slot> windows) {
        String at = " at " + Words.quantity(now.load, loading.unit());
        for (IndicatorGauge gauge : gauges) {
            Slot window = windows.get(gauge.signal);
            if (window != null && now.value > 0 && gauge.present(window) >= now.value / 2) {
                mattered.add(gauge);
            }
            double least = Math.max(FIRST_RISE_NOISE_MULTIPLE * gauge.noise(), Math.abs(now.value) / 2);
            if (window != null && gauge.present(window) < -least && mayBeDoubted(gauge, now)) {
                gauge.signal.suspect(Condition.Kind.REVERSED, "moved the wrong way" + at);
                return;
            }
        }
        IndicatorGauge blamed = before == null || before.gauge.signal.dropped() ? now.gauge : before.gauge;
        double noise = now.gauge.noise();
        boolean risen = before == null
                ? now.value > FIRST_RISE_NOISE_MULTIPLE * noise
                : hasRisen(
                        before.load,
                        before.value,
                        now.load,
                        now.value,
                        noise * Math.max(1, 2 * Math.sqrt(2.0 / (double) now.samples)));
        if (!risen && mayBeDoubted(blamed, now)) {
            blamed.signal.suspect(ResponseCheck.kind(blamed.signal, false), "did not rise with the load" + at);
        }
    }

    private static boolean mayBeDoubted(IndicatorGauge gauge, Reading now) {
        return !gauge.signal.dropped() && !gauge.signal.isVouchedAt(now.load);
    }

    /** Whether a reading rose beyond its noise, and by a quarter of what the step before predicts. */
    static boolean hasRisen(double loadBefore, double before, double load, double reading, double noise) {
        double rise = reading - before;
        return rise > noise && rise >= ResponseCheck.LEAST_PART * before * (load / loadBefore - 1);
    }
}
