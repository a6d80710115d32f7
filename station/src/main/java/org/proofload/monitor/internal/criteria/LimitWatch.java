package org.proofload.monitor.internal.criteria;

import java.util.Arrays;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Sink;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.signal.Slots;
import org.proofload.monitor.internal.state.Part;

/** A limit on every reading of a channel, whatever its sign, so that a reversed gauge hides nothing. */
final class LimitWatch implements Part, Watch, Sink {
    private final Signal gauge;
    private final LimitCheck check;
    private final Rig rig;
    private final double tolerance;
    private long lastNanos = Nanos.NEVER;
    private long gapFromNanos = Nanos.NEVER;
    private long gapToNanos;
    private double last;
    private double besideGap;
    private double unseenLoad;

    LimitWatch(Signal gauge, LimitCheck check, Rig rig, double tolerance) {
        this.gauge = gauge;
        this.check = check;
        this.rig = rig;
        this.tolerance = tolerance;
        gauge.watch(this);
    }

    @Override
    public void accept(long timeNanos, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        long pause = timeNanos - lastNanos;
        if (pause > rig.timing.slotNanos() && lastNanos != Nanos.NEVER && pause > gauge.maxGapNanos()) {
            gapFromNanos = gapFromNanos == Nanos.NEVER ? lastNanos : gapFromNanos;
            gapToNanos = timeNanos;
            besideGap = Math.max(Math.abs(last), Math.abs(value));
        }
        last = value;
        lastNanos = timeNanos;
        check.judge(timeNanos, Math.abs(value));
    }

    /** After a reading that it did not get, the next one may end a gap. */
    @Override
    public double quietBelow() {
        return lastNanos == gauge.seenNanos() ? check.quietBelow() : 0;
    }

    @Override
    public void acceptQuiet(long timeNanos, double value, double extreme) {
        last = value;
        lastNanos = timeNanos;
        check.judge(timeNanos, Math.abs(extreme));
        check.show(Math.abs(value));
    }

    /** The plan says how long a limit may be exceeded, so a jump beyond it is not kept waiting. */
    @Override
    public void acceptJump(long timeNanos, double value) {
        if (Math.abs(value) > check.spec().limit()) {
            check.judge(timeNanos, Math.abs(value));
        }
    }

    @Override
    public void acceptLate(long[] timesNanos, double[] values) {
        check.judgeLate(timesNanos, Arrays.stream(values).map(Math::abs).toArray());
    }

    @Override
    public void rewind(long timeNanos) {
        lastNanos = Math.min(lastNanos, timeNanos);
        gapFromNanos = Nanos.NEVER;
    }

    /** After a gap, asks whether the limit could have been passed at a load that the gauge never saw. */
    @Override
    public void review() {
        check.expect(Math.abs(gauge.withheld()));
        if (gauge.trust.misbehaviour() == Fault.Kind.UNSEEN && unseenLoad > 0 && isSeenAt(unseenLoad)) {
            gauge.trust.endMisbehaviour();
        }
        if (gapFromNanos == Nanos.NEVER || rig.load.seenNanos() < gapToNanos + rig.timing.slotNanos()) {
            return;
        }
        Slots loads = rig.load.slots();
        long maxGap = rig.load.maxGapNanos();
        Slot before = loads.within(Nanos.NEVER, gapFromNanos);
        Slot during = loads.within(gapFromNanos, gapToNanos);
        double after = loads.at(gapToNanos, maxGap);
        double seen = Math.max(before == null ? 0 : before.max(), Double.isNaN(after) ? 0 : after);
        boolean loadKnown = during != null && !Double.isNaN(loads.at(gapFromNanos / 2 + gapToNanos / 2, maxGap));
        // Where the load was not seen either, it is taken to have overshot by the tolerance.
        double excess = during != null && loadKnown ? during.max() / seen : 1 + tolerance;
        double possible = LimitRules.possibleInGap(loadKnown ? check.worst() : besideGap, excess);
        if (excess > 1 && possible > check.spec().limit() && check.status() != State.Status.EXCEEDED) {
            unseenLoad = Math.max(unseenLoad, excess * seen);
            gauge.trust.misbehaves(
                    Fault.Kind.UNSEEN,
                    "was not seen for " + Nanos.words(gapToNanos - gapFromNanos)
                            + ", and may have passed its limit then",
                    gapToNanos);
        }
        gapFromNanos = Nanos.NEVER;
    }

    /** What it reads under as high a load answers the question. */
    private boolean isSeenAt(double load) {
        Slot loads = rig.load.slots().within(lastNanos - DistressRules.LAG_NANOS, lastNanos);
        return loads != null && loads.min() >= load;
    }
}
