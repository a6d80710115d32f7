package org.proofload.monitor.internal.criteria;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/** ACI 437.2's comparison of two cycles to one level: permanency ratio and, if wanted, repeatability. */
final class TwinCyclesWatch implements Part, Watch {
    private record Cycle(double peak, double residual) {}

    private final GaugeCycles cycles;
    private final Loading loading;
    private final int level;
    private final LimitCheck permanency;
    private final @Nullable LimitCheck repeatability;
    private List<Cycle> twins = new ArrayList<>();
    private @Nullable GaugeCycle due;
    private int read;
    private @Nullable AlignedReading lastAtRest;

    TwinCyclesWatch(
            GaugeCycles cycles, Loading loading, int level, LimitCheck permanency, @Nullable LimitCheck repeatability) {
        this.cycles = cycles;
        this.loading = loading;
        this.level = level;
        this.permanency = permanency;
        this.repeatability = repeatability;
    }

    @Override
    public void review() {
        cycles.review(this::follow);
    }

    private void follow(AlignedReading aligned) {
        GaugeCycle cycle = cycles.latest();
        if (due != null && lastAtRest != null && cycle != null && due.number() != cycle.number()) {
            // The crew did not wait; the last reading before the next cycle is the cycle's end.
            read(due, lastAtRest);
        }
        due = cycle != null && cycle.number() != read && twins.size() < 2 && isAtLevel(cycle) ? cycle : null;
        if (due != null && due.isOver()) {
            lastAtRest = aligned;
            if (aligned.timeNanos() - due.unloadedNanos() >= loading.hold().toNanos()) {
                read(due, aligned);
            }
        }
    }

    private boolean isAtLevel(GaugeCycle cycle) {
        List<Double> steps = loading.steps();
        return !Loading.isAbove(steps.get(level), cycle.peakLoad(), loading.tolerance())
                && (level + 1 == steps.size()
                        || Loading.isAbove(steps.get(level + 1), cycle.peakLoad(), loading.tolerance()));
    }

    private void read(GaugeCycle cycle, AlignedReading end) {
        read = cycle.number();
        due = null;
        lastAtRest = null;
        twins.add(new Cycle(Math.abs(cycle.peak()), cycles.residual(cycle, end)));
        if (twins.size() < 2) {
            return;
        }
        Cycle first = twins.get(0);
        Cycle second = twins.get(1);
        double least = LimitRules.LEAST_RESIDUAL_FOR_A_RATIO;
        if (second.residual <= least * second.peak && first.residual <= least * first.peak) {
            permanency.excuse(
                    "undefined: both residuals are under " + Words.percent(least) + " of their peaks, or within noise");
        } else {
            permanency.judge(
                    end.timeNanos(), (second.residual / second.peak) / Math.max(least, first.residual / first.peak));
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
                : cycles.waitLeftNanos(due, loading.hold().toNanos());
    }

    @Override
    public boolean awaitsUnloading() {
        return waitNanos() > 0;
    }

    @Override
    public long restNanos() {
        return loading.hold().toNanos();
    }
}
