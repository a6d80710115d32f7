package org.proofload.monitor.internal.criteria;

import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.state.Part;

/** The loss of secant stiffness against the first loading: 1 − k/k₁. */
final class StiffnessWatch implements Part, Watch {
    private final LimitCheck check;
    private final GaugeCycles cycles;
    private final FirstLoading first;
    private final boolean fromOrigin;
    private double atTop;

    /** Secants start where each cycle does or, for ACI's deviation from linearity, where the test did. */
    StiffnessWatch(LimitCheck check, GaugeCycles cycles, FirstLoading first, boolean fromOrigin) {
        this.check = check;
        this.cycles = cycles;
        this.first = first;
        this.fromOrigin = fromOrigin;
    }

    @Override
    public void review() {
        cycles.review(this::judge);
    }

    private void judge(AlignedReading aligned) {
        GaugeCycle cycle = fromOrigin ? cycles.whole() : cycles.latest();
        // A vehicle's weight and its effect peak at different moments, so a pass is judged by its peaks once it is
        // over.
        boolean ofPass = cycles.isOfPasses();
        double secant = cycle == null || cycle.isOver() != ofPass
                ? Double.NaN
                : ofPass ? cycle.peakSecant() : secant(cycle, aligned);
        double[] reference = cycle != null && Double.isFinite(secant)
                ? first.referenceFor(aligned.timeNanos(), ofPass ? cycle.peakLoad() : aligned.load(), secant)
                : null;
        // A jump is no first cracking, so it counts on the first ramp too.
        double loss = reference == null ? Double.NaN : LimitRules.stiffnessLoss(secant, reference[0]);
        if (reference != null
                && (first.counts(loss) || check.spec().signals().get(0).isQuestioned())) {
            check.judge(aligned.timeNanos(), loss);
        } else {
            check.pause();
        }
    }

    /** At the top of a cycle, or at a new maximum of the deflection under a falling load; else NaN. */
    private double secant(GaugeCycle cycle, AlignedReading aligned) {
        double change = Math.abs(aligned.reading() - cycle.start().reading());
        if (cycle.isTop(aligned)) {
            atTop = change;
        } else if (change * LimitRules.TOP_OF_CYCLE <= atTop
                || change < LimitRules.TOP_OF_CYCLE * Math.abs(cycle.peak())) {
            return Double.NaN;
        }
        return cycles.responds(change) ? cycle.secant(aligned) : Double.NaN;
    }
}
