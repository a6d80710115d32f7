package org.proofload.monitor.internal.signal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault.Kind;
import org.proofload.monitor.internal.log.LinkFaults;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Spelling;

/** Puts frames on the test's time line and hands their samples to the sensors. It never guesses at a clock. */
public final class FrameReception implements Part {
    private static final long UNPLACED = Long.MIN_VALUE;

    /** Part of one channel's series. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Piece(long[] stampsNanos, double[] values, int from, int to) {}

    private final Rig rig;
    private final LinkFaults faults;
    private final EventLog log;
    private final SensorsInOrder sensors;
    private final LoadPace pace = new LoadPace();
    // Samples whose stamps leapt ahead, kept back until the next ones show whether the clock really did.
    private Map<ChannelId, Piece> leaps = new HashMap<>();
    private long clocklessShiftNanos;
    private boolean onBreak;
    private long lateFrames;
    private long spikes;

    FrameReception(Rig rig, LinkFaults faults, EventLog log) {
        this.rig = rig;
        this.sensors = new SensorsInOrder(rig::sensor, rig.sensors().size());
        this.faults = faults;
        this.log = log;
    }

    /** Takes a frame in slices, calling back between them so that a long frame acts like many short ones. */
    public void accept(Frame frame, long now, Runnable betweenSlices) {
        long[] stamps = frame.timesNanos();
        boolean late = false;
        for (int from = 0, to; from < stamps.length; from = to) {
            to = from + 1;
            while (to < stamps.length && stamps[to] - stamps[from] < rig.timing.sliceNanos()) {
                to++;
            }
            late |= acceptSlice(frame, now, from, to);
            if (to < stamps.length) {
                betweenSlices.run();
            }
        }
        if (late) {
            lateFrames++;
            faults.passing(Kind.LATE, frame.stream(), "Frames on " + frame.stream() + " came out of order.", now);
        }
    }

    private boolean acceptSlice(Frame frame, long now, int from, int to) {
        Map<Sensor, double[]> late = new HashMap<>();
        long[] stamps = frame.timesNanos();
        long lateOffset = 0;
        boolean outOfOrder = false;
        long shift = shift(frame, now);
        if (shift == UNPLACED) {
            return false;
        }
        rig.zeroCheck.preview(frame, from, to);
        LogEvent gap = null;
        for (int position = 0; position < frame.series().size(); position++) {
            Frame.Series series = frame.series().get(position);
            Sensor sensor = sensors.named(series.channel(), position);
            int end = Math.min(to, series.values().length);
            if (sensor == null) {
                faults.passing(
                        Kind.UNKNOWN_CHANNEL,
                        series.channel(),
                        Spelling.quote(series.channel()) + " is no sensor of the plan; it is recorded but not used.",
                        now);
            } else if (from < end) {
                sensor.stream = frame.stream();
                long before = sensor.clock.seenNanos();
                long maxGap = sensor.clock.maxGapNanos();
                boolean rateKnown = sensor.clock.intervalNanos() > 0;
                int inTime = deliver(sensor, now, new Piece(stamps, series.values(), from, end), shift);
                long pause = stamps[from] + shift + sensor.clock.offsetNanos() - before;
                if (inTime > from) {
                    late.put(sensor, sensor.readings(series.values(), from, inTime));
                    lateOffset = sensor.clock.offsetNanos() + shift;
                    outOfOrder |= inTime == end && !leaps.containsKey(sensor.id());
                } else if (rateKnown
                        && !sensor.channel.manual()
                        && !onBreak
                        && !sensor.signal.dropped()
                        && pause > maxGap
                        && gap == null) {
                    gap = new LogEvent.SamplesMissing(sensor.channel.name(), pause);
                }
            }
        }
        rig.flush();
        if (!late.isEmpty()) {
            long offset = lateOffset;
            long[] times = Arrays.stream(stamps, from, to)
                    .map(stamp -> Math.min(stamp + offset, pace.testNanosAt(now)))
                    .toArray();
            rig.signals().forEach(signal -> signal.pushLate(times, late));
        }
        if (gap != null) {
            log.add(gap);
        }
        return outOfOrder;
    }

    /** Frames without a clock of their own take the load's, unless they carry the load; before it, they have no place. */
    private long shift(Frame frame, long now) {
        boolean clockless = frame.origin() == Frame.Origin.ARRIVAL
                && frame.series().stream().noneMatch(series -> rig.timekeeper().equals(rig.sensor(series.channel())));
        if (!clockless) {
            return 0;
        }
        if (!rig.timekeeper().clock.hasData()) {
            return UNPLACED;
        }
        // Kept while it is about right, so that the load's jitter does not reorder these frames.
        long shift = pace.testNanosAt(now) - now;
        if (Math.abs(shift - clocklessShiftNanos) > ClockRules.CLOCKLESS_JITTER_NANOS) {
            clocklessShiftNanos = shift;
        }
        return clocklessShiftNanos;
    }

    /** Returns the index of the first sample that was taken in its turn. */
    private int deliver(Sensor sensor, long now, Piece part, long shift) {
        Piece kept = leaps.isEmpty() ? null : leaps.remove(sensor.id());
        long first = part.stampsNanos[part.from] + shift;
        if (sensor.clock.leaps(now, first) && shift == 0) {
            if (kept == null || first <= kept.stampsNanos[kept.to - 1]) {
                leaps.put(sensor.id(), part);
                return part.to;
            }
            String name = sensor.channel.name();
            long leap = kept.stampsNanos[kept.from] + sensor.clock.offsetNanos() - sensor.clock.seenNanos();
            String text = "The time of " + name + " jumped " + Nanos.words(leap) + " ahead; that counts as a gap.";
            faults.passing(Kind.CLOCK_JUMP, name, text, now);
            take(sensor, now, kept, 0);
        }
        return take(sensor, now, part, shift);
    }

    private int take(Sensor sensor, long now, Piece part, long shift) {
        long before = sensor.clock.seenNanos();
        long spikesBefore = sensor.spikes();
        sensor.clock.arrived(now, part.stampsNanos[part.from] + shift, part.stampsNanos[part.to - 1] + shift);
        int inTime = sensor.accept(part.stampsNanos, part.values, part.from, part.to, shift);
        long reached = sensor.clock.seenNanos();
        if (reached > before && sensor.equals(rig.timekeeper())) {
            long covered = sensor.clock.spanNanos() + sensor.clock.intervalNanos();
            pace.arrived(now, reached, Math.min(covered, reached - before));
        }
        if (sensor.spikes() > spikesBefore) {
            spikes += sensor.spikes() - spikesBefore;
            String name = sensor.channel.name();
            faults.passing(Kind.SPIKING, name, name + " has lone spikes, which are left out.", now);
        }
        return inTime;
    }

    /** What is wrong with a sensor's clock, if anything. */
    @Nullable
    Kind clockFault(Sensor sensor, long now) {
        if (!leaps.isEmpty() && leaps.containsKey(sensor.id())) {
            return Kind.CLOCK_JUMP;
        }
        if (sensor.channel.manual() || rig.timekeeper().channel.manual()) {
            return null;
        }
        SensorClock keeper = rig.timekeeper().clock;
        SensorClock clock = sensor.clock;
        if (clock.equals(keeper)) {
            return pace.delayNanos() > keeper.staleAfterNanos() ? Kind.DELAYED : null;
        }
        if (!keeper.hasData() || keeper.isStale(now)) {
            return null;
        }
        long ahead = clock.seenNanos() - keeper.seenNanos();
        // Frames of one stream keep their order, however fast they come.
        boolean sameStream = sensor.stream.equals(rig.timekeeper().stream);
        long slack = Math.max(clock.spanNanos(), keeper.spanNanos()) + (sameStream ? 0 : pace.slackNanos());
        if (ahead > slack + Math.max(ClockRules.STALE_NANOS, keeper.maxGapNanos())) {
            return Kind.CLOCK_DIFFERS;
        }
        long lag = Math.max(ClockRules.STALE_NANOS, clock.maxGapNanos());
        if (-ahead <= slack + lag) {
            return null;
        }
        boolean excused = !clock.isStated() && rig.mayLag(sensor) && -ahead <= ClockRules.indicatorLagNanos(rig.timing);
        return excused ? null : Kind.DELAYED;
    }

    /** Sets every live clock that is in doubt to test time, and says whether there was one. */
    public boolean alignClocks(long now) {
        long testNanos = pace.testNanosAt(now);
        List<Sensor> doubtful = rig.sensors().stream()
                .filter(sensor -> sensor.clock.isLive(now))
                .filter(sensor -> sensor.clock.jumpedBack() || clockFault(sensor, now) != null)
                .toList();
        boolean any = !doubtful.isEmpty();
        Sensor keeper = rig.timekeeper();
        if (doubtful.contains(keeper) && !keeper.clock.jumpedBack()) {
            // The load is live but later than it used to be, and its stamps need no change.
            pace.align(now, keeper.clock.seenNanos());
            doubtful =
                    doubtful.stream().filter(sensor -> !sensor.equals(keeper)).toList();
        }
        for (Sensor sensor : doubtful) {
            sensor.align(now, testNanos);
            leaps.remove(sensor.id());
            rig.dependents(sensor.signal).forEach(signal -> signal.rewind(sensor.clock.seenNanos()));
        }
        return any;
    }

    /** The test time now, running on by the station's clock since the latest sample. */
    public long testNanosAt(long now) {
        return pace.testNanosAt(now);
    }

    /** Samples that are missing in a break are no gap. */
    public void onBreak(boolean now) {
        onBreak = now;
    }

    long lateFrames() {
        return lateFrames;
    }

    long spikes() {
        return spikes;
    }
}
