package org.proofload.monitor.internal.distress;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.signal.Edge;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.plan.Loading;

/** Says whether a gauge's next point is a jump from those before it. It only asks, and changes nothing. */
final class JumpFinder {
    private final LoadEffect loadEffect;
    private final LoadSchedule schedule;
    private final boolean ofPasses;

    JumpFinder(Rig rig, LoadSchedule schedule, Loading loading) {
        this.loadEffect = new LoadEffect(rig);
        this.schedule = schedule;
        this.ofPasses = loading.passes();
    }

    @Nullable
    Jump find(GaugeTrack track, long timeNanos, double load, double reading, double leastSize) {
        List<Point> recent = track.recent();
        double highestLoad = Math.max(track.highestLoad(), schedule.first());
        for (int back = 1; back <= Math.min(DistressRules.JUMP_POINTS, recent.size()); back++) {
            Point base = recent.get(recent.size() - back);
            long longest =
                    back == 1 ? DistressRules.WINDOW_NANOS : DistressRules.STAYED_NANOS + DistressRules.POINT_NANOS / 2;
            if (timeNanos - base.timeNanos() > longest || schedule.isSeating(base.load())) {
                return null;
            }
            double change = reading - base.reading();
            double size = Math.max(track.size(base), leastSize);
            if (Math.abs(change) <= DistressRules.GROWTH * size || Math.abs(change) <= track.threshold(size)) {
                continue;
            }
            double threshold = track.threshold(size);
            boolean grows = change * track.direction() > 0;
            Edge edge = track.gauge.edgeWithin(
                    base.timeNanos() - DistressRules.POINT_NANOS / 2, timeNanos + DistressRules.POINT_NANOS / 2);
            boolean sharp = edge.height() * change > 0
                    && loadEffect.isUnexplained(edge, grows, size, track.leastJump, highestLoad);
            // A moving vehicle's effect does not follow its weight on the scale, so in a pass only a sharp edge counts.
            if (sharp
                    || (!ofPasses
                            && Math.abs(change)
                                    > threshold
                                            + loadEffect.since(
                                                    recent.subList(0, recent.size() - back + 1),
                                                    timeNanos,
                                                    grows,
                                                    size,
                                                    track.leastJump,
                                                    highestLoad))) {
                Jump found = Jump.from(
                        leadingEdge(recent, recent.size() - back, threshold),
                        timeNanos,
                        size,
                        threshold,
                        grows || track.largest() < track.leastJump);
                found.inUnloading = hadRecovered(track, found.base);
                found.isFracture = Math.abs(edge.height()) > Math.abs(change) / 2
                        && edge.riseNanos() < DistressRules.FRACTURE_NANOS;
                return found;
            }
        }
        return ofPasses || track.gauge.isSlow() || !track.isDeflection()
                ? null
                : findSmeared(track, timeNanos, load, reading, leastSize);
    }

    /** On a ramp, a jump that a filter has smeared shows only afterwards, as an offset between two stretches of one slope. */
    private @Nullable Jump findSmeared(
            GaugeTrack track, long timeNanos, double load, double reading, double leastSize) {
        List<Point> recent = track.recent();
        int first = recent.size() - DistressRules.SMEARED_POINTS - DistressRules.JUMP_POINTS;
        if (first < DistressRules.JUMP_POINTS) {
            return null;
        }
        Point earlier = recent.get(first - DistressRules.JUMP_POINTS);
        Point base = recent.get(first);
        Point after = recent.get(first + DistressRules.SMEARED_POINTS);
        double riseBefore = base.load() - earlier.load();
        double riseAfter = load - after.load();
        boolean onARamp = riseAfter > DistressRules.DIP * load
                && riseBefore >= 0
                && !DistressRules.explainsAnything(riseBefore / load)
                && timeNanos - earlier.timeNanos() < 2 * DistressRules.GRACE_NANOS
                && !schedule.isSeating(base.load());
        double size = Math.max(track.size(base), leastSize);
        double slope = Math.max(
                size / Math.max(track.highestLoad(), schedule.first()),
                (track.direction() * reading - track.directed(after)) / riseAfter);
        if (!onARamp
                || !DistressRules.isSmearedJump(
                        track.directed(after) - track.directed(base),
                        slope,
                        Math.max(0, after.load() - base.load()),
                        size)
                || track.directed(after) - track.directed(base) < 2 * track.threshold(size)) {
            return null;
        }
        return Jump.from(base, timeNanos, size, track.threshold(size), true);
    }

    /** The point before a jump may already hold its beginning. */
    private static Point leadingEdge(List<Point> recent, int index, double threshold) {
        Point base = recent.get(index);
        Point before = recent.get(Math.max(0, index - 1));
        boolean begun = base.timeNanos() - before.timeNanos() <= DistressRules.SAME_MOMENT_NANOS
                && Math.abs(base.reading() - before.reading() * base.load() / before.load()) > threshold / 4;
        return begun ? before : base;
    }

    /** Whether the gauge had been going back with a falling load before a point. */
    private static boolean hadRecovered(GaugeTrack track, Point base) {
        return track.recent().stream()
                .anyMatch(point -> point.timeNanos() < base.timeNanos()
                        && base.load() < (1 - 2 * DistressRules.FALL) * point.load()
                        && DistressRules.recovers(
                                track.directed(point), track.directed(base), 1 - base.load() / point.load()));
    }
}
