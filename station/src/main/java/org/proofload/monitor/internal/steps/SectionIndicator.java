package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.criteria.Limit;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.steps.RiseRule.Reading;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Section;
import org.proofload.plan.Words;

/** Follows one section's indicator: its running maximum, the top of its curve, and whether it rises as it must. */
final class SectionIndicator implements Part {

    final Section section;
    private final Loading loading;
    private final double offset;
    private final List<IndicatorGauge> gauges;
    private final int firstGauge;
    private Set<Integer> mattered = new LinkedHashSet<>();
    private boolean lost;

    /** @param firstGauge the number of its first gauge */
    SectionIndicator(
            Section section,
            int firstGauge,
            Rig rig,
            Loading loading,
            EventLog log,
            Function<Limit, LimitCheck> checker) {
        this.section = section;
        this.firstGauge = firstGauge;
        this.loading = loading;
        Section.Indicator indicator = section.indicator();
        this.offset = indicator == null ? 0 : indicator.offset();
        List<IndicatorGauge> made = new ArrayList<>();
        if (indicator != null) {
            for (Channel.Term term : indicator.weights()) {
                Signal signal = rig.signal(term.channel());
                String name = "the indicator of " + section.name() + " (" + signal.name + ")";
                Limit top = new Limit(
                        name,
                        Limit.Kind.RATIO_CURVE,
                        List.of(signal),
                        indicator.ratio().top(),
                        indicator.unit(),
                        LimitRules.CURVE_WARNING,
                        0);
                IndicatorGauge gauge = new IndicatorGauge(
                        firstGauge + made.size(), signal, term.factor(), offset, checker.apply(top), rig, loading, log);
                signal.watch(gauge);
                made.add(gauge);
            }
        }
        this.gauges = List.copyOf(made);
    }

    private IndicatorGauge gaugeOf(Reading reading) {
        return gauges.get(reading.gauge() - firstGauge);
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
                        && (mattered.contains(gauge.number)
                                || (overall() > 0
                                        && GaugeRules.matters(gauge.largest().overall(), overall()))));
    }

    /** Gauges far below the indicator may rightly stall, as when a neighbouring crack opens. */
    boolean matters(IndicatorGauge gauge, double reading) {
        return GaugeRules.matters(gauge.weighted(reading), overall());
    }

    /** The indicator at a step, without the offset; a voiding cannot take it below the step's own readings. */
    double at(PendingStep pending) {
        double largest = pending.growth.largest(this);
        for (IndicatorGauge gauge : gauges) {
            Slot window = pending.windows.get(gauge.signal.id);
            double present = window == null ? 0 : gauge.present(window) + gauge.lift();
            largest = Math.max(largest, Math.max(present, gauge.largest().upTo(pending.untilNanos)));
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
    Reading reading(double load, Map<ChannelId, Slot> windows) {
        List<Reading> readings = new ArrayList<>();
        for (IndicatorGauge gauge : gauges) {
            Slot window = windows.get(gauge.signal.id);
            if (window != null && !gauge.signal.dropped()) {
                readings.add(new Reading(load, gauge.present(window), gauge.number, window.count()));
            }
        }
        return readings.stream().max(Comparator.comparingDouble(Reading::value)).orElse(null);
    }

    /** Marks as suspect the gauge that is reversed, or that kept the indicator from rising. */
    void checkRise(Reading now, @Nullable Reading before, Map<ChannelId, Slot> windows) {
        String at = " at " + Words.quantity(now.load(), loading.unit());
        for (IndicatorGauge gauge : gauges) {
            Slot window = windows.get(gauge.signal.id);
            if (window != null && now.value() > 0 && GaugeRules.matters(gauge.present(window), now.value())) {
                mattered.add(gauge.number);
            }
            if (window != null
                    && GaugeRules.isReversed(gauge.present(window), now.value(), gauge.noise())
                    && mayBeDoubted(gauge, now)) {
                gauge.signal.suspect(Fault.Kind.REVERSED, "moved the wrong way" + at);
                return;
            }
        }
        IndicatorGauge blamed = gaugeOf(before == null || gaugeOf(before).signal.dropped() ? now : before);
        if (!RiseRule.hasRisen(before, now, gaugeOf(now).noise()) && mayBeDoubted(blamed, now)) {
            blamed.signal.suspect(ResponseCheck.kind(blamed.signal, false), "did not rise with the load" + at);
        }
    }

    private static boolean mayBeDoubted(IndicatorGauge gauge, Reading now) {
        return !gauge.signal.dropped() && !gauge.signal.isVouchedAt(now.load());
    }
}
