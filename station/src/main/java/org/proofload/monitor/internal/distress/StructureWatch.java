package org.proofload.monitor.internal.distress;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.loading.Milestone;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Breaches;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** Watches every displacement and crack width, and decides whether a change is the structure's or a sensor's. */
public final class StructureWatch implements Part {
    private final Loading plan;
    private final LoadingStage loading;
    private final DistressStops stops;
    private final EventLog log;
    private final List<GaugeTrack> tracks;
    private final Witnesses witnesses;
    private final LoadEvents loadEvents;
    private final LoadStepCheck loadSteps;

    /** Gauges that grow under a falling load now, which nothing has confirmed. */
    private Map<String, Shedding> growing = new LinkedHashMap<>();

    /** Gauges whose jump was vouched for or dropped, and has not been inspected. */
    private Set<String> uninspected = new LinkedHashSet<>();

    public StructureWatch(Plan plan, Rig rig, LoadingStage loading, Breaches breaches, EventLog log) {
        this.plan = plan.load();
        this.loading = loading;
        this.stops = new DistressStops(breaches);
        this.log = log;
        LargestDeflection deflection = new LargestDeflection();
        tracks = rig.signals().stream()
                .filter(signal -> signal.isWatched() && !rig.feedsTheLoad(signal))
                .map(signal -> new GaugeTrack(signal, plan, rig, loading, deflection, log))
                .toList();
        witnesses = new Witnesses(rig, tracks);
        loadSteps = new LoadStepCheck(rig.load, loading.schedule, witnesses);
        loadEvents = new LoadEvents(plan.load(), rig.load, loading.schedule);
    }

    public void take(Milestone milestone) {
        if (plan.passes() && milestone instanceof Milestone.Unloaded) {
            tracks.forEach(track -> track.passed(loading.path.loadedFromNanos()));
        }
    }

    /** Catches up with the readings, all gauges point by point, so that they can be compared. */
    public void review() {
        for (List<GaugeTrack> moved = advance(); !moved.isEmpty(); moved = advance()) {
            for (GaugeTrack track : moved) {
                Shedding shedding = plan.passes()
                                || !loading.path.isWatchedAt(track.latest().timeNanos())
                        ? null
                        : Shedding.of(track, loading.schedule, track.leastSize());
                growing.compute(track.gauge.name, (name, before) -> shedding);
            }
            moved.forEach(this::judge);
            if (!plan.passes()) {
                loadSteps.review();
            }
        }
        for (GaugeTrack track : tracks) {
            judgeRange(track);
        }
    }

    private List<GaugeTrack> advance() {
        List<GaugeTrack> moved = List.of();
        for (GaugeTrack track : tracks) {
            if (track.advance()) {
                moved = moved.isEmpty() ? new ArrayList<>() : moved;
                moved.add(track);
            }
        }
        return moved;
    }

    private void judge(GaugeTrack track) {
        Shedding shedding = growing.get(track.gauge.name);
        if (shedding != null && !shedding.isUnderAFallingLoad()) {
            judgeRunaway(track, shedding);
        } else if (shedding != null && isConfirmed(track, shedding)) {
            stops.stop(
                    track,
                    shedding.from(),
                    "The structure is shedding load: " + change(track, shedding.from()) + " while the load fell from "
                            + Words.number(shedding.peakLoad()) + " to " + Words.quantity(shedding.load(), plan.unit())
                            + ".");
        }
        Jump jump = track.jump();
        if (jump == null) {
            return;
        }
        boolean grave = track.showsDistress(jump.offset);
        if (jump.points == DistressRules.JUMP_POINTS) {
            boolean ofAStrain = track.channel.kind() == Channel.Kind.STRAIN && jump.part() >= DistressRules.LONE_JUMP;
            jump.graceNanos = witnesses.looksLikeTraffic(track, jump)
                    ? DistressRules.TRAFFIC_GRACE_NANOS
                    : ofAStrain ? DistressRules.STRAIN_GRACE_NANOS : jump.graceNanos;
        }
        if (grave && jump.grows && jump.hasStayed()) {
            judgeJump(track, jump);
        }
        // A strain, a fine crack or a small shift that stays counts in full, and that is all.
        boolean needsInspection = grave
                && (jump.grows || track.isDeflection())
                && (Math.abs(jump.offset) >= DistressRules.LONE_JUMP * jump.size
                        || witnesses.jumpedToo(track, jump) != null);
        if (jump.ageNanos() >= jump.graceNanos && !needsInspection) {
            log.add(new LogEvent.JumpStayed(track.gauge.name, jump.offset, track.gauge.unit));
            track.accept();
        }
    }

    private void judgeRunaway(GaugeTrack track, Shedding growth) {
        GaugeTrack witness = witnesses
                .others(track)
                .filter(other -> growing.containsKey(other.gauge.name))
                .findFirst()
                .orElse(null);
        if (witness != null && !witnesses.isNettedOut(track)) {
            stops.stop(
                    track,
                    growth.from(),
                    "The structure is giving way: " + change(track, growth.from()) + " with no more load, and "
                            + witness.gauge.name + " grew too.");
        } else if (track.jump() == null) {
            track.followAsAJump(growth.from());
        }
    }

    /** A blocked beam can imitate shedding while the crew unloads. The other gauges tell the two apart. */
    private boolean isConfirmed(GaugeTrack track, Shedding shedding) {
        if (witnesses.others(track).anyMatch(other -> growing.containsKey(other.gauge.name))) {
            return true;
        }
        Jump jump = track.jump();
        if (witnesses.anotherRecovers(track, shedding)) {
            return jump == null && shedding.growth() >= DistressRules.LOCAL_GROWTH;
        }
        if (jump == null) {
            return true;
        }
        return !jump.inUnloading && jump.ageNanos() >= DistressRules.LONE_SHEDDING_NANOS;
    }

    private void judgeJump(GaugeTrack track, Jump jump) {
        String damage = "The structure is damaged: " + change(track, jump.base)
                + (jump.afterPass ? " in one pass" : " at once");
        // Later on, under another load, its size is too rough to go by.
        if (!jump.afterPass
                && jump.ageNanos()
                        > DistressRules.GRACE_NANOS + DistressRules.JUMP_POINTS * track.gauge.intervalNanos()) {
            return;
        }
        double dip = jump.afterPass
                ? 0
                : witnesses.suddenDip(
                        jump.base.timeNanos(),
                        jump.openedNanos,
                        jump.lastNanos,
                        track.isDeflection() ? DistressRules.DIP : DistressRules.FALL);
        GaugeTrack witness = witnesses.jumpedToo(track, jump);
        if (dip > 0) {
            stops.stop(
                    track, jump.base, damage + ", and the load dropped by " + Words.quantity(dip, plan.unit()) + ".");
        } else if (witness != null
                && jump.part() >= DistressRules.GROWTH_BY_TWO_GAUGES
                && !witnesses.looksLikeTraffic(track, jump)
                && !witnesses.isNettedOut(track)
                && (jump.graceNanos != DistressRules.TRAFFIC_GRACE_NANOS || jump.part() >= DistressRules.RUNAWAY)) {
            stops.stop(track, jump.base, damage + ", and " + witness.gauge.name + " jumped too.");
        }
    }

    /** A collapse may run a gauge out of its range before it has given one reading of it. */
    private void judgeRange(GaugeTrack track) {
        Sensor sensor = track.sensor;
        long left = sensor.range.leftNanos();
        if (left == Nanos.NEVER) {
            return;
        }
        long age = sensor.clock.seenNanos() - left;
        if (plan.passes()
                || track.gauge.dropped()
                || track.recent().isEmpty()
                || !DistressRules.showsDistress(track.channel)
                || age < DistressRules.LONE_SHEDDING_NANOS
                || age > DistressRules.GRACE_NANOS + sensor.clock.intervalNanos()
                || loading.schedule.isSeating(track.recent().get(0).load())) {
            return;
        }
        long from = left - Math.max(DistressRules.SAME_MOMENT_NANOS, sensor.clock.intervalNanos());
        double dip = witnesses.suddenDip(from, left, left + age - DistressRules.POINT_NANOS, DistressRules.FALL);
        if (dip > 0) {
            stops.stop(
                    track,
                    track.latest(),
                    "The structure is damaged: " + track.gauge.name + " ran out of its range as the load dropped by "
                            + Words.quantity(dip, plan.unit()) + ".");
        }
    }

    private static String change(GaugeTrack track, Point from) {
        return track.gauge.name + " went from " + Words.number(from.reading()) + " to "
                + Words.quantity(track.latest().reading(), track.gauge.unit);
    }

    public Alarm.@Nullable Evidence evidence(AlarmKey key) {
        return stops.evidence(key);
    }

    /** What gives HOLD until it passes or is inspected. */
    public void addTo(List<Fault> faults) {
        loadEvents.addTo(faults);
        for (GaugeTrack track : tracks) {
            Jump jump = track.jump();
            String name = track.gauge.name;
            if (jump != null
                    && (jump.points > 1 || jump.afterPass)
                    && (track.gauge.needed() || track.showsDistress(jump.offset))) {
                faults.add(Fault.Kind.JUMP.on(
                        name,
                        name + (jump.afterPass ? " has not come back from the pass, by " : " has jumped by ")
                                + Words.quantity(jump.offset, track.gauge.unit)
                                + ". It may be the structure or the sensor. If it does not return, look at both, then record the inspection.",
                        true));
            } else if (growing.containsKey(name)) {
                faults.add(Fault.Kind.JUMP.on(
                        name, name + " is growing with no more load. Look at the structure and the sensor.", true));
            }
        }
    }

    /** The recording lacks a stretch, which may have held a higher load or a STOP. */
    public void recordCut(String what) {
        loadEvents.recordCut(what);
    }

    /** Whether the load has overshot, been lost or gone unrecorded, and nobody has looked at the structure since. */
    public boolean awaitsInspection() {
        return loadEvents.awaitInspection();
    }

    /** Whether a gauge has just jumped, so that it is too early to call the test proven. */
    public boolean hasFreshJump() {
        return tracks.stream().anyMatch(track -> track.jump() != null && track.jump().points == 1);
    }

    /** The gauges whose jump stands between the test and a proof, though it no longer gives HOLD. */
    public Set<String> uninspected() {
        return uninspected;
    }

    /** Says whether anything was waiting for an inspection. */
    public boolean inspected() {
        boolean due = awaitsInspection()
                || !uninspected.isEmpty()
                || !growing.isEmpty()
                || tracks.stream().anyMatch(track -> track.jump() != null);
        loadEvents.inspected();
        uninspected.clear();
        tracks.stream()
                .filter(track -> track.jump() != null || growing.containsKey(track.gauge.name))
                .forEach(GaugeTrack::accept);
        growing.clear();
        return due;
    }

    /** The operator goes on in spite of these gauges. What they showed must still be inspected before a proof. False if they showed nothing. */
    public boolean setAside(List<Signal> signals) {
        boolean any = false;
        for (GaugeTrack track : tracks) {
            Jump jump = track.jump();
            if (signals.contains(track.gauge) && (growing.remove(track.gauge.name) != null || jump != null)) {
                if (jump == null || (jump.grows && track.showsDistress(jump.offset))) {
                    uninspected.add(track.gauge.name);
                }
                track.accept();
                any = true;
            }
        }
        return any;
    }

    /** Lifts a STOP whose evidence lies wholly in a voided stretch. */
    public void voidStretch(List<Signal> signals, long fromNanos, long toNanos) {
        if (stops.voidStretch(signals, fromNanos, toNanos)) {
            setAside(signals);
        }
    }
}
