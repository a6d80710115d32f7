package org.proofload.monitor.internal.verdict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Action;
import org.proofload.monitor.Command;
import org.proofload.monitor.Course;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.TypingRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.SignalStage;
import org.proofload.monitor.internal.signal.TypedValues;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.plan.Words;

/** Takes typed values. One that looks like a typing error is held back until it is typed again, or put right. */
final class TypedEntries implements Part {
    private record Taken(double load, double reading, double secant) {}

    private final Plan plan;
    private final Rig rig;
    private final TypedValues typed;
    private final LoadSchedule schedule;
    private List<Course.Entry> entries = new ArrayList<>();
    private Map<String, Double> held = new TreeMap<>();
    private Map<String, Fault> queries = new TreeMap<>();
    private Map<String, Taken> taken = new TreeMap<>();

    TypedEntries(Plan plan, SignalStage signals, LoadSchedule schedule) {
        this.plan = plan;
        this.rig = signals.rig;
        this.typed = signals.typed;
        this.schedule = schedule;
    }

    /** Why these values cannot be taken; null if they can. */
    @Nullable
    String refusal(Map<String, Double> values) {
        List<String> manual = plan.channels().all().stream()
                .filter(Channel::manual)
                .map(Channel::name)
                .toList();
        if (manual.isEmpty()) {
            return "The plan has no manual channel. Give a channel 'entry: manual'.";
        }
        if (values.isEmpty()) {
            return "Give a value for at least one of " + String.join(", ", manual) + ".";
        }
        for (var each : values.entrySet()) {
            Channel channel =
                    plan.channels().find(each.getKey()).filter(Channel::manual).orElse(null);
            if (channel == null) {
                return Spelling.quote(each.getKey()) + " is no manual channel. "
                        + Spelling.remedy(each.getKey(), manual) + ".";
            }
            if (Double.isNaN(sensor(channel.name()).range.calibrated(each.getValue()))) {
                return Words.number(each.getValue()) + " is outside the range of " + channel.name()
                        + ". Read it again.";
            }
        }
        if (named(values).size() < values.size()) {
            return "A channel is named twice. Give one value for each.";
        }
        return typed.hasAClock()
                ? null
                : rig.timekeeper().channel.name()
                        + " has sent no data yet, so the entry has no time. Start the logger first.";
    }

    /** Under the names as the plan spells them. */
    Map<String, Double> named(Map<String, Double> values) {
        Map<String, Double> named = new TreeMap<>();
        values.forEach((name, value) -> named.put(plan.channels().get(name).name(), value));
        return named;
    }

    String words(Map<String, Double> values) {
        return named(values).entrySet().stream()
                .map(each -> each.getKey() + " "
                        + BigDecimal.valueOf(each.getValue())
                                .stripTrailingZeros()
                                .toPlainString() + unit(each.getKey()))
                .collect(Collectors.joining(", "));
    }

    /** A calibrated channel's raw value has a unit that the plan does not name. */
    private String unit(String name) {
        Channel channel = plan.channels().get(name);
        return channel.calibration().gain() == 1 ? " " + channel.unit() : "";
    }

    /** @param firstValues those that a correction has replaced. A corrected value is not queried */
    void take(Command command, Map<String, Double> firstValues, long now) {
        Map<String, Double> values = named(command.values());
        Set<String> confirmed = new HashSet<>(firstValues.keySet());
        queries.keySet().stream()
                .filter(name -> Objects.equals(values.get(name), held.get(name)))
                .forEach(confirmed::add);
        held.putAll(values);
        double load = loadWith(held);
        queries.keySet().removeAll(values.keySet());
        for (String name : values.keySet()) {
            String why = confirmed.contains(name) ? null : unlikely(name, load);
            if (why != null) {
                queries.put(
                        name,
                        Fault.Kind.QUERIED.on(
                                name,
                                words(Map.of(name, Objects.requireNonNull(held.get(name))))
                                        + " looks like a typing error: " + why
                                        + ". Type the same value again to confirm it, or type the right one.",
                                true));
            }
        }
        entries.add(new Course.Entry(
                Nanos.instant(command.arrivalNanos()),
                command.by(),
                command.reason(),
                values,
                firstValues,
                !queries.isEmpty()));
        if (entries.size() > Bounds.ENTRIES) {
            entries.remove(0);
        }
        if (queries.isEmpty()) {
            typed.enter(held, now);
            held.keySet().forEach(name -> remember(name, load));
            held = new TreeMap<>();
        }
    }

    private double loadWith(Map<String, Double> values) {
        double load = 0;
        for (Signal.Term cell : rig.load.parts()) {
            Double raw = values.get(cell.sensor().channel.name());
            load += cell.factor() * (raw == null ? cell.sensor().signal.value() : zeroed(cell.sensor(), raw));
        }
        return load;
    }

    private static double zeroed(Sensor sensor, double raw) {
        return sensor.range.calibrated(raw) - sensor.zeroing.zero();
    }

    private @Nullable String unlikely(String name, double load) {
        Sensor sensor = sensor(name);
        if (rig.dependents(sensor.signal).contains(rig.load)) {
            Double next = schedule.nextAbove(schedule.highest());
            double cleared = next == null ? schedule.highest() : next;
            if (load < -plan.load().unloadedBelow()) {
                return "the load is below zero";
            }
            return load > DistressRules.FAR_ABOVE * cleared
                    ? "the load is far above the cleared "
                            + Words.quantity(cleared, plan.load().unit())
                    : null;
        }
        double reading = zeroed(sensor, Objects.requireNonNull(held.get(name)));
        Taken last = taken.get(name);
        double leastChange = DistressRules.leastJump(sensor.channel);
        String change = "it is " + Words.quantity(reading, sensor.channel.unit()) + " from the zero";
        if (last == null || Math.abs(last.secant) * schedule.first() <= leastChange || Double.isNaN(load)) {
            boolean far = plan.criteria().stream()
                    .anyMatch(each -> each.kind().isDirect()
                            && each.channels().contains(name)
                            && TypingRules.isFarBeyond(reading, each.limit()));
            return far ? change + ", far beyond its limit" : null;
        }
        double sign = Math.signum(last.secant);
        boolean unlikely = TypingRules.isUnlikely(
                sign * reading,
                Math.abs(last.reading),
                Math.abs(last.secant) * load,
                load < last.load * (1 - plan.load().tolerance()),
                leastChange + Math.abs(last.secant) * plan.load().unloadedBelow());
        return unlikely
                ? change + ", after " + Words.quantity(last.reading, sensor.channel.unit()) + " at "
                        + Words.quantity(last.load, plan.load().unit())
                : null;
    }

    private void remember(String name, double load) {
        Sensor sensor = sensor(name);
        Taken last = taken.get(name);
        double reading = sensor.signal.value();
        if (DistressRules.leastJump(sensor.channel) > 0 && Double.isFinite(reading + load)) {
            taken.put(
                    name,
                    new Taken(
                            load,
                            reading,
                            schedule.isSeating(load) ? (last == null ? 0 : last.secant) : reading / load));
        }
    }

    private Sensor sensor(String name) {
        return Objects.requireNonNull(rig.sensor(name));
    }

    void addTo(List<Fault> faults) {
        faults.addAll(queries.values());
    }

    List<Course.Entry> entries() {
        return List.copyOf(entries);
    }

    /** When each manual gauge must next be read, given the order that stands. */
    List<Course.Due> due(Action action, boolean awaited) {
        boolean timed = action.kind() == Action.Kind.HOLD || action.kind() == Action.Kind.WAIT;
        List<Course.Due> due = new ArrayList<>();
        for (Sensor sensor : rig.sensors()) {
            String name = sensor.channel.name();
            if (sensor.channel.manual() && !sensor.signal.dropped() && sensor.channel.kind() != Channel.Kind.LOAD) {
                Double seconds = !sensor.hasValidValue() || queries.containsKey(name) || awaited
                        ? Double.valueOf(0)
                        : timed ? action.seconds() : null;
                due.add(new Course.Due(
                        name,
                        sensor.channel.unit().symbol(),
                        seconds == null || seconds > Nanos.seconds(rig.timing.slotNanos())
                                ? seconds
                                : Double.valueOf(0)));
            }
        }
        return due;
    }
}
