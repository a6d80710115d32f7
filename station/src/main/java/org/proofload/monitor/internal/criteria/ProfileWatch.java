package org.proofload.monitor.internal.criteria;

import java.util.Arrays;
import java.util.List;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;

/** The change in the deflection profile's shape against the first loading. */
final class ProfileWatch implements Part, Watch {
    private final LimitCheck check;
    private final List<Signal> gauges;
    private final GaugeCycles cycles;
    private final FirstLoading first;

    ProfileWatch(LimitCheck check, List<Signal> gauges, GaugeCycles cycles, FirstLoading first) {
        this.check = check;
        this.gauges = gauges;
        this.cycles = cycles;
        this.first = first;
    }

    @Override
    public void review() {
        cycles.review(this::judge);
    }

    private void judge(AlignedReading aligned) {
        GaugeCycle cycle = cycles.latest();
        double[] shape = shape(aligned.timeNanos());

        if (Arrays.stream(shape).anyMatch(Double::isNaN)) {
            return;
        }
        double[] reference = cycle == null || !cycle.isTop(aligned)
                ? null
                : first.referenceFor(aligned.timeNanos(), aligned.load(), shape);
        double change = reference == null ? Double.NaN : LimitRules.changeOfShape(shape, reference);
        if (reference != null && first.counts(change)) {
            check.judge(aligned.timeNanos(), change);
        } else {
            check.pause();
        }
    }

    private double[] shape(long timeNanos) {
        return LimitRules.shape(gauges.stream()
                .mapToDouble(gauge -> gauge.slots().at(timeNanos, gauge.maxGapNanos()) * gauge.unit.inSi())
                .toArray());
    }
}
