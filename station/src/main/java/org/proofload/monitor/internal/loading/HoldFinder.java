package org.proofload.monitor.internal.loading;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.Median;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;

/** Slides a window over the load until all of it has stayed within tolerance of its median for the hold. */
final class HoldFinder implements Part {
    private final long holdNanos;
    private final double tolerance;
    private final Signal total;
    private List<Slot> window = new ArrayList<>();
    private double min;
    private double max;
    private double steadyAt;
    private long steadyFromNanos;

    HoldFinder(Signal total, long holdNanos, double tolerance) {
        this.total = total;
        this.holdNanos = holdNanos;
        this.tolerance = tolerance;
    }

    /** Returns the hold that this sample completes, if any. */
    @Nullable
    CompletedHold accept(long timeNanos, double load) {
        if (window.isEmpty() || Math.abs(load - steadyAt) > LoadRules.steadyBand(steadyAt, tolerance)) {
            steadyAt = load;
            steadyFromNanos = timeNanos;
        }
        min = window.isEmpty() ? load : Math.min(min, load);
        max = window.isEmpty() ? load : Math.max(max, load);
        if (window.isEmpty() || timeNanos - last().from() >= holdNanos / Bounds.SLOTS_PER_HOLD) {
            window.add(new Slot(timeNanos));
        }
        last().add(timeNanos, load);
        if (!couldBeOneLevel(min, max)) {
            keepFrom(0);
        }
        return heldNanos() >= holdNanos ? complete() : null;
    }

    private boolean couldBeOneLevel(double low, double high) {
        return LoadRules.couldBeOneLevel(low, high, tolerance);
    }

    /** Keeps the longest end of the window, from this index at the earliest, that could be one level. */
    private void keepFrom(int earliest) {
        min = Double.POSITIVE_INFINITY;
        max = Double.NEGATIVE_INFINITY;
        int first = window.size();
        while (first > earliest) {
            Slot slot = window.get(first - 1);
            if (!couldBeOneLevel(Math.min(min, slot.min()), Math.max(max, slot.max()))) {
                break;
            }
            min = Math.min(min, slot.min());
            max = Math.max(max, slot.max());
            first--;
        }
        window.subList(0, first).clear();
    }

    private @Nullable CompletedHold complete() {
        double median = Median.of(window.stream().mapToDouble(Slot::mean).toArray());
        if (isAt(min, median) && isAt(max, median) && !isRamp(median)) {
            CompletedHold held = new CompletedHold(median, window.get(0).from(), last().to());
            restart();
            return held;
        }
        // Usually the ramp's end or the overshoot is still in the window.
        int earliest = 1 + window.size() / 100;
        for (int i = 0; i < window.size() / 2; i++) {
            if (!isAt(window.get(i).min(), median) || !isAt(window.get(i).max(), median)) {
                earliest = i + 1;
            }
        }
        keepFrom(earliest);
        return null;
    }

    /** Whether the load went on rising through the first three quarters of the window. */
    private boolean isRamp(double level) {
        int quarter = window.size() / 4;
        if (quarter == 0) {
            return false;
        }
        double[] means = new double[3];
        for (int i = 0; i < 3 * quarter; i++) {
            means[i / quarter] += window.get(i).mean() / quarter;
        }
        double rise = Math.min(means[1] - means[0], means[2] - means[1]);
        if (rise <= GaugeRules.leastResponse(total.noise() / Math.sqrt(quarter))) {
            return false;
        }
        long from = window.get(0).from();
        Slot before = total.slots().within(from - holdNanos / 4, from);
        return rise > LoadRules.leastRiseOfARamp(level, tolerance)
                || (before != null && LoadRules.isSameRate(rise, means[0] - before.mean()));
    }

    boolean isAt(double load, double level) {
        return LoadRules.isAt(load, level, tolerance);
    }

    private Slot last() {
        return window.get(window.size() - 1);
    }

    void restart() {
        window.clear();
    }

    long heldNanos() {
        return window.isEmpty() ? 0 : last().to() - window.get(0).from();
    }

    /** Whether the load has kept within half the tolerance for a time, and has not been rising all through it. */
    boolean isSteadyFor(long nanos) {
        if (window.isEmpty() || last().to() - steadyFromNanos < nanos) {
            return false;
        }
        long to = last().to();
        Slot first = total.slots().within(to - nanos, to - nanos / 2);
        Slot second = total.slots().within(to - nanos / 2, to);
        return first == null
                || second == null
                || 2 * (second.mean() - first.mean())
                        <= Math.max(LoadRules.leastRiseOfARamp(steadyAt, tolerance), total.noise());
    }
}
