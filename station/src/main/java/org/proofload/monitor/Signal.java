package org.proofload.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Unit;

/** The zeroed readings of a sensor, a derived channel or the total load, and whoever listens to them. */
final class Signal {
    /** A sensor's part in a signal. */
    record Part(Sensor sensor, double factor) {}

    final String name;
    final Unit unit;
    private final int index;
    private final Observer observer;
    private final Timing timing;
    private List<Part> parts = List.of();
    private Sink[] combinations = {};
    private Sink[] watchers = {};
    private boolean watching;
    private @Nullable Slots slots;
    private long seenNanos = Nanos.NEVER;
    private double value = Double.NaN;
    private double extreme;
    private long lateNanos = Nanos.NEVER;
    private double lateValue;
    private @Nullable Condition suspicion;
    private double vouchedUpTo = Double.NEGATIVE_INFINITY;
    private boolean dropped;

    Signal(String name, Unit unit, int index, Observer observer, Timing timing) {
        this.name = name;
        this.unit = unit;
        this.index = index;
        this.observer = observer;
        this.timing = timing;
    }

    void madeOf(List<Part> sensors) {
        parts = List.copyOf(sensors);
    }

    List<Part> parts() {
        return parts;
    }

    /** Adds a listener that derives another signal, and so listens before the test starts too. */
    void feed(Sink combination) {
        combinations = appended(combinations, combination);
    }

    /** Adds a listener for the running test. */
    void watch(Sink watcher) {
        watchers = appended(watchers, watcher);
    }

    private static Sink[] appended(Sink[] sinks, Sink sink) {
        Sink[] longer = Arrays.copyOf(sinks, sinks.length + 1);
        longer[sinks.length] = sink;
        return longer;
    }

    /** The recent past, which is kept from the first call on. */
    Slots slots() {
        if (slots == null) {
            slots = new Slots(timing.slotNanos());
            watch(slots);
        }
        return slots;
    }

    /** Whether the verdict depends on it. */
    boolean needed() {
        return watchers.length > 0 && !dropped;
    }

    void startWatching() {
        watching = !dropped;
    }

    void push(long timeNanos, double reading) {
        seenNanos = timeNanos;
        if (!Double.isNaN(reading)) {
            value = reading;
            extreme = Math.abs(reading) > Math.abs(extreme) ? reading : extreme;
        }
        observer.reading(index, timeNanos, reading);
        if (watching) {
            for (Sink watcher : watchers) {
                watcher.accept(timeNanos, reading);
            }
        }
        for (Sink combination : combinations) {
            combination.accept(timeNanos, reading);
        }
    }

    /** Works out this signal from the late readings of its sensors, if all of them are there. */
    void pushLate(long[] timesNanos, Map<Sensor, double[]> readings) {
        if (!watching || watchers.length == 0 || parts.stream().noneMatch(part -> readings.containsKey(part.sensor))) {
            return;
        }
        double[] sum = new double[timesNanos.length];
        for (Part part : parts) {
            double[] late = readings.get(part.sensor);
            if (late == null) {
                return;
            }
            for (int i = 0; i < sum.length; i++) {
                sum[i] += i < late.length ? part.factor * late[i] : Double.NaN;
            }
        }
        boolean adjoins = Math.abs(timesNanos[0] - lateNanos) <= maxGapNanos() && !Double.isNaN(lateValue);
        double[] despiked = Despiker.withoutSpikes(sum, adjoins ? lateValue : value, value);
        lateNanos = timesNanos[sum.length - 1];
        lateValue = sum[sum.length - 1];
        for (Sink watcher : watchers) {
            watcher.acceptLate(timesNanos, despiked);
        }
    }

    void rewind(long timeNanos) {
        seenNanos = timeNanos;
        for (Sink sink : watchers) {
            sink.rewind(timeNanos);
        }
        for (Sink sink : combinations) {
            sink.rewind(timeNanos);
        }
    }

    /** The time of the latest sample, missing or not. */
    long seenNanos() {
        return seenNanos;
    }

    /** The latest reading that was not missing. */
    double value() {
        return value;
    }

    /** The reading of the largest size so far, which gives the direction of its response. */
    double extreme() {
        return extreme;
    }

    /** What it would read if the jumps that its sensors hold back are real; NaN if there are none. */
    double withheld() {
        boolean any = false;
        double sum = 0;
        for (Part part : parts) {
            double jump = part.sensor.withheld();
            any |= !Double.isNaN(jump);
            sum += part.factor * (Double.isNaN(jump) ? part.sensor.signal.value : jump);
        }
        return any ? sum : Double.NaN;
    }

    double noise() {
        double variance = 0;
        for (Part part : parts) {
            double sd = part.factor * part.sensor.noise();
            variance += sd * sd;
        }
        return Math.sqrt(variance);
    }

    long intervalNanos() {
        return parts.get(0).sensor.clock.intervalNanos();
    }

    long maxGapNanos() {
        return parts.get(0).sensor.clock.maxGapNanos();
    }

    /** The first fault of one of its sensors, or else the doubt about the signal itself. */
    @Nullable
    Condition fault() {
        for (Part part : parts) {
            Condition fault = part.sensor.fault();
            if (fault != null) {
                return fault;
            }
        }
        return suspicion;
    }

    /** Doubt that lasts until the operator vouches for the channel or drops it. */
    void suspect(Condition.Kind kind, String cause) {
        if (suspicion == null) {
            suspicion = kind.on(name, name + " " + cause + ". Inspect it, then vouch for it or drop it.", true);
        }
    }

    @Nullable
    Condition suspicion() {
        return suspicion;
    }

    void vouch(double upToLoad) {
        suspicion = null;
        vouchedUpTo = upToLoad;
    }

    boolean isVouchedAt(double load) {
        return load <= vouchedUpTo;
    }

    void drop() {
        dropped = true;
        watching = false;
        suspicion = null;
    }

    boolean dropped() {
        return dropped;
    }
}
