package org.proofload.sim;

import static org.proofload.sim.FieldCondition.HAND_PUMP;
import static org.proofload.sim.FieldCondition.OVERSHOOT;
import static org.proofload.sim.FieldCondition.PAUSE;
import static org.proofload.sim.FieldCondition.SEATING;
import static org.proofload.sim.FieldCondition.SLOW_RAMP;
import static org.proofload.sim.FieldCondition.TOPPING_UP;

/** How a real crew's work departs from the steady ramps and holds of a {@link Jack}. */
final class Pumping {
    private static final double STROKE_SECONDS = 0.7;
    private static final double TOP_UP_SECONDS = 2;
    private static final double SEATING_RAMP_SECONDS = 10;
    private static final double SEATING_REST_SECONDS = 30;
    private static final double CHANCE_OF_PAUSE = 0.7;

    private final Site site;
    private final double topLoad;
    private final double tickSeconds;
    private final double pace;
    private final double stroke;
    private final double seatingLoad;
    private final double seatingSeconds;
    private final double deepestSag;
    private final double topUpEverySeconds;
    private double pumped;
    private double highestOrdered;
    private double pauseAt = Double.POSITIVE_INFINITY;
    private double pauseLeft;
    private double sinceSeating = Double.NaN;
    private double heldSeconds;
    private double sag;

    Pumping(Site site, double topLoad, double tickSeconds) {
        this.site = site;
        this.topLoad = topLoad;
        this.tickSeconds = tickSeconds;
        double usualPace = site.has(HAND_PUMP) ? site.size(HAND_PUMP, "pace", 0.4, 0.6) : 1;
        this.pace = site.has(SLOW_RAMP) ? site.size(SLOW_RAMP, "pace", 0.1, 0.25) : usualPace;
        this.stroke = topLoad * site.size(HAND_PUMP, "stroke", 0.0045, 0.0115);
        this.seatingLoad = topLoad * site.size(SEATING, "load", 0.023, 0.07);
        this.seatingSeconds = 2 * SEATING_RAMP_SECONDS + site.size(SEATING, "hold", 20, 100);
        this.deepestSag = site.size(TOPPING_UP, "sag", 0.005, 0.015);
        this.topUpEverySeconds = site.size(TOPPING_UP, "period", 25, 90);
    }

    /** Each level but the first may get one pause, however often it is ordered. */
    void rampBegins(double from, double to) {
        if (to <= highestOrdered) {
            return;
        }
        Dice dice = site.dice(PAUSE, "to " + Math.round(to));
        double at = to - topLoad * dice.between(0, 0.06, 0.17);
        boolean pauses = site.has(PAUSE) && highestOrdered > 0 && at > from && dice.uniform(1) < CHANCE_OF_PAUSE;
        pauseAt = pauses ? at : Double.POSITIVE_INFINITY;
        pauseLeft = dice.between(2, 60, 600);
        highestOrdered = to;
    }

    /** Where the load settles beside a rising order, as a factor on it. */
    double aim(double load) {
        return site.has(OVERSHOOT) ? 1 + site.size(OVERSHOOT, "aim " + Math.round(load), -0.003, 0.008) : 1;
    }

    /** How far a ramp runs past where it will settle. */
    double overshoot(double load) {
        return load * site.size(OVERSHOOT, "past " + Math.round(load), 0.005, 0.018);
    }

    /** What a ramp gains in this tick, where a steady pump would gain {@code steady}. */
    double rise(double load, double steady) {
        if (seatingLoad > 0 && Double.isNaN(sinceSeating)) {
            sinceSeating = 0;
        }
        if (seating() || pausing(load)) {
            return 0;
        }
        double gain = pace * steady;
        if (stroke == 0) {
            return gain;
        }
        double pushingShare = Math.min(1, gain / tickSeconds * STROKE_SECONDS / stroke);
        double before = inStrokes(pumped, pushingShare);
        pumped += gain;
        return inStrokes(pumped, pushingShare) - before;
    }

    private double inStrokes(double steadyLoad, double pushingShare) {
        double strokes = steadyLoad / stroke;
        return stroke * (Math.floor(strokes) + Math.min(1, strokes % 1 / pushingShare));
    }

    private boolean pausing(double load) {
        return load >= pauseAt && pauseLeft > 0;
    }

    void tick(double load, boolean ramping) {
        sinceSeating += tickSeconds;
        if (pausing(load)) {
            pauseLeft -= tickSeconds;
        }
        if (deepestSag > 0) {
            heldSeconds = ramping ? 0 : heldSeconds + tickSeconds;
            double sagging = deepestSag * Math.sqrt(heldSeconds % topUpEverySeconds / topUpEverySeconds);
            sag = Math.max(sagging, sag - deepestSag * tickSeconds / TOP_UP_SECONDS);
        }
    }

    boolean seating() {
        return sinceSeating < seatingSeconds + SEATING_REST_SECONDS;
    }

    /** The load on the bridge, for what the jacks were pumped to. */
    double actual(double jacked) {
        double fromEdge = Math.min(sinceSeating, seatingSeconds - sinceSeating);
        double seat = fromEdge > 0 ? seatingLoad * Math.min(1, fromEdge / SEATING_RAMP_SECONDS) : 0;
        return jacked * (1 - sag) + seat;
    }
}
