package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Pairs.Pair;
import org.proofload.monitor.Swings.Swing;
import org.proofload.plan.Loading;

/** ACI 437.2's comparison of two cycles to one level: permanency ratio and, if wanted, repeatability. */
final class TwinCycles implements Watch {
    private record Cycle(double peak, double residual) {}

    private final Swings swings;
    private final Loading loading;
    private final int level;
    private final Meter permanency;
    private final @Nullable Meter repeatability;
    private final List<Cycle> cycles = new ArrayList<>();
    private @Nullable Swing due;
    private @Nullable Swing read;
    private @Nullable Pair lastAtRest;

    TwinCycles(Swings swings, Loading loading, int level, Meter permanency, @Nullable Meter repeatability) {
        this.swings = swings;
        this.loading = loading;
        this.level = level;
        this.permanency = permanency;
        this.repeatability = repeatability;
    }

    @Override
    public void review() {
        swings.review(this::follow);
    }

    private void follow(Pair pair) {
        Swing swing = swings.latest();
        if (due != null && lastAtRest != null && !due.equals(swing)) {
            // The crew did not wait; the last reading before the next cycle is the cycle's end.
            read(due, lastAtRest);
        }
        due = swing != null && !swing.equals(read) && cycles.size() < 2 && isAtLevel(swing) ? swing : null;
        if (due != null && due.isOver()) {
            lastAtRest = pair;
            if (pair.timeNanos() - due.unloadedNanos >= loading.hold().toNanos()) {
                read(due, pair);
            }
        }
    }

    private boolean isAtLevel(Swing swing) {
        List<Double> steps = loading.steps();
        return !Loading.isAbove(steps.get(level), swing.peakLoad, loading.tolerance())
                && (level + 1 == steps.size()
                        || Loading.isAbove(steps.get(level + 1), swing.peakLoad, loading.tolerance()));
    }

    private void read(Swing swing, Pair end) {
        read = swing;
        due = null;
        lastAtRest = null;
        cycles.add(new Cycle(Math.abs(swing.peak), swings.residual(swing, end)));
        if (cycles.size() < 2) {
            return;
        }
        Cycle first = cycles.get(0);
        Cycle second = cycles.get(1);
        if (first.residual == 0 && second.residual == 0) {
            permanency.excuse("undefined: both residuals are within sensor noise");
        } else {
            // A residual that appears only in the second cycle is at least as large as the first.
            double ratio = first.residual == 0 ? 1 : (second.residual / second.peak) / (first.residual / first.peak);
            permanency.judge(end.timeNanos(), ratio);
        }
        if (repeatability != null) {
            double ratio = (second.peak - second.residual) / (first.peak - first.residual);
            repeatability.judge(end.timeNanos(), Double.isFinite(ratio) ? Math.abs(ratio - 1) : 1);
        }
    }

    @Override
    public long waitNanos() {
        return due == null || permanency.isDropped()
                ? 0
                : swings.waitLeftNanos(due, loading.hold().toNanos());
    }

    @Override
    public boolean awaitsUnloading() {
        return waitNanos() > 0;
    }
}
