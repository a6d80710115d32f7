package org.proofload.sim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The member of the crew who reads the dial gauges, and types them in with the load. */
final class Typist {
    /** A logger that keeps the test's time must have sent something before the first entry. */
    private static final double FIRST_ENTRY_SECONDS = 4;

    private final Rig rig;
    private final List<Gauge> cells;
    private final List<Gauge> gauges;
    private final double leastPauseSeconds;
    private double ordered;
    private double typedLoad = Double.NaN;
    private double lastRead = Double.NEGATIVE_INFINITY;
    private boolean readSinceMoving;
    private boolean crossing;

    Typist(Rig rig, double holdSeconds) {
        this.rig = rig;
        List<Gauge> typed = rig.bridge().gauges().stream()
                .filter(gauge -> gauge.wiring().typed())
                .toList();
        cells = typed.stream().filter(each -> each.sensor() == Sensor.LOAD_CELL).toList();
        gauges = typed.stream().filter(each -> !cells.contains(each)).toList();
        // A reading counts for a step only in the last quarter of its hold.
        leastPauseSeconds = Math.max(1, holdSeconds / 5);
    }

    boolean typesLoad() {
        return !cells.isEmpty();
    }

    /** Whether the load on the bridge is not the one that the station was told. */
    boolean owesLoad() {
        return typesLoad() && (rig.moving() || typedLoad != ordered);
    }

    /**
     * What there is to type in now, if anything.
     *
     * @param secondsLeft of the hold or wait that the station has ordered; infinite if it wants no more readings
     */
    Map<String, Double> entry(Order order, double secondsLeft) {
        Map<String, Double> values = new LinkedHashMap<>();
        if (rig.seconds() < FIRST_ENTRY_SECONDS) {
            return values;
        }
        if (order.kind() == Order.Kind.GO_TO || (order.kind() == Order.Kind.PASS && !crossing)) {
            ordered = order.load();
        }
        if (rig.crossed() < 1) {
            crossing = true;
            typeLoad(values);
            if (rig.crossed() >= 0.5 && readSinceMoving) {
                readSinceMoving = false;
                readGauges(values);
            }
        } else if (crossing) {
            crossing = false;
            ordered = 0;
            readSinceMoving = false;
            typeLoad(values);
        } else if (rig.moving()) {
            readSinceMoving = false;
        } else {
            // The jacks may have been halted on the way.
            ordered = Math.abs(rig.load() - ordered) > 0.05 * rig.bridge().topLoad() ? rig.load() : ordered;
            typeLoad(values);
            if (!readSinceMoving || rig.seconds() - lastRead >= Math.max(leastPauseSeconds, secondsLeft)) {
                readSinceMoving = true;
                readGauges(values);
            }
        }
        return values;
    }

    private void typeLoad(Map<String, Double> values) {
        if (typedLoad != ordered) {
            typedLoad = ordered;
            cells.forEach(cell -> values.put(cell.name(), cell.wiring().raw(cell.at(ordered))));
        }
    }

    private void readGauges(Map<String, Double> values) {
        lastRead = rig.seconds();
        for (Gauge gauge : gauges) {
            double reading = rig.dial(gauge);
            if (Double.isFinite(reading)) {
                values.put(gauge.name(), reading);
            }
        }
    }
}
