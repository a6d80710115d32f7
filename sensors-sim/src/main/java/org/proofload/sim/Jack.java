package org.proofload.sim;

/** The source of the load: jacks that ramp, overshoot and relax, or a vehicle. */
final class Jack {
    private static final double SECONDS_TO_TOP = 175;
    private static final double RELAX_SECONDS = 6;
    private static final double CLIMB_SECONDS = 13;
    private static final double CROSSING_SECONDS = 30;
    private static final double TURNING_SECONDS = 10;

    private final Pumping pumping;
    private final double tickSeconds;
    private final double risePerTick;
    private final double relaxPerTick;
    private double jacked;
    private double ordered;
    private double apex;
    private double settled;
    private boolean ramping;
    private double vehicle;
    private double vehicleSeconds = Double.POSITIVE_INFINITY;

    Jack(double topLoad, double tickSeconds, Pumping pumping) {
        this.pumping = pumping;
        this.tickSeconds = tickSeconds;
        this.risePerTick = topLoad / SECONDS_TO_TOP * tickSeconds;
        this.relaxPerTick = -StrictMath.expm1(-tickSeconds / RELAX_SECONDS);
    }

    /** Just short of the order, so that noise and zeroing never credit a bridge with more than the planned load. */
    static double settledAt(double ordered) {
        return ordered - Math.min(0.4, 0.001 * ordered);
    }

    void obey(Order order) {
        switch (order.kind()) {
            case KEEP -> halt();
            case GO_TO -> goTo(order.load());
            case PASS -> {
                if (!moving()) {
                    vehicle = settledAt(order.load());
                    vehicleSeconds = 0;
                }
            }
        }
    }

    private void halt() {
        if (ramping) {
            ramping = false;
            settled = apex > jacked ? Math.min(jacked, settled) : jacked;
            ordered = Double.NaN;
        }
    }

    private void goTo(double load) {
        if (load != ordered) {
            ordered = load;
            boolean rising = settledAt(load) > jacked;
            settled = settledAt(load) * (rising ? pumping.aim(load) : 1);
            double past = Math.max(0, Math.min(0.015 * (settled - jacked), 0.006 * load));
            apex = settled + (rising ? Math.max(past, pumping.overshoot(load)) : past);
            pumping.rampBegins(jacked, load);
            ramping = true;
        }
    }

    void tick() {
        vehicleSeconds += tickSeconds;
        pumping.tick(jacked, ramping);
        if (ramping) {
            jacked = apex > jacked
                    ? Math.min(apex, jacked + pumping.rise(jacked, risePerTick))
                    : Math.max(apex, jacked - 2 * risePerTick);
            ramping = jacked != apex;
        } else {
            jacked += (settled - jacked) * relaxPerTick;
        }
    }

    double load() {
        return pumping.actual(jacked) + passingLoad();
    }

    double passingLoad() {
        double fromEdge = Math.min(vehicleSeconds, CROSSING_SECONDS - vehicleSeconds);
        return fromEdge <= 0 ? 0 : vehicle * StrictMath.sin(Math.PI / 2 * Math.min(1, fromEdge / CLIMB_SECONDS));
    }

    /** The part of the span that the latest vehicle has crossed: 1 or more once it has left. */
    double crossed() {
        return vehicleSeconds / CROSSING_SECONDS;
    }

    boolean moving() {
        return ramping || pumping.seating() || vehicleSeconds < CROSSING_SECONDS + TURNING_SECONDS;
    }
}
