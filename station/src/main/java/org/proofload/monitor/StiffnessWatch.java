package org.proofload.monitor;

import org.proofload.monitor.Pairs.Pair;
import org.proofload.monitor.Swings.Swing;

/** The loss of secant stiffness against the first step: 1 − k/k₁. */
final class StiffnessWatch implements Watch {
    // Far below the first step's load, the ratio of two small numbers is mostly noise.
    static final double LEAST_PART_OF_REFERENCE = 0.9;

    private final Meter meter;
    private final Swings swings;
    private final LoadPath path;
    private final boolean fromOrigin;
    private double reference = Double.NaN;

    /** Secants start where each cycle does or, for ACI's deviation from linearity, where the test did. */
    StiffnessWatch(Meter meter, Swings swings, LoadPath path, boolean fromOrigin) {
        this.meter = meter;
        this.swings = swings;
        this.path = path;
        this.fromOrigin = fromOrigin;
    }

    @Override
    public void review() {
        swings.review(this::judge);
    }

    private void judge(Pair pair) {
        Swing swing = fromOrigin ? swings.whole() : swings.latest();
        Held first = path.reference();
        if (swing == null || !swing.isTop(pair) || !Double.isFinite(swing.secant(pair))) {
            meter.pause();
        } else if (first == null || pair.timeNanos() <= first.toNanos || Double.isNaN(reference)) {
            reference = swing.secant(pair);
        } else if (pair.load() < LEAST_PART_OF_REFERENCE * first.level) {
            meter.pause();
        } else {
            meter.judge(pair.timeNanos(), Math.max(0, 1 - swing.secant(pair) / reference));
        }
    }
}
