package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.signal.LoadAlignedReadings;
import org.proofload.monitor.internal.signal.Median;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.steps.ResponseEnvelope.Point;
import org.proofload.monitor.internal.steps.ResponseEnvelope.Stall;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** Follows how one gauge answers the load: what it loses, whether it stalls, and whether a repair has worked. */
final class GaugeResponse implements Part {

    final Signal gauge;
    final Channel channel;
    private final Rig rig;
    private final LoadingStage loading;
    private final Loading plan;
    private final EventLog log;
    private final GaugeStakes stakes;
    private final boolean ofIndicator;
    private final double leastChange;
    private final LoadAlignedReadings readings;
    private final TrustedResponse trusted = new TrustedResponse();
    private final SlipFinder slips = new SlipFinder();
    private final ResponseEnvelope envelope;
    private List<AlignedReading> recent = new ArrayList<>();
    private long nextNanos = Nanos.NEVER;
    private @Nullable Point origin;
    private @Nullable Stall stall;
    private boolean responded;

    private boolean stuck;
    private double addedBack = 1;

    GaugeResponse(Signal gauge, GaugeStakes stakes, Plan plan, Rig rig, LoadingStage loading, EventLog log) {
        this.gauge = gauge;
        this.channel = gauge.id.channel(plan);
        this.ofIndicator = stakes.ofIndicator;
        this.stakes = stakes;
        this.envelope = new ResponseEnvelope(stakes.ofIndicator);
        this.plan = plan.load();
        this.rig = rig;
        this.loading = loading;
        this.log = log;
        this.leastChange = GaugeRules.leastChange(channel);
        this.readings = new LoadAlignedReadings(gauge, rig, List.of());
    }

    /** A crack may stay shut or stop, and a moving vehicle's effect does not follow its weight on the scale. */
    private boolean mustFollowTheLoad() {
        return (gauge.needed() || channel.kind() == Channel.Kind.DISPLACEMENT || channel.kind() == Channel.Kind.STRAIN)
                && channel.kind() != Channel.Kind.CRACK_WIDTH
                && !plan.passes();
    }

    void review() {
        for (AlignedReading aligned = readings.next(); aligned != null; aligned = readings.next()) {
            long time = aligned.timeNanos();
            if (aligned.load() <= plan.unloadedBelow()
                    && Math.max(aligned.loadBefore(), aligned.loadAfter()) <= plan.unloadedBelow()) {
                rest(aligned);
            } else if (mustFollowTheLoad() && (time >= nextNanos || time < nextNanos - DistressRules.POINT_NANOS)) {
                if (time - nextNanos > gauge.maxGapNanos()) {
                    trusted.unseen();
                }
                nextNanos = time + DistressRules.POINT_NANOS - rig.timing.slotNanos() / 2;
                follow(aligned);
            }
        }
    }

    private void rest(AlignedReading aligned) {
        Point point = new Point(aligned.timeNanos(), aligned.load(), aligned.reading() * gauge.trust.gain());
        if (origin == null || (origin.timeNanos() <= gauge.zeroedNanos() && !trusted.exists())) {
            origin = point;
        }
        envelope.restAt(point);
        trusted.unloaded();
        recent.clear();
        slips.restart();
        stall = null;
        gauge.trust.endWarning(Fault.Kind.WEAK_RESPONSE);
    }

    private void follow(AlignedReading aligned) {
        boolean findsSlips = ofIndicator && !gauge.isSlow();
        recent.add(aligned);
        checkUnloading(new Point(aligned.timeNanos(), aligned.load(), aligned.reading() * gauge.trust.gain()));
        if (findsSlips && !loading.schedule.isSeating(aligned.load())) {
            double part = slips.lossAt(aligned, GaugeRules.sdOfMean(gauge.noise(), aligned.samples()));
            double lost = part * Math.abs(aligned.reading()) / (1 - Math.min(part, GaugeRules.LARGEST_SMALL_LOSS));
            long from = aligned.timeNanos()
                    - (SlipFinder.DELAY + GaugeRules.POINTS_BESIDE_A_SLIP) * DistressRules.POINT_NANOS;
            if (lost > leastChange / 2 && stakes.fallOfTheStructure(from, aligned.timeNanos()) > part / 2) {
                // The structure itself came back, as when a lorry leaves.
                envelope.forgetPoints();
                recent.clear();
            } else if (lost > leastChange / 2 && Math.abs(aligned.reading()) > 2 * real()) {
                lose(part, lost, aligned.load(), aligned.timeNanos());
                recent.subList(0, Math.max(0, recent.size() - GaugeRules.POINTS_BESIDE_A_SLIP))
                        .clear();
            }
        }
        // A stall is looked for only where slips have been, so that no loss counts twice.
        int points = gauge.isSlow() ? 1 : GaugeRules.POINTS_IN_A_MEDIAN;
        if (recent.size() >= points + (findsSlips ? SlipFinder.DELAY : 0)) {
            List<AlignedReading> oldest = recent.subList(0, points);
            check(new Point(
                    oldest.get(points / 2).timeNanos(),
                    Median.of(oldest.stream().mapToDouble(AlignedReading::load).toArray()),
                    Median.of(oldest.stream()
                                    .mapToDouble(AlignedReading::reading)
                                    .toArray())
                            * gauge.trust.gain()));
            recent.remove(0);
        }
    }

    private void check(Point point) {

        boolean seating = loading.schedule.isSeating(point.load());
        if (seating && !(ofIndicator && point.load() > LoadRules.loadedAbove(plan))) {
            return;
        }
        if (!seating && envelope.isNewLoad(point.load())) {
            Point end = new Point(point.timeNanos(), laggedLoad(point), point.reading());
            double part = ofIndicator && gauge.trust.misbehaviour() == null
                    ? trusted.lossAt(point, end, envelope.rest(), real())
                    : 0;
            if (part > 0) {
                lose(part, Math.abs(point.reading()) * part / (1 - part), point.load(), point.timeNanos());
            }
            Stall found = envelope.stallAt(end, GaugeRules.LEAST_STALL, real(), leastChange);
            if (found != null && cameBackWithTheStructure(found, point)) {
                stall = null;
                envelope.forgetPoints();
            } else if (found != null && found.shortfall() > GaugeRules.LARGEST_SMALL_LOSS * found.before()) {
                doubt(found, point.timeNanos());
            } else if (found != null) {
                stall = stall == null || found.shortfall() > stall.shortfall() ? found : stall;
            } else {
                addBackStall(point);
            }
        }
        envelope.add(point, real());
    }

    /** Whether it really fell, and another deflection with it. */
    private boolean cameBackWithTheStructure(Stall found, Point end) {
        return found.rise() < -real()
                && stakes.fallOfTheStructure(found.from().timeNanos(), end.timeNanos())
                        > found.shortfall() / found.before() / 2;
    }

    /** The lowest load that a lagging gauge may be showing at a point. */
    private double laggedLoad(Point point) {
        double lagged = rig.load
                .slots()
                .at(
                        point.timeNanos()
                                - Math.max(DistressRules.LAG_NANOS, gauge.isSlow() ? gauge.intervalNanos() / 2 : 0),
                        rig.load.maxGapNanos());
        return lagged < point.load() ? lagged : point.load();
    }

    private void checkUnloading(Point point) {
        double before = rig.load.slots().at(point.timeNanos() - DistressRules.LAG_NANOS, rig.load.maxGapNanos());
        if (ofIndicator
                && gauge.trust.misbehaviour() == null
                && trusted.staysUpAt(Math.max(before, point.load()), point.reading())) {
            misbehaves(Fault.Kind.LOOSE, "did not go back as the load came off", point.timeNanos());
            stuck = true;
        }
    }

    /** Whether it has just shown that it was stuck at the latest step. It says so once. */
    boolean provedStuck() {
        boolean was = stuck;
        stuck = false;
        return was;
    }

    /** The gauge has begun to rise again. */
    private void addBackStall(Point point) {
        Stall over = stall;
        stall = null;
        if (over != null && ofIndicator && gauge.trust.misbehaviour() == null) {
            double lost = GaugeRules.TANGENT_OVER_SECANT * over.predicted() - over.rise();
            addBack(lost / (Math.abs(point.reading()) + lost), lost, point.load(), point.timeNanos());
            envelope.forgetPoints();
        }
    }

    private void lose(double part, double lost, double load, long timeNanos) {
        if (part > GaugeRules.LARGEST_SMALL_LOSS) {
            misbehaves(
                    Fault.Kind.LOOSE,
                    "fell back by " + Words.percent(Math.min(1, part)) + " of its reading at "
                            + Words.quantity(load, plan.unit()),
                    timeNanos);
        } else {
            addBack(part, lost, load, timeNanos);
        }
    }

    private void addBack(double part, double lost, double load, long timeNanos) {
        gauge.trust.addBack(part);
        addedBack /= 1 - part;
        log.add(new LogEvent.AddedBack(gauge.name, lost, gauge.unit));
        if (addedBack > GaugeRules.LARGEST_ADDED_BACK) {
            misbehaves(
                    Fault.Kind.LOOSE,
                    "has lost " + Words.percent(1 - 1 / addedBack) + " of its reading by "
                            + Words.quantity(load, plan.unit()),
                    timeNanos);
        }
    }

    /** At the end of a hold nothing lags, so a gauge that stalled in the last part of the ramp shows. Says whether it did. */
    boolean checkAtStep(Point held) {
        Stall found = !mustFollowTheLoad()
                ? null
                : envelope.stallAt(
                        held,
                        stakes.isCritical() ? GaugeRules.LEAST_STALL : GaugeRules.LARGEST_SMALL_LOSS,
                        real(),
                        leastChange);
        if (found == null || cameBackWithTheStructure(found, held)) {
            return false;
        }
        doubt(found, held.timeNanos());
        return true;
    }

    private void doubt(Stall found, long timeNanos) {
        stall = null;
        misbehaves(
                GaugeRules.hasChangedSign(found.before(), found.before() + found.rise())
                        ? Fault.Kind.REVERSED
                        : Fault.Kind.LOOSE,
                "rose by " + Words.quantity(found.rise(), gauge.unit) + " from "
                        + Words.number(found.from().load()) + " to " + Words.quantity(found.toLoad(), plan.unit())
                        + ", where about " + Words.number(found.predicted()) + " was due",
                timeNanos);
    }

    /** Doubts the gauge if that matters, and else warns. */
    void misbehaves(Fault.Kind kind, String what, long timeNanos) {
        if (stakes.matters(envelope.bestSecant())) {
            gauge.trust.misbehaves(gauge.likeliest(kind), what, timeNanos);
        } else if (gauge.needed()) {
            gauge.trust.warn(Fault.Kind.WEAK_RESPONSE, what + ". It reads too little to change the verdict");
        }
    }

    /** Ends a doubt if the gauge has followed a whole new loading, up to this hold, as it did before. */
    void checkRepair(Point held) {
        Fault.Kind doubt = gauge.trust.misbehaviour();
        double secant = envelope.secant(held);
        if (doubt == null
                || doubt == Fault.Kind.UNSEEN
                || gauge.trust.misbehavedNanos() >= loading.path.loadedFromNanos()
                || Math.abs(secant * held.load()) <= 2 * real()
                || !trusted.isFollowedAt(held.load(), secant)) {
            return;
        }
        if (ofIndicator) {
            gauge.trust.addBack(trusted.shortfall(secant));
        }
        addedBack = 1;
        gauge.trust.endMisbehaviour();
        log.add(new LogEvent.Repaired(gauge.name));
    }

    void trustedAt(Point held) {
        trusted.take(held, envelope, real());
    }

    /** The reading of a hold's last seconds, or the peak of a pass, with any loss added back. */
    Point pointOf(Slot window, double stepLoad) {
        Slot loads = plan.passes() ? null : rig.load.slots().within(window.from(), window.to());
        double peak = Math.abs(window.max()) >= Math.abs(window.min()) ? window.max() : window.min();
        return new Point(
                window.to(),
                loads == null ? stepLoad : loads.mean(),
                (plan.passes() ? peak : window.mean()) * gauge.trust.gain());
    }

    /** Takes its reading at a step. */
    StepReadings.Reading read(Point held) {
        Point from = origin == null || channel.zeroed() ? new Point(0, 0, 0) : origin;
        double change = held.reading() - from.reading();
        // The largest of a pass's samples holds the peak of the noise too.
        responded |= Math.abs(change) > GaugeRules.leastResponse(gauge.noise()) * (plan.passes() ? 2 : 1);
        return new StepReadings.Reading(
                held.reading(), change / (held.load() - from.load()), plan.passes() ? gauge.noise() : gauge.scatter());
    }

    private double real() {
        return GaugeRules.realChange(gauge.scatter(), Math.max(leastChange, stakes.leastChange()));
    }

    /** Whether it has moved beyond its noise at this step or an earlier one. */
    boolean hasResponded() {
        return responded;
    }

    /** Whether it has followed the load clearly enough for a stall to be seen. */
    boolean canStall(double load) {
        return mustFollowTheLoad() && envelope.bestSecant() * load > 2 * real();
    }
}
