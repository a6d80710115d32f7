package org.proofload.monitor;

import java.util.Arrays;
import java.util.List;
import org.proofload.monitor.Pairs.Pair;
import org.proofload.monitor.Swings.Swing;

/** The change in the deflection profile's shape against the first step. */
final class ProfileWatch implements Watch {
    private final Meter meter;
    private final List<Signal> gauges;
    private final Swings swings;
    private final LoadPath path;
    private double[] reference = {};

    ProfileWatch(Meter meter, List<Signal> gauges, Swings swings, LoadPath path) {
        this.meter = meter;
        this.gauges = gauges;
        this.swings = swings;
        this.path = path;
    }

    @Override
    public void review() {
        swings.review(this::judge);
    }

    private void judge(Pair pair) {
        Swing swing = swings.latest();
        double[] shape = shape(pair.timeNanos());
        Held first = path.reference();
        if (Arrays.stream(shape).anyMatch(Double::isNaN)) {
            return;
        }
        if (swing == null || !swing.isTop(pair)) {
            meter.pause();
        } else if (first == null || pair.timeNanos() <= first.toNanos || reference.length == 0) {
            reference = shape;
        } else if (pair.load() < StiffnessWatch.LEAST_PART_OF_REFERENCE * first.level) {
            meter.pause();
        } else {
            double change = 0;
            for (int i = 0; i < shape.length; i++) {
                change = Math.max(change, Math.abs(shape[i] - reference[i]));
            }
            meter.judge(pair.timeNanos(), change);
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
