package org.proofload.monitor;

import java.util.Arrays;

/** A limit on every reading of a channel, whatever its sign, so that a reversed gauge hides nothing. */
final class LimitWatch implements Watch, Sink {
    private final Signal gauge;
    private final Meter meter;
    private final Rig rig;
    private final double tolerance;
    private long lastNanos = Nanos.NEVER;
    private long gapFromNanos = Nanos.NEVER;
    private long gapToNanos;
    private double last;
    private double besideGap;

    LimitWatch(Signal gauge, Meter meter, Rig rig, double tolerance) {
        this.gauge = gauge;
        this.meter = meter;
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
        meter.judge(timeNanos, Math.abs(value));
    }

    @Override
    public void acceptLate(long[] timesNanos, double[] values) {
        meter.judgeLate(timesNanos, Arrays.stream(values).map(Math::abs).toArray());
    }

    @Override
    public void rewind(long timeNanos) {
        lastNanos = Math.min(lastNanos, timeNanos);
        gapFromNanos = Nanos.NEVER;
    }

    /** After a gap, asks whether the limit could have been passed at a load that the gauge never saw. */
    @Override
    public void review() {
        meter.expect(Math.abs(gauge.withheld()));
        if (gapFromNanos == Nanos.NEVER || rig.load.seenNanos() < gapToNanos + rig.timing.slotNanos()) {
            return;
        }
        Slots loads = rig.load.slots();
        long maxGap = rig.load.maxGapNanos();
        Slots.Slot before = loads.within(Nanos.NEVER, gapFromNanos);
        Slots.Slot during = loads.within(gapFromNanos, gapToNanos);
        double after = loads.at(gapToNanos, maxGap);
        double seen = Math.max(before == null ? 0 : before.max, Double.isNaN(after) ? 0 : after);
        boolean loadKnown = during != null && !Double.isNaN(loads.at(gapFromNanos / 2 + gapToNanos / 2, maxGap));
        // Where the load was not seen either, it is taken to have overshot by the tolerance.
        double excess = during != null && loadKnown ? during.max / seen : 1 + tolerance;
        // Squared, as the response steepens near a limit.
        double possible = (loadKnown ? meter.worst() : besideGap) * excess * excess;
        if (excess > 1 && possible > meter.spec().limit() && meter.status() != State.Status.EXCEEDED) {
            gauge.suspect(
                    Condition.Kind.UNSEEN,
                    "was not seen for " + Nanos.words(gapToNanos - gapFromNanos)
                            + ", and may have passed its limit then");
        }
        gapFromNanos = Nanos.NEVER;
    }
}
