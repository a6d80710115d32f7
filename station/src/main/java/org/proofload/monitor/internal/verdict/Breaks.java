package org.proofload.monitor.internal.verdict;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.Course;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.ZeroRules;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.signal.FrameReception;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.SignalStage;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/** Suspends the test for a break, such as a night, and checks the zeros afterwards. */
final class Breaks implements Part {
    private final Loading loading;
    private final Rig rig;
    private final FrameReception reception;
    private final LoadPath path;
    private final EventLog log;
    private List<Course.Break> breaks = new ArrayList<>();
    private boolean suspended;
    private long resumedNanos = Nanos.NEVER;

    /** What each channel read when the break began, until it has been checked. */
    private Map<ChannelId, Double> before = new LinkedHashMap<>();

    private Map<ChannelId, Fault> drifted = new LinkedHashMap<>();

    Breaks(Loading loading, SignalStage signals, LoadPath path, EventLog log) {
        this.loading = loading;
        this.rig = signals.rig;
        this.reception = signals.reception;
        this.path = path;
        this.log = log;
    }

    boolean isSuspended() {
        return suspended;
    }

    /** Whether the test is suspended, or its zeros have yet to be checked. */
    boolean isPaused() {
        return suspended || !before.isEmpty();
    }

    int count() {
        return breaks.size();
    }

    void suspend() {
        suspended = true;
        breaks.add(new Course.Break(testTime(), null));
        for (Sensor sensor : rig.sensors()) {
            if (sensor.signal.isWatched() || rig.isNeeded(sensor)) {
                before.putIfAbsent(sensor.id(), sensor.signal.value());
                sensor.rest();
            }
        }
        before.values().removeIf(value -> value.isNaN());
        reception.onBreak(true);
    }

    void resume() {
        suspended = false;
        resumedNanos = log.now();
        Course.Break last = breaks.get(breaks.size() - 1);
        Instant now = testTime();
        breaks.set(breaks.size() - 1, new Course.Break(last.from(), now.isBefore(last.from()) ? last.from() : now));
    }

    private Instant testTime() {
        return Nanos.instant(reception.testNanosAt(log.now()));
    }

    /** The channels that the zero check still waits for. A dial gauge must be read anew. */
    List<String> awaited() {
        return before.keySet().stream()
                .map(rig::sensor)
                .filter(sensor -> rig.isNeeded(sensor) && !isFresh(sensor))
                .map(sensor -> sensor.channel.name())
                .toList();
    }

    private boolean isFresh(Sensor sensor) {
        boolean typedLoad = sensor.channel.manual() && sensor.channel.kind() == Channel.Kind.LOAD;
        return typedLoad || (rig.isPresent(sensor.signal, log.now()) && sensor.clock.arrivalNanos() >= resumedNanos);
    }

    /** Checks the zeros as soon as every needed sensor is back. */
    void update() {
        drifted.keySet().removeIf(id -> rig.signal(id).dropped());
        if (suspended || before.isEmpty() || !awaited().isEmpty()) {
            return;
        }
        List<LogEvent.ZerosChecked.Drift> drifts = new ArrayList<>();
        before.forEach((id, then) -> {
            Sensor sensor = rig.sensor(id);
            if (isFresh(sensor) && !sensor.signal.dropped()) {
                drifts.add(check(sensor, then));
            }
        });
        before = new LinkedHashMap<>();
        reception.onBreak(false);
        rig.signals().forEach(Signal::zeroed);
        log.add(new LogEvent.ZerosChecked(drifts));
    }

    private LogEvent.ZerosChecked.Drift check(Sensor sensor, double then) {
        Signal signal = sensor.signal;
        double now = signal.value();
        double largest = sensor.channel.kind() == Channel.Kind.LOAD
                ? path.peak() / loading.cells().size() * loading.unit().factorTo(signal.unit)
                : sensor.largestBeforeRest();
        boolean tooFar = ZeroRules.hasDrifted(
                then, now, largest, GaugeRules.realChange(signal.noise(), GaugeRules.leastChange(sensor.channel)));
        if (tooFar && sensor.channel.zeroed()) {
            drifted.put(
                    sensor.id(),
                    Fault.Kind.ZERO_DRIFT.on(
                            signal.name,
                            signal.name + " reads " + Words.quantity(now, signal.unit) + " after the break, and read "
                                    + Words.number(then)
                                    + " before it. Make sure that there is no load, then zero it. It then goes on from its earlier reading.",
                            rig.isNeeded(sensor)));
        }
        return new LogEvent.ZerosChecked.Drift(signal.name, signal.unit, then, now, tooFar);
    }

    void zeroed(List<Sensor> sensors) {
        sensors.forEach(sensor -> drifted.remove(sensor.id()));
    }

    /** Whether a needed gauge has drifted, so that its readings must not be judged yet. */
    boolean hasDrift() {
        return !drifted.isEmpty() && drifted.values().stream().anyMatch(Fault::blocking);
    }

    /** In a break a silent sensor is no fault. Only the station's own faults stay. */
    void filter(List<Fault> faults) {
        if (isPaused()) {
            faults.removeIf(fault -> fault.kind().passesWithABreak());
        }
        faults.addAll(drifted.values());
    }

    List<Course.Break> all() {
        return List.copyOf(breaks);
    }
}
