package org.proofload.monitor.internal.criteria;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Criterion;

/** What is left of each cycle after unloading and a wait. */
final class ResidualWatch implements Part, Watch {
    private final Criterion criterion;
    private final LimitCheck check;
    private final GaugeCycles cycles;
    private int judged;
    private @Nullable GaugeCycle due;

    ResidualWatch(Criterion criterion, LimitCheck check, GaugeCycles cycles) {
        this.criterion = criterion;
        this.check = check;
        this.cycles = cycles;
    }

    @Override
    public void review() {
        cycles.review(this::judge);
    }

    private void judge(AlignedReading aligned) {
        GaugeCycle cycle = cycles.latest();
        if (cycle == null || cycle.number() == judged || !cycles.counts(cycle)) {
            return;
        }
        if (due == null || due.number() != cycle.number()) {
            check.reopen();
        }
        due = cycle;
        if (!cycle.isOver()
                || aligned.timeNanos() - cycle.unloadedNanos()
                        < criterion.period().toNanos()) {
            return;
        }
        double peak = Math.abs(cycle.peak());
        if (peak == 0 || peak < criterion.ignoreBelow()) {
            check.excuse("the cycle's peak was too small to judge");
        } else {
            check.judge(aligned.timeNanos(), cycles.residual(cycle, aligned) / (criterion.relative() ? peak : 1));
        }
        if (check.status() != State.Status.CONFIRMING) {
            judged = cycle.number();
            due = null;
        }
    }

    @Override
    public long waitNanos() {
        return due == null || check.isDropped() || check.isWaived()
                ? 0
                : cycles.waitLeftNanos(due, criterion.period().toNanos());
    }

    @Override
    public boolean awaitsUnloading() {
        return waitNanos() > 0;
    }

    @Override
    public long restNanos() {
        return criterion.period().toNanos();
    }
}
