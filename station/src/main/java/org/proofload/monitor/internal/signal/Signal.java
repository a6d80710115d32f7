package org.proofload.monitor.internal.signal;

import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.SampleRules;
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
        /** It is watched for distress or compared with the model, but the test can go on without it. */
        WATCHED,
        /** Only an indicator uses it, so it is needed once a step. */
        EACH_STEP,
        ALWAYS
    }

    public final ChannelId id;
    public final String name;
    public final Unit unit;
    public final GaugeTrust trust;
    public final Scatter wander = new Scatter();
    final Need need;
    private final Tap tap;
    private final Slots slots;
    private final Followers followers = new Followers();
    private final LateReadings late = new LateReadings();
    private transient List<Term> parts = List.of();

    private boolean watching;
    private long seenNanos = Nanos.NEVER;
    private double value = Double.NaN;
    private double extreme;

    private long questionedFromNanos = Long.MAX_VALUE;
    private long vettedNanos = Nanos.NEVER;
    private boolean inGrace;
    private long zeroedNanos = Nanos.NEVER;
    private boolean dropped;

    Signal(ChannelId id, String name, Unit unit, Need need, Tap tap, Timing timing) {
        this.id = id;
        this.name = name;
        this.unit = unit;
        this.need = need;
        this.trust = new GaugeTrust(name);
        this.tap = tap;
        this.slots = new Slots(timing.slotNanos());
    }

    void madeOf(List<Term> sensors) {
        parts = List.copyOf(sensors);
    }

    public List<Term> parts() {
        return parts;
    }

    /** Adds a listener that derives another signal, and so listens before the test starts too. */
    public void feed(Sink combination) {
        followers.addSum(combination);
    }

    /** Adds a listener for the running test. */
    public void watch(Sink watcher) {
        if (!isWatched()) {
            throw new IllegalStateException(name + " is not among the signals that the rig watches");
        }
        followers.addWatcher(watcher);
    }

    /** The recent past of a signal that the verdict depends on. */
    public Slots slots() {
        return slots;
    }

    /** Whether the verdict depends on it. */
    public boolean needed() {
        return (need == Need.EACH_STEP || need == Need.ALWAYS) && !dropped;
    }

    public boolean isWatched() {
        return need != Need.NONE;
    }

    /** While it is not being watched, its readings are shown and recorded, and judged by nothing. */
    public void watching(boolean now) {
        watching = now && !dropped;
    }

    /** A jump that began at this time may yet prove to be the sensor's. In its grace, criteria wait for it too. */
    public void question(long fromNanos, boolean grace) {
        questionedFromNanos = fromNanos;
        inGrace = grace;
    }

    public void endQuestion() {
        question(Long.MAX_VALUE, false);
    }

    long questionedFromNanos() {
        return questionedFromNanos;
    }

    /** Its readings up to this time have been searched for jumps. */
    public void vetted(long timeNanos) {
        vettedNanos = timeNanos;
    }

    /** Its readings up to this time will not be left out as a jump that returned. */
    public long settledNanos() {
        return Math.min(vettedNanos, questionedFromNanos);
    }

    public boolean isQuestioned() {
        return questionedFromNanos != Long.MAX_VALUE;
    }

    public boolean isInGrace() {
        return inGrace;
    }

    public void leaveOut(long fromNanos, long toNanos) {
        slots.leaveOut(fromNanos, toNanos);
        followers.leaveOut(fromNanos, toNanos);
        tap.leftOut(id, fromNanos, toNanos);
    }

    /** It or the load has been given a new zero, so earlier readings at rest no longer compare with later ones. */
    public void zeroed() {
        zeroedNanos = seenNanos;
        wander.interrupt();
    }

    public long zeroedNanos() {
        return zeroedNanos;
    }

    public void push(long timeNanos, double reading) {
        seenNanos = timeNanos;
        if (!Double.isNaN(reading)) {
            value = reading;
            extreme = Math.abs(reading) > Math.abs(extreme) ? reading : extreme;
        }
        // What a dropped gauge still sends is no measurement, and must not be drawn as one.
        tap.reading(id, timeNanos, dropped ? Double.NaN : reading);
        if (dropped) {
            unused(Tap.Unused.DROPPED);
        }
        if (isJudged()) {
            slots.add(timeNanos, reading);
            followers.watch(timeNanos, reading);
        }
        followers.sum(timeNanos, reading);
    }

    void unused(Tap.Unused why) {
        tap.unused(id, why);
    }

    private boolean isJudged() {
        return watching && isWatched();
    }

    /** Readings of a smaller size raise nothing now. */
    double quietBelow() {
        return isJudged() ? followers.quietBelow() : Double.POSITIVE_INFINITY;
    }

    void push(QuietRun run) {
        seenNanos = run.lastNanos();
        value = run.last();
        extreme = Math.abs(run.extreme) > Math.abs(extreme) ? run.extreme : extreme;
        tap.readings(id, run.timesNanos, run.readings, run.length);
        if (isJudged()) {
            slots.add(run);
            followers.watch(run);
        }
        followers.sum(run);
    }

    void pushJump(long timeNanos, double reading) {
        if (watching) {
            followers.watchJump(timeNanos, reading);
        }
    }

    /** Passes on readings that came out of their turn. */
    void pushLate(long[] timesNanos, Map<Sensor, double[]> readings) {
        double[] values = isJudged() ? late.of(this, timesNanos, readings) : null;
        if (values != null) {
            followers.watchLate(timesNanos, values);
        }
    }

    /** For those who must know when its clock is set anew, and need none of its samples. */
    void onRewind(LongConsumer listener) {
        followers.onRewind(listener);
    }

    public void rewind(long timeNanos) {
        seenNanos = timeNanos;
        zeroedNanos = Math.min(zeroedNanos, timeNanos);
        slots.clear();
        followers.rewind(timeNanos);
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
    public double extreme() {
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

    /** How far two readings at one load differ by chance: its wander in holds, half of its noise, or all the noise that the plan states. */
    public double scatter() {
        double stated = 0;
        for (Term part : parts) {
            stated = Math.max(stated, Math.abs(part.factor) * part.sensor.channel.noise());
        }
        return Math.max(Math.max(wander.value(), stated), noise() / 2);
    }

    /** The smallest step that it has been seen to make. */
    public double digit() {
        double largest = 0;
        for (Term part : parts) {
            largest = Math.max(largest, Math.abs(part.factor) * part.sensor.digit());
        }
        return largest;
    }

    /** Its sensors' latest edges in a stretch, as one. */
    public Edge edgeWithin(long fromNanos, long toNanos) {
        Edge sum = Edge.NONE;
        for (Term part : parts) {
            Edge edge = part.sensor.edgeWithin(fromNanos, toNanos);
            sum = new Edge(
                    Math.max(sum.timeNanos(), edge.timeNanos()),
                    sum.height() + part.factor * edge.height(),
                    Math.max(sum.riseNanos(), edge.riseNanos()),
                    sum.inMotion() || edge.inMotion());
        }
        return sum;
    }

    /** A gauge that also repeats itself is more likely frozen than loose. */
    public Fault.Kind likeliest(Fault.Kind kind) {
        return kind == Fault.Kind.LOOSE && parts.get(0).sensor.repeats() ? Fault.Kind.FROZEN : kind;
    }

    public boolean sharesASensorWith(Signal other) {
        for (Term part : parts) {
            for (Term its : other.parts) {
                if (its.sensor.equals(part.sensor)) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean isSlow() {
        return isManual() || SampleRules.isSlow(intervalNanos());
    }

    /** Whether its values are typed in. */
    public boolean isManual() {
        return parts.get(0).sensor.channel.manual();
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
        return trust.fault();
    }

    public void drop() {
        dropped = true;
        watching = false;
        endQuestion();
    }

    /** A channel that an amendment has added was as good as dropped until now. */
    void join(boolean watched) {
        dropped = false;
        watching = watched;
    }

    public boolean dropped() {
        return dropped;
    }
}
