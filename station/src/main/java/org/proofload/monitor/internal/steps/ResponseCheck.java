package org.proofload.monitor.internal.steps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.signal.LoadAlignedReadings;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/**
 * Concrete softens under load; it does not stiffen. So on every stretch of new load, a gauge must rise by at least a
 * quarter of what its own secant predicts. Checking along the ramp catches a gauge that comes loose part of the way.
 */
final class ResponseCheck implements Part {
    private record Point(double load, double reading) {}

    private final Signal gauge;
    private final Loading loading;
    private final LoadAlignedReadings alignedReadings;
    private final DoublePredicate matters;
    private final BooleanSupplier critical;
    private Deque<Point> envelope = new ArrayDeque<>();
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
        this.alignedReadings = new LoadAlignedReadings(gauge, rig, List.of());
    }

    void review() {
        for (AlignedReading aligned = alignedReadings.next(); aligned != null; aligned = alignedReadings.next()) {
            // Taken so that a lag of one slot either way understates the rise of the load.
            double low = Math.min(aligned.load(), aligned.loadBefore());
            double high = Math.max(aligned.load(), aligned.loadAfter());
            if (gauge.isVouchedAt(aligned.load()) || gauge.suspicion() != null) {
                envelope.clear();
                highestLoad = aligned.load();
                furthest = 0;
                continue;
            }
            boolean rising = low > highestLoad;
            if (rising) {
                highestLoad = low;
                check(low, aligned);
            }
            if (rising && aligned.loadAfter() >= aligned.load() && !envelope.isEmpty()) {
                checkSlip(aligned);
            } else {
                furthest = 0;
            }
            double least = envelope.isEmpty()
                    ? Math.max(highestLoad, GaugeRules.responseCountsAbove(loading))
                    : GaugeRules.nextEnvelopeLoad(envelope.getLast().load);
            if (high > least) {
                envelope.add(new Point(high, aligned.reading()));
            }
        }
    }

    private void check(double load, AlignedReading aligned) {
        double noise = noise(aligned);
        double stretch = critical.getAsBoolean() ? GaugeRules.SHORT_STRETCH : GaugeRules.LONG_STRETCH;
        while (envelope.size() > Bounds.ENVELOPE_POINTS) {
            envelope.removeFirst();
        }
        for (Point from : envelope) {
            double predicted = GaugeRules.predictedRise(from.load, from.reading, load);
            double rise = aligned.reading() - from.reading;
            if (load >= from.load * (1 + stretch)
                    && Math.abs(predicted) > GaugeRules.leastTellingRise(noise)
                    && rise / predicted < GaugeRules.LEAST_PART_OF_SECANT
                    && isReal(from)
                    && matters.test(from.reading)) {
                gauge.suspect(
                        kind(gauge, GaugeRules.hasChangedSign(from.reading, aligned.reading())),
                        "changed by " + Words.quantity(rise, gauge.unit) + " from " + Words.number(from.load) + " to "
                                + Words.quantity(load, loading.unit()) + ", where about " + Words.number(predicted)
                                + " was due");
                return;
            }
        }
    }

    /** On a quick ramp the rise around a sudden slip hides it from the stretches, but the reading goes back. */
    private void checkSlip(AlignedReading aligned) {
        double lost = Math.signum(furthest) * (furthest - aligned.reading());
        if (lost <= 0) {
            furthest = aligned.reading();
        } else if (GaugeRules.isSlip(lost, furthest, noise(aligned))
                && critical.getAsBoolean()
                && matters.test(furthest)) {
            gauge.suspect(
                    Fault.Kind.LOOSE,
                    "fell back by " + Words.quantity(lost, gauge.unit) + " while the load rose through "
                            + Words.quantity(aligned.load(), loading.unit()));
        }
    }

    private double noise(AlignedReading aligned) {
        return GaugeRules.sdOfMean(gauge.noise(), aligned.samples());
    }

    /** A reading within noise predicts nothing, however far it is extrapolated. */
    private boolean isReal(Point point) {
        return Math.abs(point.reading) > GaugeRules.leastTellingRise(gauge.noise());
    }

    /** The likeliest name for a gauge that does not follow the load. */
    static Fault.Kind kind(Signal gauge, boolean changedSign) {
        if (changedSign) {
            return Fault.Kind.REVERSED;
        }
        return gauge.parts().get(0).sensor().repeats() ? Fault.Kind.FROZEN : Fault.Kind.LOOSE;
    }
}
