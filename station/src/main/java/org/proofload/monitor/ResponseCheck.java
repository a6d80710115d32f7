package org.proofload.monitor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import org.proofload.monitor.Pairs.Pair;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/**
 * Concrete softens under load; it does not stiffen. So on every stretch of new load, a gauge must rise by at least a
 * quarter of what its own secant predicts. Checking along the ramp catches a gauge that comes loose part of the way.
 */
final class ResponseCheck {
    static final double LEAST_PART = 0.25;
    private static final double SHORT_STRETCH = 0.02;
    // Real gauges stick and step a little, so the short stretch is kept for where a small loss could tip the verdict.
    private static final double LONG_STRETCH = 0.10;
    private static final double NOISE_MULTIPLE = 16;
    private static final int MOST_POINTS = 128;

    private record Point(double load, double reading) {}

    private final Signal gauge;
    private final Loading loading;
    private final Pairs pairs;
    private final DoublePredicate matters;
    private final BooleanSupplier critical;
    private final Deque<Point> envelope = new ArrayDeque<>();
    private double highestLoad;
    /** The furthest reading since the load last stopped rising. */
    private double furthest;

    /**
     * @param matters whether a gauge with this reading bears on the verdict
     * @param critical whether a few percent of its reading could change the verdict now
     */
    ResponseCheck(Signal gauge, Rig rig, Loading loading, DoublePredicate matters, BooleanSupplier critical) {
        this.critical = critical;
        this.gauge = gauge;
        this.loading = loading;
        this.matters = matters;
        this.pairs = new Pairs(gauge, rig, List.of());
    }

    void review() {
        for (Pair pair = pairs.next(); pair != null; pair = pairs.next()) {
            // Taken so that a lag of one slot either way understates the rise of the load.
            double low = Math.min(pair.load(), pair.loadBefore());
            double high = Math.max(pair.load(), pair.loadAfter());
            if (gauge.isVouchedAt(pair.load()) || gauge.suspicion() != null) {
                envelope.clear();
                highestLoad = pair.load();
                furthest = 0;
                continue;
            }
            boolean rising = low > highestLoad;
            if (rising) {
                highestLoad = low;
                check(low, pair);
            }
            if (rising && pair.loadAfter() >= pair.load() && !envelope.isEmpty()) {
                checkSlip(pair);
            } else {
                furthest = 0;
            }
            // Below a third of the first step, seating and drift outweigh the response.
            double least = envelope.isEmpty()
                    ? Math.max(highestLoad, loading.steps().get(0) / 3)
                    : envelope.getLast().load * (1 + SHORT_STRETCH / 5);
            if (high > least) {
                envelope.add(new Point(high, pair.reading()));
            }
        }
    }

    private void check(double load, Pair pair) {
        double noise = noise(pair);
        double stretch = critical.getAsBoolean() ? SHORT_STRETCH : LONG_STRETCH;
        while (envelope.size() > MOST_POINTS) {
            envelope.removeFirst();
        }
        for (Point from : envelope) {
            double predicted = predicted(from, load);
            double rise = pair.reading() - from.reading;
            if (load >= from.load * (1 + stretch)
                    && Math.abs(predicted) > NOISE_MULTIPLE * noise
                    && rise / predicted < LEAST_PART
                    && isReal(from)
                    && matters.test(from.reading)) {
                gauge.suspect(
                        kind(gauge, pair.reading() / from.reading < -0.5),
                        "changed by " + Words.quantity(rise, gauge.unit) + " from " + Words.number(from.load) + " to "
                                + Words.quantity(load, loading.unit()) + ", where about " + Words.number(predicted)
                                + " was due");
                return;
            }
        }
    }

    /** On a quick ramp the rise around a sudden slip hides it from the stretches, but the reading goes back. */
    private void checkSlip(Pair pair) {
        double lost = Math.signum(furthest) * (furthest - pair.reading());
        if (lost <= 0) {
            furthest = pair.reading();
        } else if (lost > Math.max(SHORT_STRETCH * Math.abs(furthest), NOISE_MULTIPLE * noise(pair))
                && critical.getAsBoolean()
                && matters.test(furthest)) {
            gauge.suspect(
                    Condition.Kind.LOOSE,
                    "fell back by " + Words.quantity(lost, gauge.unit) + " while the load rose through "
                            + Words.quantity(pair.load(), loading.unit()));
        }
    }

    private double noise(Pair pair) {
        return gauge.noise() / Math.min(2, Math.sqrt((double) pair.samples()));
    }

    /** A reading within noise predicts nothing, however far it is extrapolated. */
    private boolean isReal(Point point) {
        return Math.abs(point.reading) > NOISE_MULTIPLE * gauge.noise();
    }

    private static double predicted(Point from, double load) {
        return from.reading * (load / from.load - 1);
    }

    /** The likeliest name for a gauge that does not follow the load. */
    static Condition.Kind kind(Signal gauge, boolean changedSign) {
        if (changedSign) {
            return Condition.Kind.REVERSED;
        }
        return gauge.parts().get(0).sensor().repeats() ? Condition.Kind.FROZEN : Condition.Kind.LOOSE;
    }
}
