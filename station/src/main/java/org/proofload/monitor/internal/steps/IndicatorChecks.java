package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;

/** Asks of a step's readings whether sound gauges could have given them. A live test and a table both ask here. */
public final class IndicatorChecks {
    /** A gauge's weighted reading. */
    private record Gauge(Channel channel, double value, double secant, double scatter, double leastChange) {
        double real() {
            return GaugeRules.realChange(scatter, leastChange);
        }
    }

    private final Plan plan;
    private final Section.Indicator indicator;
    private final boolean ofCracks;

    public IndicatorChecks(Plan plan, Section.Indicator indicator) {
        this.plan = plan;
        this.indicator = indicator;
        this.ofCracks = indicator.weights().stream()
                .allMatch(term -> plan.channels().get(term.channel()).kind() == Channel.Kind.CRACK_WIDTH);
    }

    /** A crack may stay shut. That is no fault, but a dead gauge reads the same, so it proves nothing. */
    public boolean isShut(StepReadings now) {
        return ofCracks && gauges(now).stream().allMatch(gauge -> gauge.value <= gauge.real());
    }

    /** The largest weighted reading, without the offset; 0 if there is none. */
    public double value(StepReadings readings) {
        return gauges(readings).stream().mapToDouble(Gauge::value).max().orElse(0);
    }

    /** The gauges that misbehave, given the earlier steps at which the indicator was trusted. */
    public List<Objection> misbehaviour(StepReadings now, List<StepReadings> earlier) {
        List<Objection> found = new ArrayList<>();
        List<Gauge> gauges = gauges(now);
        Gauge lead =
                gauges.stream().max(Comparator.comparingDouble(Gauge::value)).orElse(null);
        for (Gauge gauge : gauges) {
            Objection objection = lead == null ? null : objection(gauge, lead, now, earlier);
            if (objection != null) {
                found.add(objection);
            }
        }
        if (found.isEmpty() && ofCracks && !earlier.isEmpty()) {
            found.addAll(stalledCracks(gauges, now, earlier.get(earlier.size() - 1)));
        }
        return found;
    }

    private @Nullable Objection objection(Gauge gauge, Gauge lead, StepReadings now, List<StepReadings> earlier) {
        String name = gauge.channel.name();
        String at = " at " + Words.quantity(now.load(), plan.load().unit());
        if (GaugeRules.isReversed(gauge.value, Math.max(0, lead.value), gauge.real())) {
            return new Objection(name, Fault.Kind.REVERSED, "moved the wrong way" + at);
        }
        if (gauge.channel.kind() == Channel.Kind.CRACK_WIDTH) {
            Gauge before = earlier.isEmpty() ? null : gauge(gauge.channel, earlier.get(earlier.size() - 1));
            boolean fell = before != null
                    && before.value > 2 * before.real()
                    && GaugeRules.matters(before.value, value(earlier.get(earlier.size() - 1)))
                    && GaugeRules.hasFallenOff(before.value, gauge.value);
            return fell ? new Objection(name, Fault.Kind.LOOSE, "has lost over half of its reading" + at) : null;
        }
        if (lead.value <= lead.real()) {
            return new Objection(name, Fault.Kind.LOOSE, "did not rise with the load" + at);
        }
        if (GaugeRules.isDeadBeside(gauge.value, lead.value)
                || (Math.abs(gauge.value) <= gauge.real() && !GaugeRules.matters(gauge.real(), lead.value))) {
            return new Objection(
                    name, Fault.Kind.LOOSE, "did not respond" + at + ", while " + lead.channel.name() + " did");
        }
        for (int i = earlier.size() - 1; i >= 0; i--) {
            StepReadings then = earlier.get(i);
            Gauge before = gauge(gauge.channel, then);
            if (before == null || !GaugeRules.matters(before.value, value(then)) || then.load() >= now.load()) {
                continue;
            }
            if (i == earlier.size() - 1 && hasStalled(before, then.load(), gauge.value - before.value, now.load(), 0)) {
                return new Objection(name, Fault.Kind.LOOSE, "did not rise with the load" + at);
            }
            double due = before.secant * now.load();
            if (due - gauge.secant * now.load() > gauge.real()
                    && GaugeRules.stiffens(gauge.secant / before.secant, deflectionRatio(gauge.channel, then, now))) {
                return new Objection(
                        name,
                        Fault.Kind.LOOSE,
                        "reads " + Words.percent(1 - gauge.secant / before.secant) + " less for its load" + at
                                + " than at "
                                + Words.quantity(then.load(), plan.load().unit())
                                + ", though the structure has not stiffened. A crack may have opened beside it");
            }
        }
        return null;
    }

    /** A crack stops when its neighbour opens. So it is enough that one of them has risen. */
    private List<Objection> stalledCracks(List<Gauge> gauges, StepReadings now, StepReadings then) {
        Gauge widest = gauges(then).stream()
                .max(Comparator.comparingDouble(Gauge::value))
                .orElse(null);
        double rise = Double.NEGATIVE_INFINITY;
        for (Gauge gauge : gauges) {
            Gauge before = gauge(gauge.channel, then);
            rise = before == null ? rise : Math.max(rise, gauge.value - before.value);
        }
        return widest != null
                        && Double.isFinite(rise)
                        && hasStalled(widest, then.load(), rise, now.load(), widest.leastChange)
                ? List.of(new Objection(
                        widest.channel.name(),
                        Fault.Kind.LOOSE,
                        "did not rise with the load at "
                                + Words.quantity(now.load(), plan.load().unit())))
                : List.of();
    }

    private static boolean hasStalled(Gauge before, double loadBefore, double rise, double load, double leastMargin) {
        return GaugeRules.hasStalled(
                rise,
                before.secant * (load - loadBefore),
                Math.max(leastMargin, GaugeRules.marginBetweenSteps(before.scatter)));
    }

    /** How the largest other deflection has changed for its load; 1 if there is none. */
    private double deflectionRatio(Channel own, StepReadings then, StepReadings now) {
        double largest = 0;
        double ratio = 1;
        for (Channel channel : plan.channels().all()) {
            StepReadings.Reading before = then.of(channel.name());
            StepReadings.Reading after = now.of(channel.name());
            if (channel.kind() != Channel.Kind.DISPLACEMENT || channel.equals(own) || before == null || after == null) {
                continue;
            }
            double size = Math.abs(before.value()) * channel.unit().inSi();
            if (size > largest
                    && Math.abs(before.value())
                            > GaugeRules.realChange(before.scatter(), GaugeRules.leastChange(channel))) {
                largest = size;
                ratio = after.secant() / before.secant();
            }
        }
        return ratio;
    }

    private List<Gauge> gauges(StepReadings readings) {
        return indicator.weights().stream()
                .map(term -> gauge(term, readings))
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable Gauge gauge(Channel channel, StepReadings readings) {
        return gauges(readings).stream()
                .filter(gauge -> gauge.channel.equals(channel))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Gauge gauge(Channel.Term term, StepReadings readings) {
        StepReadings.Reading reading = readings.of(term.channel());
        Channel channel = plan.channels().get(term.channel());
        double size = Math.abs(term.factor());
        return reading == null
                ? null
                : new Gauge(
                        channel,
                        term.factor() * reading.value(),
                        term.factor() * reading.secant(),
                        size * reading.scatter(),
                        size * GaugeRules.leastChange(channel));
    }

    /** The gauge that gives the indicator. */
    public @Nullable String lead(StepReadings readings) {
        return gauges(readings).stream()
                .max(Comparator.comparingDouble(Gauge::value))
                .map(gauge -> gauge.channel.name())
                .orElse(null);
    }
}
