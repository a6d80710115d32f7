package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.criteria.Limit;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.ExpectedResponse;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;

/** Follows one section's indicator: its running maximum, the top of its curve, and what its readings may be used for. */
final class SectionIndicator implements Part {

    final Section section;
    /** Null if the section has no indicator. */
    final @Nullable IndicatorChecks checks;

    private final Plan plan;
    private final ModelChecks model;
    private final double offset;
    private final List<IndicatorGauge> gauges;
    /** The gauges that have been trusted at a step, and have always read far less than the indicator. */
    private Set<Integer> lesser = new LinkedHashSet<>();

    private Set<Integer> mattered = new LinkedHashSet<>();
    private boolean lost;

    /** @param firstGauge the number of its first gauge */
    SectionIndicator(
            Section section,
            int firstGauge,
            Rig rig,
            Plan plan,
            ModelChecks model,
            EventLog log,
            Function<Limit, LimitCheck> checker) {
        this.section = section;
        this.plan = plan;
        this.model = model;
        Section.Indicator indicator = section.indicator();
        this.checks = indicator == null ? null : new IndicatorChecks(plan, indicator);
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
                        firstGauge + made.size(), signal, term.factor(), offset, checker.apply(top), rig, plan, log);
                signal.watch(gauge);
                made.add(gauge);
            }
        }
        this.gauges = List.copyOf(made);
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
                                || !lesser.contains(gauge.number)
                                || gauge.signal.trust.isDoubted()
                                || GaugeRules.matters(gauge.largest().overall(), overall())));
    }

    boolean uses(Signal signal) {
        return gauges.stream().anyMatch(gauge -> gauge.signal.equals(signal));
    }

    /** Whether a gauge that reads this much is near enough to the indicator for a stall to flatter it. */
    boolean matters(Signal signal, double reading) {
        return gauges.stream()
                .anyMatch(gauge -> gauge.signal.equals(signal)
                        && (gauges.size() == 1 || GaugeRules.matters(Math.abs(gauge.weight()) * reading, overall())));
    }

    void noteWhatMatters(StepReadings readings) {
        for (IndicatorGauge gauge : gauges) {
            StepReadings.Reading reading = readings.of(gauge.signal.name);
            if (reading != null && checks != null) {
                (GaugeRules.matters(gauge.weight() * reading.value(), checks.value(readings)) ? mattered : lesser)
                        .add(gauge.number);
            }
        }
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

    /** Whether it has gauges, and nothing speaks against any of them now. */
    boolean isBelieved() {
        return hasIndicator()
                && gauges.stream().noneMatch(gauge -> gauge.signal.needed() && gauge.signal.trust.isDoubted());
    }

    /** What a step shows of the section, given the earlier steps at which the indicator was proof. */
    Finding finding(PendingStep pending, List<StepReadings> trusted) {
        if (checks == null) {
            return Finding.NONE;
        }
        if (hasIndicator() && gauges.stream().anyMatch(gauge -> pending.doubt(gauge.signal) != null)) {
            return new Finding(
                    checks.lead(pending.readings) == null ? null : at(pending) + offset, Finding.Standing.DOUBTED);
        }
        if (isBelieved() && gauges.stream().noneMatch(gauge -> pending.tainted.contains(gauge.signal.id))) {
            return new Finding(
                    at(pending) + offset,
                    checks.isShut(pending.readings) ? Finding.Standing.ASSUMED : Finding.Standing.MEASURED);
        }
        double reversed = gauges.stream()
                .filter(gauge -> gauge.signal.trust.misbehaviour() == Fault.Kind.REVERSED
                        && pending.windows.containsKey(gauge.signal.id))
                .mapToDouble(gauge -> -gauge.present(Objects.requireNonNull(pending.windows.get(gauge.signal.id))))
                .max()
                .orElse(0);
        return new Finding(
                assumed(pending.load, at(pending), trusted.isEmpty() ? reversed : 0, trusted),
                Finding.Standing.ASSUMED);
    }

    /**
     * A cautious indicator for when the gauges are not believed: the worst of what they read, the last trusted reading
     * scaled to the load, and the model's. Null if nothing is known but a doubted reading.
     */
    @Nullable
    Double assumed(double load, double read, double otherwiseKnown, List<StepReadings> trusted) {
        double known = otherwiseKnown;
        if (checks != null && !trusted.isEmpty()) {
            StepReadings last = trusted.get(trusted.size() - 1);
            known = Math.max(known, checks.value(last) * load / last.load());
        }
        for (IndicatorGauge gauge : gauges) {
            ExpectedResponse expected = gauge.signal.id.channel(plan).expected();
            double reading = expected == null ? Double.NaN : gauge.weight() * model.expected(expected, load);
            known = reading > known ? reading : known;
        }
        boolean onlyLost = read > 0 && gauges.stream().noneMatch(gauge -> gauge.signal.trust.isDoubted());
        return known > 0 || onlyLost ? Math.max(known, read) + offset : null;
    }

    /** The largest weighted reading up to a time, leaving out what is in question. Without the offset. */
    double upTo(long timeNanos) {
        double largest = 0;
        for (IndicatorGauge gauge : gauges) {
            largest = Math.max(largest, gauge.largest().upTo(Math.min(timeNanos, gauge.signal.settledNanos())));
        }
        return largest;
    }
}
