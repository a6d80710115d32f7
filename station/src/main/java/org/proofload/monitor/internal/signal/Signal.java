package org.proofload.monitor.internal.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.Timing;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Unit;

/** The zeroed readings of a sensor, a derived channel or the total load, and whoever listens to them. */
public final class Signal implements Part {
    /** A sensor's part in a signal. */
    public record Term(Sensor sensor, double factor) {}

    /** How the verdict depends on a signal. */
    enum Need {
        NONE,
        /** Only an indicator uses it, so it is needed once a step. */
        EACH_STEP,
        ALWAYS
    }

    /** Hears every reading. */
    public interface Tap {
        void reading(ChannelId channel, long timeNanos, double value);
    }

    public final ChannelId id;
    public final String name;
    public final Unit unit;
    final Need need;
    private final Tap tap;
    private final Slots slots;
    private transient List<Term> parts = List.of();
    private transient Sink[] combinations = {};
    private transient Sink[] watchers = {};
    private boolean watching;
    private long seenNanos = Nanos.NEVER;
    private double value = Double.NaN;
    private double extreme;
    private long lateNanos = Nanos.NEVER;
    private double lateValue;
    private @Nullable Fault suspicion;
    private double vouchedUpTo = Double.NEGATIVE_INFINITY;
    private boolean dropped;

    Signal(ChannelId id, String name, Unit unit, Need need, Tap tap, Timing timing) {
        this.id = id;
        this.name = name;
        this.unit = unit;
        this.need = need;
        this.tap = tap;
        this.slots = new Slots(timing.slotNanos());
        if (need != Need.NONE) {
            watchers = new Sink[] {slots};
        }
    }

    void madeOf(List<Term> sensors) {
        parts = List.copyOf(sensors);
    }

    public List<Term> parts() {
        return parts;
    }

    /** Adds a listener that derives another signal, and so listens before the test starts too. */
    public void feed(Sink combination) {
        combinations = appended(combinations, combination);
    }

    /** Adds a listener for the running test. */
    public void watch(Sink watcher) {
        watchers = appended(watchers, watcher);
    }

    private static Sink[] appended(Sink[] sinks, Sink sink) {
        Sink[] longer = Arrays.copyOf(sinks, sinks.length + 1);
        longer[sinks.length] = sink;
        return longer;
    }

    /** The recent past of a signal that the verdict depends on. */
    public Slots slots() {
        return slots;
    }

    /** Whether the verdict depends on it. */
    public boolean needed() {
        return need != Need.NONE && !dropped;
    }

    public void startWatching() {
        watching = !dropped;
    }

    public void push(long timeNanos, double reading) {
        seenNanos = timeNanos;
        if (!Double.isNaN(reading)) {
            value = reading;
            extreme = Math.abs(reading) > Math.abs(extreme) ? reading : extreme;
        }
        tap.reading(id, timeNanos, reading);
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
        for (Term part : parts) {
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

    public void rewind(long timeNanos) {
        seenNanos = timeNanos;
        for (Sink sink : watchers) {
            sink.rewind(timeNanos);
        }
        for (Sink sink : combinations) {
            sink.rewind(timeNanos);
        }
    }

    /** The time of the latest sample, missing or not. */
    public long seenNanos() {
        return seenNanos;
    }

    /** The latest reading that was not missing. */
    public double value() {
        return value;
    }

    /** The reading of the largest size so far, which gives the direction of its response. */
    double extreme() {
        return extreme;
    }

    /** What it would read if the jumps that its sensors hold back are real; NaN if there are none. */
    public double withheld() {
        boolean any = false;
        double sum = 0;
        for (Term part : parts) {
            double jump = part.sensor.withheld();
            any |= !Double.isNaN(jump);
            sum += part.factor * (Double.isNaN(jump) ? part.sensor.signal.value : jump);
        }
        return any ? sum : Double.NaN;
    }

    public double noise() {
        double variance = 0;
        for (Term part : parts) {
            double sd = part.factor * part.sensor.noise();
            variance += sd * sd;
        }
        return Math.sqrt(variance);
    }

    public long intervalNanos() {
        return parts.get(0).sensor.clock.intervalNanos();
    }

    public long maxGapNanos() {
        return parts.get(0).sensor.clock.maxGapNanos();
    }

    /** The first fault of one of its sensors, or else the doubt about the signal itself. */
    @Nullable
    public Fault fault() {
        for (Term part : parts) {
            Fault fault = part.sensor.fault();
            if (fault != null) {
                return fault;
            }
        }
        return suspicion;
    }

    /** Doubt that lasts until the operator vouches for the channel or drops it. */
    public void suspect(Fault.Kind kind, String cause) {
        if (suspicion == null) {
            suspicion = kind.on(name, name + " " + cause + ". Inspect it, then vouch for it or drop it.", true);
        }
    }

    @Nullable
    public Fault suspicion() {
        return suspicion;
    }

    public void vouch(double upToLoad) {
        suspicion = null;
        vouchedUpTo = upToLoad;
    }

    public boolean isVouchedAt(double load) {
        return load <= vouchedUpTo;
    }

    public void drop() {
        dropped = true;
        watching = false;
        suspicion = null;
    }

    public boolean dropped() {
        return dropped;
    }
}
