package org.proofload.monitor;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Pairs.Pair;
import org.proofload.plan.Loading;

/** A gauge's way through the load cycles: where each began, how far it went, and what is left of it. */
final class Swings {
    private static final double TOP = 0.98;
    private static final double RESIDUAL_NOISE_MULTIPLE = 3;

    /** From one unloaded state to the next. */
    static final class Swing {
        final Pair start;
        double peakLoad;
        /** The change of reading since the start that is largest in size. */
        double peak;

        long unloadedNanos = Nanos.NEVER;

        Swing(Pair start) {
            this.start = start;
            this.peakLoad = start.load();
        }

        private void add(Pair pair) {
            peakLoad = Math.max(peakLoad, pair.load());
            double change = pair.reading() - start.reading();
            peak = Math.abs(change) > Math.abs(peak) ? change : peak;
        }

        boolean isOver() {
            return unloadedNanos != Nanos.NEVER;
        }

        /** Whether a pair is on the way up or at the top, where unloading's hysteresis plays no part. */
        boolean isTop(Pair pair) {
            return pair.load() >= TOP * peakLoad;
        }

        /** Load per unit of reading, from the start. */
        double secant(Pair pair) {
            return (pair.load() - start.load()) / Math.abs(pair.reading() - start.reading());
        }

        /** What is left, in the peak's direction, less the elastic part of any load that differs from the start's. */
        double residual(Pair pair) {
            double elastic = peak * (pair.load() - start.load()) / (peakLoad - start.load());
            return Math.signum(peak) * (pair.reading() - start.reading() - elastic);
        }
    }

    private final Signal gauge;
    private final Loading loading;
    private final Pairs pairs;
    private @Nullable Pair rest;
    private double leastRestLoad = Double.POSITIVE_INFINITY;
    private @Nullable Swing whole;
    private @Nullable Swing latest;
    private long nowNanos;

    Swings(Signal gauge, Rig rig, Loading loading, List<Signal> companions) {
        this.gauge = gauge;
        this.loading = loading;
        this.pairs = new Pairs(gauge, rig, companions);
    }

    /** Hands on each new pair, once this has taken it in. A doubtful gauge's pairs are passed over. */
    void review(Consumer<Pair> then) {
        for (Pair pair = pairs.next(); pair != null; pair = pairs.next()) {
            nowNanos = pair.timeNanos();
            Condition fault = gauge.fault();
            if (fault == null || !(Condition.Kind.FROZEN.names(fault) || Condition.Kind.CLOCK_DIFFERS.names(fault))) {
                add(pair);
                then.accept(pair);
            }
        }
    }

    private void add(Pair pair) {
        if ((latest == null || latest.isOver()) && pair.load() > LoadPath.loadedAbove(loading)) {
            Pair start = rest != null ? rest : new Pair(pair.timeNanos(), 0, 0, 0, 0, 1);
            latest = new Swing(start);
            whole = whole == null ? new Swing(start) : whole;
            leastRestLoad = Double.POSITIVE_INFINITY;
        }
        if (latest != null && whole != null && !latest.isOver()) {
            latest.add(pair);
            whole.add(pair);
            if (pair.load() <= loading.unloadedBelow()) {
                latest.unloadedNanos = pair.timeNanos();
            }
        }
        if (latest == null || latest.isOver()) {
            leastRestLoad = Math.min(leastRestLoad, pair.load());
            if (pair.load() <= leastRestLoad + (loading.unloadedBelow() - loading.baseline()) / 10) {
                rest = pair;
            }
        }
    }

    /** The cycle going on, or else the last one; null before the first. */
    @Nullable
    Swing latest() {
        return latest;
    }

    /** The whole test as one swing. */
    @Nullable
    Swing whole() {
        return whole;
    }

    /** Whether the swing was a real loading, and not a jack being seated. */
    boolean counts(Swing swing) {
        return swing.peakLoad >= loading.steps().get(0) / 2;
    }

    /** The time left of a wait after the swing's unloading; at least 1, as only a reading ends it. */
    long waitLeftNanos(Swing swing, long waitNanos) {
        return Math.max(1, swing.isOver() ? swing.unloadedNanos + waitNanos - nowNanos : waitNanos);
    }

    /** A swing's residual, or 0 if noise could explain it. */
    double residual(Swing swing, Pair pair) {
        double residual = swing.residual(pair);
        double noise = gauge.noise() * Math.sqrt(2.0 / (double) Math.min(4, pair.samples()));
        return residual > RESIDUAL_NOISE_MULTIPLE * noise + 1e-9 * Math.abs(swing.peak) ? residual : 0;
    }
}
