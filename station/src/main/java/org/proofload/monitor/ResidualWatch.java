package org.proofload.monitor;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Pairs.Pair;
import org.proofload.monitor.Swings.Swing;
import org.proofload.plan.Criterion;

/** What is left of each cycle after unloading and a wait. */
final class ResidualWatch implements Watch {
    private final Criterion criterion;
    private final Meter meter;
    private final Swings swings;
    private @Nullable Swing judged;
    private @Nullable Swing due;

    ResidualWatch(Criterion criterion, Meter meter, Swings swings) {
        this.criterion = criterion;
        this.meter = meter;
        this.swings = swings;
    }

    @Override
    public void review() {
        swings.review(this::judge);
    }

    private void judge(Pair pair) {
        Swing swing = swings.latest();
        if (swing == null || swing.equals(judged) || !swings.counts(swing)) {
            return;
        }
        if (due != null && !due.equals(swing)) {
            meter.excuse("the load went up again before the wait was over");
        }
        due = swing;
        if (!swing.isOver()
                || pair.timeNanos() - swing.unloadedNanos < criterion.period().toNanos()) {
            return;
        }
        double peak = Math.abs(swing.peak);
        if (peak == 0 || peak < criterion.ignoreBelow()) {
            meter.excuse("the cycle's peak was too small to judge");
        } else {
            meter.judge(pair.timeNanos(), swings.residual(swing, pair) / (criterion.relative() ? peak : 1));
        }
        if (meter.status() != State.Status.CONFIRMING) {
            judged = swing;
            due = null;
        }
    }

    @Override
    public long waitNanos() {
        return due == null || meter.isDropped()
                ? 0
                : swings.waitLeftNanos(due, criterion.period().toNanos());
    }

    @Override
    public boolean awaitsUnloading() {
        return waitNanos() > 0;
    }
}
