package org.proofload.monitor.internal.distress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.signal.LoadAlignedReadings;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** One gauge's recent past in points of a second, and the jump that it is in, if any. */
final class GaugeTrack implements Part {
    final Signal gauge;
    /** The first, if it is made of several. */
    final Sensor sensor;

    final Channel channel;
    final double leastJump;
    private final Rig rig;
    private final LoadingStage loading;
    private final Loading plan;
    private final EventLog log;
    private final LargestDeflection deflection;
    private final JumpFinder jumps;
    private final LoadAlignedReadings readings;
    private List<Point> recent = new ArrayList<>();
    private List<Point> older = new ArrayList<>();
    private @Nullable Slot loads;
    private @Nullable Slot values;
    private double direction = 1;
    private double largest;
    private double highestLoad;
    private @Nullable Jump jump;

    GaugeTrack(Signal gauge, Plan plan, Rig rig, LoadingStage loading, LargestDeflection deflection, EventLog log) {
        this.deflection = deflection;
        this.gauge = gauge;
        this.sensor = gauge.parts().get(0).sensor();
        this.channel = gauge.id.channel(plan);
        this.leastJump = DistressRules.leastJump(channel);
        this.rig = rig;
        this.loading = loading;
        this.plan = plan.load();
        this.log = log;
        this.jumps = new JumpFinder(rig, loading.schedule, plan.load());
        this.readings = LoadAlignedReadings.withJumps(gauge, rig);
    }

    /** Takes one more point if it has come, and says whether it had. */
    boolean advance() {
        for (AlignedReading aligned = readings.next(); aligned != null; aligned = readings.next()) {
            long time = aligned.timeNanos();
            Slot load = loads == null ? new Slot(time) : loads;
            Slot value = values == null ? new Slot(time) : values;
            load.add(time, aligned.load());
            value.add(time, aligned.reading());
            long next = time + Math.max(rig.timing.slotNanos(), gauge.intervalNanos());
            boolean complete = gauge.isManual() || next / DistressRules.POINT_NANOS != time / DistressRules.POINT_NANOS;
            loads = complete ? null : load;
            values = complete ? null : value;
            if (complete) {
                take(load.from() + (time - load.from()) / 2, load.mean(), value.mean());
                return true;
            }
        }
        return false;
    }

    private void take(long timeNanos, double load, double reading) {
        if (!recent.isEmpty() && (timeNanos <= latest().timeNanos() || latest().timeNanos() <= gauge.zeroedNanos())) {
            recent.clear();
            older.clear();
        }
        if (jump == null && !gauge.isManual() && loading.path.isWatchedAt(timeNanos)) {
            jump = jumps.find(this, timeNanos, load, reading, leastSize());
        }
        if (jump != null && jump.returnsWith(timeNanos, load, reading)) {
            returned(jump, timeNanos);
        }
        if (jump == null) {
            gauge.wander.add(
                    timeNanos,
                    load,
                    LoadRules.steadyBand(Math.max(load, loading.schedule.first()), plan.tolerance()),
                    reading);
        } else {
            gauge.question(jump.base.timeNanos() + DistressRules.POINT_NANOS / 2, jump.ageNanos() < jump.graceNanos);
        }
        // The next point may show that this one was the edge of a jump.
        gauge.vetted(gauge.isSlow() ? timeNanos : timeNanos - DistressRules.POINT_NANOS / 2);
        if (load > highestLoad && jump == null) {
            highestLoad = load;
            direction = Math.abs(reading) > leastJump ? Math.signum(reading) : direction;
        }
        recent.add(new Point(timeNanos, load, reading, largest));
        largest = jump == null ? Math.max(largest, sustained()) : largest;
        deflection.follow(this);
        if (older.isEmpty() || timeNanos - older.get(older.size() - 1).timeNanos() >= DistressRules.SLOW_POINT_NANOS) {
            older.add(latest());
        }
        while (recent.size() > DistressRules.JUMP_POINTS + 1
                && timeNanos - recent.get(0).timeNanos() > DistressRules.WINDOW_NANOS) {
            recent.remove(0);
        }
        older.removeIf(point -> timeNanos - point.timeNanos() > DistressRules.SLOW_WINDOW_NANOS);
    }

    private void returned(Jump over, long timeNanos) {
        endJump();
        if (over.afterPass) {
            return;
        }
        long half = DistressRules.POINT_NANOS / 2;
        gauge.leaveOut(over.base.timeNanos() + half, timeNanos + half);
        recent.removeIf(point -> point.timeNanos() > over.base.timeNanos());
        older.removeIf(point -> point.timeNanos() > over.base.timeNanos());
        if (over.hasLasted()) {
            log.add(new LogEvent.JumpReturned(gauge.name, over.furthest, gauge.unit, over.ageNanos()));
        }
    }

    /** A vehicle has left. If the gauge has not come back, that is followed like a jump. */
    void passed(long fromNanos) {
        Slot rest = gauge.slots().within(fromNanos - DistressRules.LAG_NANOS, fromNanos - DistressRules.POINT_NANOS);
        Slot pass = gauge.slots().within(fromNanos, Long.MAX_VALUE);
        if (jump != null || gauge.isManual() || rest == null || pass == null || !DistressRules.showsDistress(channel)) {
            return;
        }
        double size = Math.max(leastSize(), Math.max(pass.max() - rest.mean(), rest.mean() - pass.min()));
        double threshold = Math.max(
                Math.max(threshold(size), DistressRules.leastDistress(channel)), DistressRules.SET_OF_A_PASS * size);
        if (Math.abs(gauge.value() - rest.mean()) > threshold) {
            jump = Jump.from(
                    new Point(gauge.seenNanos(), 0, rest.mean(), largest), gauge.seenNanos(), size, threshold, true);
            jump.afterPass = true;
            jump.returnsWith(gauge.seenNanos(), 0, gauge.value());
        }
    }

    /** Ends the jump, and lets its readings stand. Earlier points go, so that it is not found a second time. */
    void accept() {
        largest = recent.isEmpty() ? largest : Math.max(largest, sustained());
        deflection.follow(this);
        recent.clear();
        older.clear();
        endJump();
    }

    private void endJump() {
        jump = null;
        gauge.endQuestion();
    }

    /** The largest sustained reading before a point, or what the gauge would read at the first step. */
    double size(Point point) {
        return Math.max(
                point.largest(),
                Math.abs(point.reading())
                        * Math.max(1, loading.schedule.first() / Math.max(point.load(), LoadRules.loadedAbove(plan))));
    }

    /** The size that it is given even if it hardly moves. */
    double leastSize() {
        return deflection.leastSizeOf(this);
    }

    double threshold(double size) {
        return DistressRules.jumpThreshold(size, gauge.scatter(), gauge.digit(), leastJump);
    }

    /** The least of the last three readings, in the direction of the response. */
    double sustained() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = Math.max(0, recent.size() - (gauge.isSlow() ? 2 : DistressRules.JUMP_POINTS));
                i < recent.size();
                i++) {
            least = Math.min(least, direction * recent.get(i).reading());
        }
        return least;
    }

    double directed(Point point) {
        return direction * point.reading();
    }

    Point latest() {
        return recent.get(recent.size() - 1);
    }

    List<Point> recent() {
        return recent;
    }

    List<Point> older() {
        return older;
    }

    double highestLoad() {
        return highestLoad;
    }

    double direction() {
        return direction;
    }

    /** Whether it has moved enough with the load for its silence to mean something. */
    boolean responds() {
        return !recent.isEmpty() && largest > 4 * threshold(0);
    }

    /** Growth at one load that nothing confirms is followed like a jump, until it returns or is inspected. */
    void followAsAJump(Point from) {
        double size = Math.max(size(from), leastSize());
        jump = Jump.from(from, latest().timeNanos(), size, threshold(size), true);
        jump.returnsWith(latest().timeNanos(), latest().load(), latest().reading());
    }

    double largest() {
        return largest;
    }

    @Nullable
    Jump jump() {
        return jump;
    }

    boolean isDeflection() {
        return channel.kind() == Channel.Kind.DISPLACEMENT;
    }

    /** Whether a change of this much on this gauge says something of the structure. */
    boolean showsDistress(double change) {
        return DistressRules.showsDistress(channel) && Math.abs(change) >= DistressRules.leastDistress(channel);
    }

    /** The last point that ended before a time. */
    @Nullable
    Point pointAt(long timeNanos) {
        return Stream.concat(older.stream(), recent.stream())
                .filter(point -> point.timeNanos() <= timeNanos)
                .max(Comparator.comparingLong(Point::timeNanos))
                .orElse(null);
    }

    /** How much more it reads for its load than at a time, as a part of what it read then. */
    double growthSince(long timeNanos) {
        Point then = pointAt(timeNanos);
        return then == null
                ? 0
                : (latest().reading() - then.reading() * latest().load() / then.load()) / then.reading();
    }
}
