package org.proofload.monitor.internal.steps;

import java.util.Arrays;
import java.util.List;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.signal.LoadAlignedReadings;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Sink;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** One weighted channel of an indicator. Its values are weighted, and without the indicator's offset. */
final class IndicatorGauge implements Part, Sink {
    /** Counts the gauges of all indicators from 0. */
    final int number;

    final Signal signal;
    final LimitCheck top;
    private final double weight;
    private final double offset;
    private final double leastChange;
    private final Rig rig;
    private final Loading loading;
    private final EventLog log;
    private final RunningMax largest;
    private final LoadAlignedReadings alignedReadings;
    private double lift;
    private long restingFromNanos = Nanos.NEVER;
    private long zeroedNanos = Nanos.NEVER;
    private double leastUnloaded = Double.POSITIVE_INFINITY;

    IndicatorGauge(
            int number, Signal signal, double weight, double offset, LimitCheck top, Rig rig, Plan plan, EventLog log) {
        this.number = number;
        this.signal = signal;
        this.weight = weight;
        this.offset = offset;
        this.leastChange = Math.abs(weight) * GaugeRules.leastChange(signal.id.channel(plan));
        this.top = top;
        this.rig = rig;
        this.loading = plan.load();
        this.log = log;
        this.largest = new RunningMax(rig.timing.slotNanos());
        this.alignedReadings = new LoadAlignedReadings(signal, rig, List.of());
    }

    @Override
    public void accept(long timeNanos, double value) {
        if (!Double.isNaN(value)) {
            largest.add(timeNanos, weighted(value));
            top.judge(timeNanos, indicator(value));
        }
    }

    @Override
    public void acceptLate(long[] timesNanos, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (weight * values[i] > 0) {
                largest.add(timesNanos[i], weighted(values[i]));
            }
        }
        top.judgeLate(timesNanos, Arrays.stream(values).map(this::indicator).toArray());
    }

    @Override
    public void rewind(long timeNanos) {
        largest.rewind(timeNanos);
    }

    private double indicator(double reading) {
        return weighted(reading) + lift + offset;
    }

    @Override
    public void leaveOut(long fromNanos, long toNanos) {
        largest.forget(fromNanos, toNanos);
    }

    void review() {
        top.expect(indicator(signal.withheld()));
        if (zeroedNanos != signal.zeroedNanos()) {
            // The new zero has taken the place of the lowest unloaded reading.
            zeroedNanos = signal.zeroedNanos();
            lift = 0;
            if (restingFromNanos != Nanos.NEVER) {
                // What it read since the unloading was the work on it.
                largest.forget(restingFromNanos, zeroedNanos);
            }
            endDoubtOfTheCells();
            leastUnloaded = Double.POSITIVE_INFINITY;
        }
        for (AlignedReading aligned = alignedReadings.next(); aligned != null; aligned = alignedReadings.next()) {
            double load = Math.max(aligned.load(), Math.max(aligned.loadBefore(), aligned.loadAfter()));
            if (load <= loading.unloadedBelow()
                    && !signal.dropped()
                    && aligned.timeNanos() > zeroedNanos + DistressRules.POINT_NANOS) {
                restingFromNanos = restingFromNanos == Nanos.NEVER ? aligned.timeNanos() : restingFromNanos;
                checkUnloaded(weight * aligned.reading());
            } else {
                if (load > LoadRules.loadedAbove(loading)) {
                    restingFromNanos = Nanos.NEVER;
                    endDoubtOfTheCells();
                }
                leastUnloaded = Double.POSITIVE_INFINITY;
            }
        }
    }

    private void checkUnloaded(double value) {
        if (GaugeRules.isBelowZero(value, lift, noise(), top.spec().limit())) {
            if (lift <= leastChange && -value > leastChange) {
                log.add(new LogEvent.ReadsBelowZero(signal.name, value / weight, signal.unit));
            }
            lift = -value;
        }
        leastUnloaded = Math.min(leastUnloaded, Math.max(0, value));
        if (!rig.load.isManual()
                && GaugeRules.risesWithoutLoad(value - leastUnloaded, top.spec().limit() - offset, noise())) {
            leastUnloaded = value;
            rig.load
                    .parts()
                    .get(0)
                    .sensor()
                    .signal
                    .trust
                    .misbehaves(Fault.Kind.FROZEN, "reads no load while " + signal.name + " rises", signal.seenNanos());
        }
    }

    /** Cells that read a load are alive, and a gauge that has been zeroed was being worked on. */
    private void endDoubtOfTheCells() {
        rig.load.parts().get(0).sensor().signal.trust.endMisbehaviour();
    }

    /** What is added to its readings because it has read below zero without load. */
    double lift() {
        return lift;
    }

    double noise() {
        return Math.abs(weight) * signal.noise();
    }

    /** With what it has lost added back. */
    double weighted(double reading) {
        return weight * signal.trust.gain() * reading;
    }

    double weight() {
        return weight;
    }

    /** Its present value in a step's window: the mean of a hold, or the peak of a pass. */
    double present(Slot window) {
        if (!loading.passes()) {
            return weighted(window.mean());
        }
        return weighted(Math.abs(window.max()) >= Math.abs(window.min()) ? window.max() : window.min());
    }

    double highest(Slot slot) {
        return Math.max(weighted(slot.max()), weighted(slot.min())) + lift;
    }

    RunningMax largest() {
        return largest;
    }

    void voidStretch(long fromNanos, long toNanos) {
        largest.forget(fromNanos, toNanos);
        top.voidStretch(fromNanos, toNanos);
    }
}
