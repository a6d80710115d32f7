package org.proofload.monitor.internal.distress;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.DistressRules;

/**
 * A gauge that grows past its maximum while the load falls, or runs away at one load.
 *
 * @param from the point before it began
 * @param peakLoad the highest load since then
 * @param growth beyond what a sound structure could read at that load, as a part of the gauge's size
 */
record Shedding(Point from, double peakLoad, double load, double growth) {
    /** The shedding that a gauge's latest points show, if any. */
    static @Nullable Shedding of(GaugeTrack track, LoadSchedule schedule, double leastSize) {
        List<Point> recent = track.recent();
        if (recent.size() < 2 || !DistressRules.showsDistress(track.channel)) {
            return null;
        }
        Shedding quick = find(track, recent, false, schedule, leastSize);
        return quick != null ? quick : find(track, track.older(), true, schedule, leastSize);
    }

    private static @Nullable Shedding find(
            GaugeTrack track, List<Point> points, boolean slow, LoadSchedule schedule, double leastSize) {
        double reading = track.sustained();
        Point latest = track.latest();
        double peakLoad = 0;
        for (int i = points.size() - 1; i >= 0 && reading > points.get(0).largest(); i--) {
            Point from = points.get(i);
            peakLoad = Math.max(peakLoad, Math.max(from.load(), latest.load()));
            double fall = 1 - latest.load() / peakLoad;
            double part = leastGrowth(fall, slow, track.isDeflection());
            boolean tooOld = latest.timeNanos() - from.timeNanos()
                    > (slow ? DistressRules.SLOW_WINDOW_NANOS : DistressRules.WINDOW_NANOS);
            // Under a load that has risen, growth may be cracking.
            boolean risen = fall < DistressRules.FALL && from.load() < (1 - 2 * DistressRules.FALL) * peakLoad;
            if (tooOld || risen || reading <= (1 + part) * from.largest()) {
                continue;
            }
            double peak = Math.max(peakLoad, highestLoadSince(track.recent(), from.timeNanos()));
            double lagged = laggedLoad(points, i);
            double size = Math.max(track.size(from), leastSize);
            double growth =
                    reading - Math.max(from.largest(), DistressRules.soundReading(track.directed(from), peak / lagged));
            double least = schedule.isSeating(peak)
                    ? DistressRules.leastGrowthWhileSeating(size)
                    : Math.max(part * size, track.threshold(size));
            if (lagged > peak / 2 && growth > least && track.showsDistress(growth)) {
                return new Shedding(from, peak, latest.load(), (reading - track.directed(from)) / size);
            }
        }
        return null;
    }

    /** Cracks grow in any hold, so at one load they need twice as much. */
    private static double leastGrowth(double fall, boolean slow, boolean ofDeflection) {
        if (fall < DistressRules.FALL) {
            return (slow ? DistressRules.SLOW_RUNAWAY : DistressRules.RUNAWAY) * (ofDeflection ? 1 : 2);
        }
        return slow ? Math.max(DistressRules.GROWTH, DistressRules.SLOW_GROWTH - fall) : DistressRules.GROWTH;
    }

    boolean isUnderAFallingLoad() {
        return partOfLoadLost() >= DistressRules.FALL;
    }

    private static double highestLoadSince(List<Point> points, long timeNanos) {
        return points.stream()
                .filter(point -> point.timeNanos() >= timeNanos)
                .mapToDouble(Point::load)
                .max()
                .orElse(0);
    }

    /** The lowest load that a lagging gauge may have been showing at a point. */
    private static double laggedLoad(List<Point> points, int index) {
        Point point = points.get(index);
        double load = point.load();
        for (int i = index - 1; i >= 0; i--) {
            Point earlier = points.get(i);
            long apart = point.timeNanos() - earlier.timeNanos();
            double share = Math.min(1, (double) DistressRules.LAG_NANOS / (double) apart);
            load = Math.min(load, point.load() + share * (earlier.load() - point.load()));
            if (apart >= DistressRules.LAG_NANOS) {
                return load;
            }
        }
        // Nothing is known of the moments before the first point.
        return 0;
    }

    double partOfLoadLost() {
        return 1 - load / peakLoad;
    }
}
