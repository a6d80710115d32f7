package org.proofload.monitor.internal.distress;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.signal.Slots;
import org.proofload.plan.Channel;

/** What the load and the other gauges say of one gauge's jump or growth. It only asks, and changes nothing. */
final class Witnesses {
    private final Rig rig;
    private final List<GaugeTrack> tracks;

    Witnesses(Rig rig, List<GaugeTrack> tracks) {
        this.rig = rig;
        this.tracks = tracks;
    }

    /** The gauges that are in use, and share no sensor with this one. */
    Stream<GaugeTrack> others(GaugeTrack track) {
        return tracks.stream().filter(other -> !other.gauge.dropped() && !other.gauge.sharesASensorWith(track.gauge));
    }

    /** Another gauge that jumped at the same moment, and has stayed there. */
    @Nullable
    GaugeTrack jumpedToo(GaugeTrack track, Jump jump) {
        return others(track)
                .filter(other -> {
                    Jump its = other.jump();
                    return its != null && its.hasStayed() && its.coincidesWith(jump);
                })
                .findFirst()
                .orElse(null);
    }

    /** Whether a deflection that responds well has gone back as the load fell. */
    boolean anotherRecovers(GaugeTrack track, Shedding shedding) {
        return others(track)
                .filter(other -> other.isDeflection() && other.responds())
                .anyMatch(other -> {
                    Slot before = other.gauge
                            .slots()
                            .within(
                                    shedding.from().timeNanos() - DistressRules.POINT_NANOS,
                                    other.latest().timeNanos());
                    return before != null
                            && DistressRules.recovers(
                                    Math.max(before.max(), -before.min()),
                                    Math.abs(other.latest().reading()),
                                    shedding.partOfLoadLost());
                });
    }

    /**
     * How far the load dipped in a stretch, if it did so suddenly: it was not falling before, and it has stopped falling
     * by now. An unloading does neither. Else 0.
     */
    double suddenDip(long fromNanos, long toNanos, long nowNanos, double leastPart) {
        long moment = Math.max(DistressRules.SAME_MOMENT_NANOS, rig.load.intervalNanos());
        Slots loads = rig.load.slots();
        long maxGap = rig.load.maxGapNanos();
        Dip dip = Dip.of(rig.load, fromNanos - moment, toNanos + moment);
        double fallBefore = loads.at(fromNanos - 2 * moment, maxGap) - loads.at(fromNanos - moment / 2, maxGap);
        double furtherFall = loads.at(nowNanos - moment, maxGap) - loads.at(nowNanos, maxGap);
        return dip.exceeds(leastPart)
                        && DistressRules.hasStoppedFalling(dip.depth(), fallBefore)
                        && DistressRules.hasStoppedFalling(dip.depth(), furtherFall)
                ? dip.depth()
                : 0;
    }

    /** Whether a jump looks like a lorry that has stopped: not sharp, not large, and in proportion on every gauge that responds. */
    boolean looksLikeTraffic(GaugeTrack track, Jump jump) {
        List<GaugeTrack> responding = others(track)
                .filter(other -> other.responds() && other.channel.kind() != Channel.Kind.CRACK_WIDTH)
                .toList();
        return !jump.afterPass
                && !jump.isFracture
                && jump.grows
                && jump.part() < DistressRules.RUNAWAY
                && !responding.isEmpty()
                && responding.stream()
                        .allMatch(other -> DistressRules.isInProportion(
                                Math.abs(jump.offset / jump.base.reading()), other.growthSince(jump.base.timeNanos())));
    }

    /** Whether a net deflection that this gauge is part of has not jumped, as when a bearing settles. */
    boolean isNettedOut(GaugeTrack track) {
        return tracks.stream()
                .anyMatch(net -> net.isDeflection()
                        && net.gauge.parts().size() > 1
                        && !net.equals(track)
                        && net.gauge.sharesASensorWith(track.gauge)
                        && net.responds()
                        && net.jump() == null
                        && !net.gauge.dropped());
    }

    /** Whether the gauges that respond, of which there must be one, have all ignored a step up of the load. */
    boolean allIgnored(long timeNanos, double loadBefore) {
        List<GaugeTrack> responding = tracks.stream()
                .filter(each ->
                        !each.gauge.dropped() && each.responds() && each.channel.kind() != Channel.Kind.CRACK_WIDTH)
                .toList();
        return !responding.isEmpty()
                && responding.stream().allMatch(each -> {
                    Point before = each.pointAt(timeNanos);
                    Point now = each.latest();
                    return before != null
                            && now.timeNanos() > timeNanos + DistressRules.LAG_NANOS
                            && DistressRules.ignoresTheLoad(
                                    each.directed(now) / each.directed(before) - 1, now.load() / loadBefore - 1);
                });
    }
}
