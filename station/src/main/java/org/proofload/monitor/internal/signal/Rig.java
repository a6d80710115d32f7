package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.rules.Timing;
import org.proofload.monitor.internal.rules.ZeroRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;

/** The plan's sensors and the signals made from them. */
public final class Rig implements Part, Sensor.Surroundings {
    public final Timing timing;
    public final Signal load;
    final Tap tap;
    public final LoadCells cells;
    public final ZeroCheck zeroCheck;
    private final Plan plan;
    private final Map<String, Signal> byName;
    private final Map<String, Sensor> sensorsByName;
    private final List<Signal> signals;
    private final List<Sensor> sensors;
    private final List<Combination> combinations;
    private final Set<Sensor> alwaysNeeded;
    private final Sensor timekeeper;
    /** By channel number. */
    private boolean[] needed = {};

    private long firstLoadNanos = Nanos.NEVER;
    private long firstLoadedNanos = Long.MAX_VALUE;

    public Rig(Plan plan, Tap tap) {
        this.tap = tap;
        this.plan = plan;
        this.timing = Timing.of(plan.load());
        Map<String, Signal> made = new LinkedHashMap<>();
        List<Sensor> measured = new ArrayList<>();
        List<Combination> sums = new ArrayList<>();
        Map<String, Signal.Need> needs = needs(plan);
        QuietRun run = new QuietRun(timing.slotNanos());
        for (Channel channel : plan.channels().all()) {
            Signal signal = new Signal(
                    new ChannelId(1 + made.size()),
                    channel.name(),
                    channel.unit(),
                    needs.getOrDefault(channel.name(), Signal.Need.NONE),
                    tap,
                    timing);
            if (channel.derived()) {
                sums.add(sum(signal, channel.terms(), made, (time, terms, sum) -> sum));
            } else {
                Sensor sensor = new Sensor(channel, signal, timing, this, run);
                signal.madeOf(List.of(new Signal.Term(sensor, 1)));
                measured.add(sensor);
            }
            made.put(channel.name(), signal);
        }
        this.load = new Signal(ChannelId.TOTAL_LOAD, "The load", plan.load().unit(), Signal.Need.ALWAYS, tap, timing);
        this.cells = new LoadCells(plan.load(), timing);
        // Typed loads, such as those of two trucks, have no shares to keep to.
        boolean typed =
                plan.channels().get(plan.load().cells().get(0).channel()).manual();
        sums.add(sum(load, plan.load().cells(), made, typed ? (time, terms, sum) -> sum : cells));
        // Map.copyOf would probe long for names that differ only in a number.
        this.byName = Collections.unmodifiableMap(made);
        this.signals = Stream.concat(made.values().stream(), Stream.of(load)).toList();
        this.sensors = List.copyOf(measured);
        this.sensorsByName = Collections.unmodifiableMap(
                measured.stream().collect(Collectors.toMap(sensor -> sensor.channel.name(), sensor -> sensor)));
        this.combinations = List.copyOf(sums);
        this.alwaysNeeded = signals.stream()
                .filter(signal -> signal.need == Signal.Need.ALWAYS)
                .flatMap(signal -> signal.parts().stream())
                .map(Signal.Term::sensor)
                .collect(Collectors.toUnmodifiableSet());
        this.timekeeper = Stream.concat(Stream.of(load), signals.stream().filter(Signal::needed))
                .flatMap(signal -> signal.parts().stream())
                .map(Signal.Term::sensor)
                .filter(sensor -> !sensor.channel.manual())
                .findFirst()
                .orElse(load.parts().get(0).sensor());
        this.zeroCheck = new ZeroCheck(this, plan.load());
        // Each cell is followed alone, as the total is unknown while one of them has no zero.
        double loaded = plan.load().unloadedBelow();
        for (Channel.Term cell : plan.load().cells()) {
            signal(cell.channel()).feed((time, value) -> noteLoad(time, value * cell.factor() > loaded));
        }
        findNeeded();
    }

    private static Map<String, Signal.Need> needs(Plan plan) {
        Map<String, Signal.Need> needs = new HashMap<>();
        for (Channel channel : plan.channels().all()) {
            if (channel.expected() != null
                    || ((DistressRules.showsDistress(channel) || channel.kind() == Channel.Kind.STRAIN)
                            && !channel.derived())) {
                needs.put(channel.name(), Signal.Need.WATCHED);
            }
        }
        for (Section section : plan.sections()) {
            Section.Indicator indicator = section.indicator();
            if (indicator != null) {
                indicator.weights().forEach(term -> needs.put(term.channel(), Signal.Need.EACH_STEP));
            }
        }
        plan.criteria().forEach(criterion -> criterion.channels().forEach(name -> needs.put(name, Signal.Need.ALWAYS)));
        CodeTest code = plan.code();
        if (code != null) {
            needs.put(code.deflection(), Signal.Need.ALWAYS);
        }
        return needs;
    }

    private static Combination sum(
            Signal signal, List<Channel.Term> terms, Map<String, Signal> made, Combination.Inspector inspector) {
        return new Combination(
                signal,
                terms.stream()
                        .map(term -> Objects.requireNonNull(made.get(term.channel())))
                        .toList(),
                terms.stream().map(Channel.Term::factor).toList(),
                inspector);
    }

    private void noteLoad(long timeNanos, boolean loaded) {
        firstLoadNanos = firstLoadNanos == Nanos.NEVER ? timeNanos : firstLoadNanos;
        firstLoadedNanos = loaded ? Math.min(firstLoadedNanos, timeNanos) : firstLoadedNanos;
    }

    /** A zero taken under load would hide that much of the response for the rest of the test. */
    @Override
    public boolean mayZeroAt(long timeNanos) {
        return firstLoadedNanos == Long.MAX_VALUE
                || (timeNanos <= firstLoadedNanos && timeNanos >= firstLoadNanos - ZeroRules.CLOCK_DOUBT_NANOS);
    }

    @Override
    public boolean isSteady(long fromNanos, long toNanos) {
        Slot loads = load.slots().within(fromNanos - timing.slotNanos(), toNanos + timing.slotNanos());
        return loads == null
                || loads.max() - loads.min()
                        <= LoadRules.steadyBand(
                                Math.max(loads.max(), plan.load().steps().get(0)),
                                plan.load().tolerance());
    }

    /** What the load cells read together when they were zeroed. */
    public double loadAtZero() {
        double sum = 0;
        for (Signal.Term cell : load.parts()) {
            sum += cell.factor() * cell.sensor().zeroing.zero();
        }
        return sum;
    }

    /** The operator states that the structure is unloaded now. */
    public void declareUnloaded() {
        firstLoadedNanos = Long.MAX_VALUE;
    }

    public Signal signal(String planName) {
        return Objects.requireNonNull(byName.get(planName), planName);
    }

    public Signal signal(ChannelId id) {
        return id.isTotalLoad() ? load : signals.get(id.number() - 1);
    }

    /** The sensor of a measured channel. */
    public Sensor sensor(ChannelId id) {
        return signal(id).parts().get(0).sensor();
    }

    /** The sensor that a frame means by this name. */
    @Nullable
    public Sensor sensor(String name) {
        Sensor exact = sensorsByName.get(name);
        return exact != null
                ? exact
                : plan.channels()
                        .find(name)
                        .map(channel -> sensorsByName.get(channel.name()))
                        .orElse(null);
    }

    /** The plan's channels and the total load. */
    public List<Signal> signals() {
        return signals;
    }

    public List<Sensor> sensors() {
        return sensors;
    }

    /** The sensor whose clock is test time: the first load cell or, if the load is typed in, the first logged gauge. */
    public Sensor timekeeper() {
        return timekeeper;
    }

    void flush() {
        for (Combination combination : combinations) {
            combination.flush();
        }
    }

    /** Starts or stops judging the gauges. The load is followed throughout. */
    public void watchGauges(boolean watching) {
        signals.forEach(signal -> signal.watching(watching || signal.equals(load)));
    }

    /** Goes on without these signals. */
    public void drop(List<Signal> dropped) {
        dropped.forEach(Signal::drop);
        findNeeded();
    }

    /** Takes on a signal that was left out until now. Only a gauge of an indicator must be zeroed without load. */
    public void join(Signal signal, boolean watched) {
        signal.join(watched);
        boolean ofIndicator = plan.sections().stream()
                .flatMap(section -> Stream.ofNullable(section.indicator()))
                .flatMap(indicator -> indicator.weights().stream())
                .anyMatch(term -> dependents(signal).contains(signal(term.channel())));
        if (!ofIndicator && !signal.id.channel(plan).derived()) {
            sensor(signal.id).zeroOnFirstData();
        }
        findNeeded();
    }

    private void findNeeded() {
        needed = new boolean[signals.size()];
        signals.stream()
                .filter(Signal::needed)
                .forEach(signal ->
                        signal.parts().forEach(part -> needed[part.sensor().id().number()] = true));
    }

    /** Whether the verdict depends on a sensor. */
    public boolean isNeeded(Sensor sensor) {
        return needed[sensor.id().number()];
    }

    /** Whether nothing needs a sensor from moment to moment. */
    boolean mayLag(Sensor sensor) {
        return !alwaysNeeded.contains(sensor);
    }

    /** A channel and every signal derived from it. */
    public List<Signal> dependents(Signal channel) {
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

    /** Whether it is the total load, or counts towards it. */
    public boolean feedsTheLoad(Signal signal) {
        return signal.sharesASensorWith(load) && dependents(signal).contains(load);
    }

    /** Whether a signal's latest value is its value now. */
    public boolean isPresent(Signal signal, long now) {
        for (Signal.Term part : signal.parts()) {
            Sensor sensor = part.sensor();
            if (!sensor.hasValidValue() || !sensor.isZeroed() || sensor.clock.isStale(now)) {
                return false;
            }
        }
        return true;
    }
}
