package org.proofload.monitor.internal.criteria;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.signal.LoadAlignedReadings;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;

/** A gauge's way through the load cycles: where each began, how far it went, and what is left of it. */
final class GaugeCycles implements Part {

    private final Signal gauge;
    private final Signal total;
    private final Loading loading;
    private final LoadAlignedReadings alignedReadings;
    private @Nullable AlignedReading rest;
    private double leastRestLoad = Double.POSITIVE_INFINITY;
    private @Nullable GaugeCycle whole;
    private @Nullable GaugeCycle latest;
    private long nowNanos;
    private long zeroedNanos = Nanos.NEVER;

    GaugeCycles(Signal gauge, Rig rig, Loading loading, List<Signal> companions) {
        this.gauge = gauge;
        this.total = rig.load;
        this.loading = loading;
        this.alignedReadings = new LoadAlignedReadings(gauge, rig, companions);
    }

    /** Hands on each new pair, once this has taken it in. A doubtful gauge's pairs are passed over. */
    void review(Consumer<AlignedReading> then) {
        for (AlignedReading aligned = alignedReadings.next(); aligned != null; aligned = alignedReadings.next()) {
            nowNanos = aligned.timeNanos();
            Fault fault = gauge.fault();
            if (fault == null || !(fault.kind() == Fault.Kind.FROZEN || fault.kind() == Fault.Kind.CLOCK_DIFFERS)) {
                add(aligned);
                then.accept(aligned);
            }
        }
        if (gauge.isManual() && total.value() <= loading.unloadedBelow()) {
            unloadedAt(total.seenNanos());
        }
    }

    private void add(AlignedReading aligned) {
        if (zeroedNanos != gauge.zeroedNanos() && aligned.timeNanos() > gauge.zeroedNanos()) {
            zeroedNanos = gauge.zeroedNanos();
            leastRestLoad = Double.POSITIVE_INFINITY;
        }
        if ((latest == null || latest.isOver()) && aligned.load() > LoadRules.loadedAbove(loading)) {
            AlignedReading start = rest != null ? rest : new AlignedReading(aligned.timeNanos(), 0, 0, 0, 0, 1);
            latest = GaugeCycle.from(latest == null ? 1 : latest.number() + 1, start);
            whole = whole == null ? latest : whole;
            leastRestLoad = Double.POSITIVE_INFINITY;
        }
        if (latest != null && whole != null && !latest.isOver()) {
            latest = latest.with(aligned);
            whole = whole.with(aligned);
            if (aligned.load() <= loading.unloadedBelow()) {
                latest = latest.unloadedAt(aligned.timeNanos());
            }
        }
        if (latest == null || latest.isOver()) {
            leastRestLoad = Math.min(leastRestLoad, aligned.load());
            if (aligned.load() <= leastRestLoad + LimitRules.restBand(loading)) {
                rest = aligned;
            }
        }
    }

    /** A dial gauge need not be read at the moment of unloading, so the load itself says when that was. */
    private void unloadedAt(long timeNanos) {
        if (latest != null && !latest.isOver() && timeNanos > nowNanos) {
            latest = latest.unloadedAt(timeNanos);
        }
    }

    boolean isOfPasses() {
        return loading.passes();
    }

    /** The cycle going on, or else the last one; null before the first. */
    @Nullable
    GaugeCycle latest() {
        return latest;
    }

    /** The whole test as one swing. */
    @Nullable
    GaugeCycle whole() {
        return whole;
    }

    /** Whether the swing was a real loading, and not a jack being seated. */
    boolean counts(GaugeCycle cycle) {
        return LimitRules.isRealLoading(cycle.peakLoad(), loading);
    }

    /** The time left of a wait after the swing's unloading; at least 1, as only a reading ends it. */
    long waitLeftNanos(GaugeCycle cycle, long waitNanos) {
        return Math.max(
                1,
                cycle.isOver() ? cycle.unloadedNanos() + waitNanos - Math.max(nowNanos, total.seenNanos()) : waitNanos);
    }

    /** A swing's residual, or 0 if noise could explain it. */
    double residual(GaugeCycle cycle, AlignedReading aligned) {
        double residual = cycle.residual(aligned);
        return residual > LimitRules.leastResidual(gauge.noise(), aligned.samples(), cycle.peak()) ? residual : 0;
    }

    /** Whether a change of reading is more than noise, so that a ratio can be taken of it. */
    boolean responds(double change) {
        return change > GaugeRules.leastResponse(gauge.noise());
    }
}
