package org.proofload.monitor;

import java.util.Arrays;
import java.util.List;
import org.proofload.monitor.Pairs.Pair;
import org.proofload.monitor.Slots.Slot;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/** One weighted channel of an indicator. Its values are weighted, and without the indicator's offset. */
final class IndicatorGauge implements Sink {
    private static final double NOISE_MULTIPLE = 5;
    private static final double RISE_WITHOUT_LOAD = 0.1;

    final Signal signal;
    final Meter top;
    private final double weight;
    private final double offset;
    private final Rig rig;
    private final Loading loading;
    private final Journal journal;
    private final RunningMax largest;
    private final Pairs pairs;
    private double lift;
    private double leastUnloaded = Double.POSITIVE_INFINITY;

    IndicatorGauge(Signal signal, double weight, double offset, Meter top, Rig rig, Loading loading, Journal journal) {
        this.signal = signal;
        this.weight = weight;
        this.offset = offset;
        this.top = top;
        this.rig = rig;
        this.loading = loading;
        this.journal = journal;
        this.largest = new RunningMax(rig.timing.slotNanos());
        this.pairs = new Pairs(signal, rig, List.of());
    }

    @Override
    public void accept(long timeNanos, double value) {
        if (!Double.isNaN(value)) {
            largest.add(timeNanos, weight * value);
            top.judge(timeNanos, indicator(value));
        }
    }

    @Override
    public void acceptLate(long[] timesNanos, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (weight * values[i] > 0) {
                largest.add(timesNanos[i], weight * values[i]);
            }
        }
        top.judgeLate(timesNanos, Arrays.stream(values).map(this::indicator).toArray());
    }

    @Override
    public void rewind(long timeNanos) {
        largest.rewind(timeNanos);
    }

    private double indicator(double reading) {
        return weight * reading + lift + offset;
    }

    void review() {
        top.expect(indicator(signal.withheld()));
        for (Pair pair = pairs.next(); pair != null; pair = pairs.next()) {
            double load = Math.max(pair.load(), Math.max(pair.loadBefore(), pair.loadAfter()));
            if (load <= loading.unloadedBelow() && !signal.dropped()) {
                checkUnloaded(weight * pair.reading());
            } else {
                leastUnloaded = Double.POSITIVE_INFINITY;
            }
        }
    }

    private void checkUnloaded(double value) {
        // An unloaded structure is never less strained than at zeroing, so the zero is too high by that much.
        if (-value > lift + NOISE_MULTIPLE * noise() + 1e-6 * top.spec().limit()) {
            if (lift == 0) {
                journal.log(
                        LogEntry.Kind.INFO,
                        signal.name + " reads " + Words.quantity(value / weight, signal.unit)
                                + " unloaded. The indicator counts from its lowest unloaded reading.");
            }
            lift = -value;
        }
        leastUnloaded = Math.min(leastUnloaded, Math.max(0, value));
        if (value - leastUnloaded > RISE_WITHOUT_LOAD * (top.spec().limit() - offset) + NOISE_MULTIPLE * noise()) {
            leastUnloaded = value;
            rig.timekeeper().signal.suspect(Condition.Kind.FROZEN, "reads no load while " + signal.name + " rises");
        }
    }

    /** What is added to its readings because it has read below zero without load. */
    double lift() {
        return lift;
    }

    double noise() {
        return Math.abs(weight) * signal.noise();
    }

    double weighted(double reading) {
        return weight * reading;
    }

    /** Its present value in a step's window: the mean of a hold, or the peak of a pass. */
    double present(Slot window) {
        if (!loading.passes()) {
            return weight * window.mean();
        }
        return weight * (Math.abs(window.max) >= Math.abs(window.min) ? window.max : window.min);
    }

    double highest(Slot slot) {
        return Math.max(weight * slot.max, weight * slot.min) + lift;
    }

    RunningMax largest() {
        return largest;
    }

    void voidStretch(long fromNanos, long toNanos) {
        largest.forget(fromNanos, toNanos);
        top.voidStretch(fromNanos, toNanos);
    }
}
