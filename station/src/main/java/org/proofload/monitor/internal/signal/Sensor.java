package org.proofload.monitor.internal.signal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.Fault.Kind;
import org.proofload.monitor.internal.rules.NoiseRules;
import org.proofload.monitor.internal.rules.SampleRules;
import org.proofload.monitor.internal.rules.Timing;
import org.proofload.monitor.internal.rules.ZeroRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;

/** One measured channel, from raw value to zeroed reading: calibration, range, spikes, freezing and zero. */
public final class Sensor implements Part {
    /** What a sensor needs to know of the load. */
    interface Surroundings {
        boolean mayZeroAt(long timeNanos);

        boolean isSteady(long fromNanos, long toNanos);
    }

    public final Channel channel;
    public final Signal signal;
    public final SensorClock clock;
    public final Zeroing zeroing;
    public final RangeCheck range;
    /** That of its latest frame. */
    public String stream = "";

    final Noise noise;
    final Despiker despiker = new Despiker(this::pass, this::passJump);

    private final Timing timing;
    private final Surroundings surroundings;
    private final QuietRun run;
    private final Repeats repeats = new Repeats();

    private double raw = Double.NaN;
    private double last = Double.NaN;
    private long lastNanos;
    private double beforeLoading;
    private double largestBeforeRest;
    private boolean wasLoaded;
    private boolean zeroesUnderLoad;
    private int invalidRun;
    private boolean outOfRange;

    private long spikes;

    private boolean needed;
    private @Nullable Fault fault;

    Sensor(Channel channel, Signal signal, Timing timing, Surroundings surroundings, QuietRun run) {
        this.run = run;
        this.channel = channel;
        this.signal = signal;
        this.timing = timing;
        this.surroundings = surroundings;
        this.clock = new SensorClock(timing, channel);
        this.zeroing = new Zeroing(channel.zeroed());
        this.noise = new Noise(channel.noise());
        this.range = new RangeCheck(channel, signal);
    }

    /** Takes part of a frame, and returns the index of its first sample that was not late. */
    public int accept(long[] stampsNanos, double[] values, int from, int to, long shiftNanos) {
        long offset = clock.offsetNanos() + shiftNanos;
        int firstInTime = from;
        for (int i = from; i < to; ) {
            if (to - i >= QuietRun.SHORTEST && run.find(this, stampsNanos, values, i, to, offset)) {
                takeRun(values, i);
                i += run.length;
            } else if (clock.advance(stampsNanos[i] + offset)) {
                take(stampsNanos[i] + offset, values[i++]);
            } else {
                signal.unused(Tap.Unused.LATE);
                firstInTime = ++i;
            }
        }
        if (zeroing.isOverAt(clock.seenNanos() + clock.intervalNanos())) {
            finishZeroing();
        }
        return firstInTime;
    }

    /** Zeroed readings for raw values, without a trace on the sensor's state. */
    public double[] readings(double[] values, int from, int to) {
        return Arrays.stream(values, from, to)
                .map(value -> range.calibrated(value) - zeroing.zero())
                .toArray();
    }

    /** Does what {@link #take} would do with each sample of the run. */
    private void takeRun(double[] values, int first) {
        for (int i = 0; i < run.length; i++) {
            clock.advance(run.timesNanos[i]);
            raw = values[first + i];
            followRepeats(run.timesNanos[i], run.calibrated[i]);
        }
        despiker.passed(run);
        zeroing.add(run);
        signal.push(run);
    }

    private void take(long timeNanos, double value) {
        raw = value;
        if (channel.manual()) {
            takeTyped(timeNanos, range.calibrated(value));
            return;
        }
        double reading = range.take(timeNanos, value, zeroing.zero(), noise.sd());
        if (Double.isNaN(reading)) {
            invalidRun = Math.min(invalidRun + 1, SampleRules.INVALID_RUN);
            outOfRange = Double.isFinite(value);
        } else {
            invalidRun = 0;
            followRepeats(timeNanos, reading);
        }
        boolean tooSlow = SampleRules.isTooSlowToFilter(timing, clock.intervalNanos());
        double size = Double.isNaN(signal.value()) ? 0 : Math.abs(signal.value());
        long before = despiker.spikes();
        despiker.accept(
                timeNanos,
                reading,
                tooSlow ? Double.POSITIVE_INFINITY : SampleRules.spikeThreshold(noise.sd(), size),
                mayBurst() ? SampleRules.BURST_NANOS : 0,
                isSlow(),
                outOfRange);
        spikes += noise.isKnown() ? despiker.spikes() - before : 0;
    }

    /** A typed value has been read by a person, so it is neither filtered nor ever frozen. */
    private void takeTyped(long timeNanos, double reading) {
        if (Double.isNaN(reading)) {
            return;
        }
        last = reading;
        zeroing.add(timeNanos, reading);
        if (zeroing.hasSamples()) {
            zeroing.finish(zeroesUnderLoad || surroundings.mayZeroAt(timeNanos + 1));
            fault = null;
        }
        if (isZeroed()) {
            signal.push(timeNanos, reading - zeroing.zero());
        }
    }

    /** The load must be followed at once, and a vehicle's whole pass may be as short as a burst. */
    private boolean mayBurst() {
        return channel.kind() != Channel.Kind.LOAD && timing.holdNanos() > 0 && noise.isKnown() && isZeroed();
    }

    private void followRepeats(long timeNanos, double reading) {
        if (reading != last) {
            repeats.changed(timeNanos);
        } else {
            // A load indicator's zero tracking shows an exact 0 for as long as the jack is off.
            repeats.repeated(timeNanos, raw == 0 && channel.kind() == Channel.Kind.LOAD, noise);
        }
        if (!Double.isNaN(last) && !repeats.isBeingCounted()) {
            if (!isSlow()) {
                noise.add(reading - last);
            } else if (NoiseRules.showsNoise(timeNanos - lastNanos) && surroundings.isSteady(lastNanos, timeNanos)) {
                noise.addAtSteadyLoad(reading - last);
            }
        }
        last = reading;
        lastNanos = timeNanos;
    }

    /** So slow that a good part of its samples see the load change. */
    private boolean isSlow() {
        return SampleRules.isSlow(clock.intervalNanos());
    }

    private void pass(long timeNanos, double reading) {
        if (zeroing.isOverAt(timeNanos)) {
            finishZeroing();
        }
        if (!Double.isNaN(reading)) {
            zeroing.add(timeNanos, reading);
        }
        if (isZeroed()) {
            signal.push(timeNanos, reading - zeroing.zero());
        } else {
            signal.unused(Tap.Unused.NOT_ZEROED);
        }
    }

    private void passJump(long timeNanos, double reading) {
        signal.pushJump(timeNanos, reading - zeroing.zero());
    }

    private void finishZeroing() {
        zeroing.finish(zeroesUnderLoad || surroundings.mayZeroAt(zeroing.armedFromNanos()));
        fault = null;
    }

    public boolean isZeroed() {
        return !Double.isNaN(zeroing.zero());
    }

    /** Remembers what the test has left in the gauge, for a later re-zeroing to carry on from. */
    public void rest() {
        beforeLoading = carried(signal.value());
        wasLoaded = true;
        largestBeforeRest = signal.extreme();
    }

    /** Its largest reading up to the last unloading or break. */
    public double largestBeforeRest() {
        return largestBeforeRest;
    }

    /** A sensor that is added in mid-test counts from its first reading, whatever the load is then. */
    void zeroOnFirstData() {
        zeroesUnderLoad = true;
        if (channel.zeroed() && !isZeroed() && !zeroing.isArmed()) {
            zeroOnNextData(false);
        }
    }

    public void zeroNow() {
        zeroing.takeNow(carried(beforeLoading));
    }

    public void zeroOnNextData(boolean carryOn) {
        zeroing.arm(carryOn && wasLoaded ? carried(signal.value()) : 0);
        despiker.reset();
    }

    private double carried(double reading) {
        // A reading against the direction of the response is a slip, and that of a doubted gauge is no residual either.
        return channel.kind() != Channel.Kind.LOAD
                        && signal.trust.misbehaviour() == null
                        && reading * signal.extreme() > 0
                ? reading
                : 0;
    }

    void align(long now, long testNanos) {
        clock.align(now, testNanos);
        range.endSettling();
        despiker.reset();
    }

    public void vouch() {
        repeats.excuse();
    }

    /** Looks for a fault anew. */
    void inspect(long now, boolean running, boolean needed, @Nullable Kind clockFault) {
        if (now - clock.arrivalNanos() > ZeroRules.SILENCE_NANOS) {
            despiker.silenced();
            if (zeroing.hasSamples()) {
                finishZeroing();
            }
        }
        Kind kind = diagnose(now, running, clockFault);
        if (kind == null) {
            fault = null;
        } else if (fault == null || fault.kind() != kind || needed != this.needed) {
            fault = SensorFaults.of(kind, this, needed);
        }
        this.needed = needed;
    }

    private @Nullable Kind diagnose(long now, boolean running, @Nullable Kind clockFault) {
        if (!clock.hasData()) {
            return Kind.NO_DATA;
        }
        if (clock.isLive(now) && (clock.jumpedBack() || clockFault == Kind.CLOCK_JUMP)) {
            return Kind.CLOCK_JUMP;
        }
        if (clock.isStale(now)) {
            return Kind.STALE;
        }
        if (invalidRun == SampleRules.INVALID_RUN
                || (invalidRun == 1 && (Double.isNaN(last) || SampleRules.isOneInvalidAFault(clock.intervalNanos())))) {
            return outOfRange ? Kind.OUT_OF_RANGE : Kind.MISSING;
        }
        if (repeats.isFrozen()) {
            return Kind.FROZEN;
        }
        return running && !isZeroed() ? Kind.NOT_ZEROED : clockFault;
    }

    @Nullable
    public Fault fault() {
        return fault;
    }

    public boolean isFrozen() {
        return repeats.isFrozen();
    }

    /** Whether its latest samples are all the same, which a quiet sensor's may rightly be. */
    public boolean repeats() {
        return repeats.isRunning();
    }

    public boolean hasValidValue() {
        return invalidRun == 0 && !Double.isNaN(last);
    }

    public double noise() {
        return noise.sd();
    }

    /** The zeroed reading that the spike filter holds back, or NaN. */
    public double withheld() {
        return despiker.withheld() - zeroing.zero();
    }

    /** The height of the latest spike that was left out, if it began in this stretch; else 0. */
    public double spikeWithin(long fromNanos, long toNanos) {
        return despiker.spikeWithin(fromNanos, toNanos);
    }

    /** The latest edge if it began in this stretch. */
    public Edge edgeWithin(long fromNanos, long toNanos) {
        return despiker.edgeWithin(fromNanos, toNanos);
    }

    double digit() {
        return noise.digit();
    }

    public double raw() {
        return raw;
    }

    long spikes() {
        return spikes;
    }

    public ChannelId id() {
        return signal.id;
    }
}
