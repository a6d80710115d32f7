package org.proofload.monitor.internal.criteria;

import java.util.Arrays;
import java.util.List;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;

/** The change in the deflection profile's shape against the first step. */
final class ProfileWatch implements Part, Watch {
    private final LimitCheck check;
    private final List<Signal> gauges;
    private final GaugeCycles cycles;
    private final LoadPath path;
    private double[] reference = {};

    ProfileWatch(LimitCheck check, List<Signal> gauges, GaugeCycles cycles, LoadPath path) {
        this.check = check;
        this.gauges = gauges;
        this.cycles = cycles;
        this.path = path;
    }

    @Override
    public void review() {
        cycles.review(this::judge);
    }

    private void judge(AlignedReading aligned) {
        GaugeCycle cycle = cycles.latest();
        double[] shape = shape(aligned.timeNanos());
        CompletedHold first = path.reference();
        if (Arrays.stream(shape).anyMatch(Double::isNaN)) {
            return;
        }
        if (cycle == null || !cycle.isTop(aligned)) {
            check.pause();
        } else if (first == null || aligned.timeNanos() <= first.toNanos() || reference.length == 0) {
            reference = shape;
        } else if (aligned.load() < LimitRules.LEAST_PART_OF_REFERENCE * first.level()) {
            check.pause();
        } else {
            double change = 0;
            for (int i = 0; i < shape.length; i++) {
                change = Math.max(change, Math.abs(shape[i] - reference[i]));
            }
            check.judge(aligned.timeNanos(), change);
        }
    }

    /** Each deflection as a fraction of the largest. */
    private double[] shape(long timeNanos) {
        double[] deflections = gauges.stream()
                .mapToDouble(gauge -> gauge.slots().at(timeNanos, gauge.maxGapNanos()) * gauge.unit.inSi())
                .toArray();
        double largest = Arrays.stream(deflections).map(Math::abs).max().orElse(0);
        return Arrays.stream(deflections).map(each -> each / largest).toArray();
    }
}
