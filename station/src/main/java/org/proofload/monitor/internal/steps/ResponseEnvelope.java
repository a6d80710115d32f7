package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.state.Part;

/**
 * A gauge's response to new load in one cycle. Concrete softens under load; it does not stiffen. So over every stretch
 * of new load, a gauge must rise by at least a quarter of what its own secant predicts.
 */
final class ResponseEnvelope implements Part {
    record Point(long timeNanos, double load, double reading) {}

    /** A stretch over which a gauge rose too little. Both rises are in the direction of its response. */
    record Stall(Point from, double toLoad, double rise, double predicted, double before) {
        double shortfall() {
            return predicted - rise;
        }
    }

    private final boolean countsFalls;
    private List<Point> points = new ArrayList<>();
    private Point rest = new Point(0, 0, 0);
    private double bestSecant;

    /** @param countsFalls whether a fall under hardly any new load is a stall too, as it is for an indicator's gauge */
    ResponseEnvelope(boolean countsFalls) {
        this.countsFalls = countsFalls;
    }

    /** The structure is unloaded, and a new cycle will begin here. */
    void restAt(Point point) {
        rest = point;
        points.clear();
    }

    Point rest() {
        return rest;
    }

    /** @param real the least change that is no chance */
    void add(Point point, double real) {
        if (points.isEmpty() || point.load >= GaugeRules.nextEnvelopeLoad(points.get(points.size() - 1).load)) {
            points.add(point);
            bestSecant = Math.max(bestSecant, Math.abs(secant(point)) - real / (point.load - rest.load));
            if (points.size() > Bounds.ENVELOPE_POINTS) {
                List<Point> all = points;
                points = IntStream.range(0, all.size())
                        .filter(i -> i >= all.size() / 2 || i % 2 == 0)
                        .mapToObj(all::get)
                        .collect(Collectors.toCollection(ArrayList::new));
            }
        }
    }

    boolean isNewLoad(double load) {
        return !points.isEmpty() && load >= points.get(points.size() - 1).load / GaugeRules.nextEnvelopeLoad(1);
    }

    /** Its change since the cycle began, per unit of load. */
    double secant(Point point) {
        return (point.reading - rest.reading) / (point.load - rest.load);
    }

    /** The last point at or below a load; null if there is none. */
    @Nullable
    Point below(double load) {
        return points.stream()
                .filter(point -> point.load <= load)
                .reduce((first, second) -> second)
                .orElse(null);
    }

    /** The most that it has surely read for its load in any cycle. */
    double bestSecant() {
        return bestSecant;
    }

    /**
     * The worst stall that ends at a point, if there is one.
     *
     * @param leastPart of the reading, which the stall must have cost
     * @param real the least change that is no chance
     */
    @Nullable
    Stall stallAt(Point end, double leastPart, double real, double leastChange) {
        Stall worst = null;
        for (Point from : points) {
            double secant = secant(from);
            double before = Math.abs(from.reading - rest.reading);
            double rise = Math.signum(secant) * (end.reading - from.reading);
            Stall stall = new Stall(from, end.load, rise, Math.abs(secant) * (end.load - from.load), before);
            double margin =
                    Math.max(leastPart * before, real + GaugeRules.drift(leastChange, end.timeNanos - from.timeNanos));
            if (stall.predicted > (countsFalls ? 0 : margin / 2)
                    && before > 2 * real
                    && GaugeRules.hasStalled(rise, stall.predicted, margin)
                    && (worst == null || stall.shortfall() > worst.shortfall())) {
                worst = stall;
            }
        }
        return worst;
    }

    /** A loss has been added back, so the stretches that showed it must not count again. */
    void forgetPoints() {
        points.clear();
    }
}
