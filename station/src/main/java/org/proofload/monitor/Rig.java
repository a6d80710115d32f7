package org.proofload.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/** The plan's sensors and the signals made from them. */
final class Rig implements Sensor.Surroundings {
    private static final long CLOCK_DOUBT_NANOS = 60 * Nanos.SECOND;

    final Timing timing;
    final Signal load;
    final LoadCells cells;
    final ZeroCheck zeroCheck;
    private final Plan plan;
    private final Map<String, Signal> byName = new HashMap<>();
    private final Map<String, Sensor> sensorsByName = new HashMap<>();
    private final List<Signal> signals = new ArrayList<>();
    private final List<Sensor> sensors = new ArrayList<>();
    private final List<Combination> combinations = new ArrayList<>();
    private Set<Sensor> needed = Set.of();
    private long firstLoadNanos = Nanos.NEVER;
    private long firstLoadedNanos = Long.MAX_VALUE;

    Rig(Plan plan, Observer observer) {
        this.plan = plan;
        this.timing = Timing.of(plan.load());
        for (Channel channel : plan.channels().all()) {
            Signal signal = new Signal(channel.name(), channel.unit(), signals.size(), observer, timing);
            if (channel.derived()) {
                combine(signal, channel.terms(), (time, terms, sum) -> true);
            } else {
                Sensor sensor = new Sensor(channel, signal, timing, this);
                signal.madeOf(List.of(new Signal.Part(sensor, 1)));
                sensors.add(sensor);
                sensorsByName.put(channel.name(), sensor);
            }
            signals.add(signal);
            byName.put(channel.name(), signal);
        }
        this.load = new Signal("The load", plan.load().unit(), signals.size(), observer, timing);
        this.cells = new LoadCells(plan.load(), timing);
        combine(load, plan.load().cells(), cells);
        signals.add(load);
        this.zeroCheck = new ZeroCheck(this, plan.load());
        // Each cell is followed alone, as the total is unknown while one of them has no zero.
        double loaded = plan.load().unloadedBelow();
        for (Channel.Term cell : plan.load().cells()) {
            signal(cell.channel()).feed((time, value) -> noteLoad(time, value * cell.factor() > loaded));
        }
    }

    private void combine(Signal signal, List<Channel.Term> terms, Combination.Inspector inspector) {
        combinations.add(new Combination(
                signal,
                terms.stream().map(term -> signal(term.channel())).toList(),
                terms.stream().map(Channel.Term::factor).toList(),
                inspector));
    }

    private void noteLoad(long timeNanos, boolean loaded) {
        firstLoadNanos = firstLoadNanos == Nanos.NEVER ? timeNanos : firstLoadNanos;
        firstLoadedNanos = loaded ? Math.min(firstLoadedNanos, timeNanos) : firstLoadedNanos;
    }

    /** A zero taken under load would hide that much of the response for the rest of the test. */
    @Override
    public boolean mayZeroAt(long timeNanos) {
        return firstLoadedNanos == Long.MAX_VALUE
                || (timeNanos <= firstLoadedNanos && timeNanos >= firstLoadNanos - CLOCK_DOUBT_NANOS);
    }

    @Override
    public boolean isSteady(long fromNanos, long toNanos) {
        Slots.Slot loads = load.slots().within(fromNanos - timing.slotNanos(), toNanos + timing.slotNanos());
        return loads == null
                || loads.max - loads.min
                        <= plan.load().tolerance()
                                / 2
                                * Math.max(loads.max, plan.load().steps().get(0));
    }

    /** What the load cells read together when they were zeroed. */
    double loadAtZero() {
        double sum = 0;
        for (Signal.Part cell : load.parts()) {
            sum += cell.factor() * cell.sensor().zeroing.zero();
        }
        return sum;
    }

    /** The operator states that the structure is unloaded now. */
    void declareUnloaded() {
        firstLoadedNanos = Long.MAX_VALUE;
    }

    Signal signal(String planName) {
        return Objects.requireNonNull(byName.get(planName), planName);
    }

    /** The sensor that a frame means by this name. */
    @Nullable
    Sensor sensor(String name) {
        Sensor exact = sensorsByName.get(name);
        return exact != null
                ? exact
                : plan.channels()
                        .find(name)
                        .map(channel -> sensorsByName.get(channel.name()))
                        .orElse(null);
    }

    /** The plan's channels in order, and last the total load. */
    List<Signal> signals() {
        return signals;
    }

    List<Sensor> sensors() {
        return sensors;
    }

    /** The sensor whose clock is test time. */
    Sensor timekeeper() {
        return load.parts().get(0).sensor();
    }

    void flush() {
        for (Combination combination : combinations) {
            combination.flush();
        }
    }

    /** Works out anew which sensors the verdict depends on. */
    void findNeeded() {
        Set<Sensor> found = new HashSet<>();
        signals.stream()
                .filter(Signal::needed)
                .forEach(signal -> signal.parts().forEach(part -> found.add(part.sensor())));
        needed = found;
    }

    boolean isNeeded(Sensor sensor) {
        return needed.contains(sensor);
    }

    /** A channel and every signal derived from it. */
    List<Signal> dependents(Signal channel) {
        List<Signal> found = new ArrayList<>(List.of(channel));
        for (Channel candidate : plan.channels().all()) {
            if (candidate.terms().stream().anyMatch(term -> found.contains(signal(term.channel())))) {
                found.add(signal(candidate.name()));
            }
        }
        if (plan.load().cells().stream().anyMatch(cell -> found.contains(signal(cell.channel())))) {
            found.add(load);
        }
        return found;
    }

    /** Whether a signal's latest value is its value now. */
    boolean isPresent(Signal signal, long now) {
        return signal.parts().stream()
                .map(Signal.Part::sensor)
                .allMatch(sensor -> sensor.hasValidValue() && sensor.isZeroed() && !sensor.clock.isStale(now));
    }

    State.Channel view(Channel channel, long now) {
        Signal signal = signal(channel.name());
        Sensor lead = signal.parts().get(0).sensor();
        Condition fault = signal.fault();
        boolean measured = !channel.derived();
        String status = fault == null ? "ok" : fault.name();
        return new State.Channel(
                channel.name(),
                channel.kind().label(),
                channel.unit().symbol(),
                isPresent(signal, now) ? finite(signal.value()) : null,
                measured ? finite(lead.raw()) : null,
                measured ? finite(lead.zeroing.zero()) : null,
                lead.clock.hasData() ? signal.noise() : null,
                finite(1 / Nanos.seconds(signal.intervalNanos())),
                lead.clock.hasData() ? Nanos.seconds(now - lead.clock.arrivalNanos()) : null,
                measured ? isNeeded(lead) : signal.needed(),
                signal.dropped() ? "dropped" : status);
    }

    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
