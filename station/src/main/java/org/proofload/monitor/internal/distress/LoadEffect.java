package org.proofload.monitor.internal.distress;

import java.util.List;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.signal.Edge;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;

/** How much of a gauge's change the load explains. It only asks, and changes nothing. */
final class LoadEffect {
    private final Signal load;
    private final long slotNanos;

    LoadEffect(Rig rig) {
        this.load = rig.load;
        this.slotNanos = rig.timing.slotNanos();
    }

    /**
     * The most that the load can have moved a gauge since a point, in one direction.
     *
     * @param before the gauge's points up to that one
     * @param highestLoad the load that the gauge's size belongs to
     */
    double since(List<Point> before, long toNanos, boolean grows, double size, double leastJump, double highestLoad) {
        Point base = before.get(before.size() - 1);
        long from = base.timeNanos();
        long to = toNanos + DistressRules.POINT_NANOS + load.intervalNanos();
        Slot earlier = load.slots()
                .within(from - Math.max(DistressRules.LAG_NANOS, 2 * load.intervalNanos()), from + slotNanos);
        Slot later = load.slots().within(from, to);
        if (earlier == null || later == null) {
            return Double.POSITIVE_INFINITY;
        }
        double moved = Math.max(0, grows ? later.max() - earlier.min() : earlier.max() - later.min()) / highestLoad;
        double explained = DistressRules.explainsAnything(moved)
                ? Double.POSITIVE_INFINITY
                : DistressRules.explainedByLoad(size, leastJump, moved);
        Dip dip = Dip.of(load, from - load.intervalNanos() - slotNanos, to);
        if (!grows || !dip.exceeds(DistressRules.DIP) || before.size() <= DistressRules.JUMP_POINTS) {
            return explained;
        }
        // Cracking softens a member under a rising load. It does not make the load dip, so then less is explained.
        Point back = before.get(before.size() - 1 - DistressRules.JUMP_POINTS);
        double ownRise = Math.abs(base.reading() - back.reading());
        double ownTrend = ownRise * (double) (toNanos - from) / (double) (from - back.timeNanos());
        double notYetFollowed = Math.max(0, (base.load() - back.load()) / highestLoad * size - 2 * ownRise);
        double toTheTop = Math.max(0, dip.top() - base.load()) / highestLoad * size;
        return Math.min(explained, DistressRules.explainedBesideADip(Math.max(ownTrend, toTheTop) + notYetFollowed));
    }

    /**
     * Whether a gauge changed from one sample to the next by more than the load can explain in so short a time. That shows
     * a jump on a ramp that is too brisk for the points.
     */
    boolean isUnexplained(Edge edge, boolean grows, double size, double leastJump, double highestLoad) {
        if (!edge.inMotion()
                || Math.abs(edge.height()) < DistressRules.LONE_JUMP * Math.max(size, 7 * leastJump)
                || load.isManual()) {
            return false;
        }
        long from = edge.timeNanos() - Math.max(DistressRules.LAG_NANOS, 2 * load.intervalNanos());
        long to = edge.timeNanos() + DistressRules.POINT_NANOS + load.intervalNanos();
        int way = grows ? 1 : -1;
        double fastest = 0;
        Slot before = null;
        for (Slot slot = load.slots().after(from);
                slot != null && slot.from() <= to;
                slot = load.slots().after(slot.from())) {
            if (before != null) {
                fastest = Math.max(
                        fastest, way * (slot.mean() - before.mean()) / Nanos.seconds(slot.from() - before.from()));
            }
            before = slot;
        }
        // A load that moved within one slot may have been twice as fast as the slots show.
        double moved = fastest * Nanos.seconds(Math.min(2 * edge.riseNanos(), Math.max(edge.riseNanos(), slotNanos)))
                + Math.max(0, way * load.edgeWithin(from, to).height());
        return !DistressRules.explainsAnything(fastest * Nanos.seconds(slotNanos) / highestLoad)
                && Math.abs(edge.height())
                        > DistressRules.GROWTH * size
                                + DistressRules.explainedByLoad(size, leastJump, moved / highestLoad);
    }
}
