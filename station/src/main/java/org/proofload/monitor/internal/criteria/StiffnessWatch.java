package org.proofload.monitor.internal.criteria;

import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.state.Part;

/** The loss of secant stiffness against the first step: 1 − k/k₁. */
final class StiffnessWatch implements Part, Watch {
    private final LimitCheck check;
    private final GaugeCycles cycles;
    private final LoadPath path;
    private final boolean fromOrigin;
    private double reference = Double.NaN;

    /** Secants start where each cycle does or, for ACI's deviation from linearity, where the test did. */
    StiffnessWatch(LimitCheck check, GaugeCycles cycles, LoadPath path, boolean fromOrigin) {
        this.check = check;
        this.cycles = cycles;
        this.path = path;
        this.fromOrigin = fromOrigin;
    }

    @Override
    public void review() {
        cycles.review(this::judge);
    }

    private void judge(AlignedReading aligned) {
        GaugeCycle cycle = fromOrigin ? cycles.whole() : cycles.latest();
        CompletedHold first = path.reference();
        if (cycle == null || !cycle.isTop(aligned) || !Double.isFinite(cycle.secant(aligned))) {
            check.pause();
        } else if (first == null || aligned.timeNanos() <= first.toNanos() || Double.isNaN(reference)) {
            reference = cycle.secant(aligned);
        } else if (aligned.load() < LimitRules.LEAST_PART_OF_REFERENCE * first.level()) {
            check.pause();
        } else {
            check.judge(aligned.timeNanos(), Math.max(0, 1 - cycle.secant(aligned) / reference));
        }
    }
}
