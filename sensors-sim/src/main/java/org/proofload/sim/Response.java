package org.proofload.sim;

/** How a bridge answers its load history: creep, a permanent set, and the damage of a weak one. */
final class Response {
    private static final double CREEP_SECONDS = 18;
    private static final double PERMANENT_DAMAGE_SHARE = 0.7;

    private Bridge bridge;
    private final Failure failure;
    private final double creepPerTick;
    private double load;
    private double jacked;
    private double laggingLoad;
    private double felt;
    private double peakFelt;
    private double peakLoad;

    Response(Bridge bridge, Failure failure, double tickSeconds) {
        this.bridge = bridge;
        this.failure = failure;
        this.creepPerTick = -StrictMath.expm1(-tickSeconds / CREEP_SECONDS);
    }

    /** A vehicle acts in full at once; if its effect lagged, a bridge would look stronger than under jacks. */
    void tick(double newLoad, double passingLoad) {
        laggingLoad += (jacked - laggingLoad) * creepPerTick;
        load = newLoad;
        jacked = load - passingLoad;
        felt = load + bridge.habits().creepShare() * (laggingLoad - jacked);
        peakFelt = Math.max(peakFelt, felt);
        peakLoad = Math.max(peakLoad, load);
    }

    Bridge bridge() {
        return bridge;
    }

    /** Only for a bridge that has not begun to fail. */
    void weaken(Weakness kind, double aboveLoad) {
        bridge = bridge.withWeakness(kind, aboveLoad);
        failure.expect(kind, aboveLoad);
    }

    double load() {
        return load;
    }

    double peakLoad() {
        return peakLoad;
    }

    double of(Gauge gauge) {
        return gauge.sensor() == Sensor.LOAD_CELL ? gauge.at(load) : sound(gauge) + distress(gauge);
    }

    /** Below its peak the bridge moves on a straight line between the peak and the permanent set. */
    double sound(Gauge gauge) {
        double permanent = bridge.habits().permanentShare();
        return peakFelt == 0
                ? 0
                : gauge.at(peakFelt / bridge.strength()) * (permanent + (1 - permanent) * (felt / peakFelt));
    }

    /** What the damage adds. */
    double distress(Gauge gauge) {
        Weakness weakness = bridge.weakness();
        if (weakness == null || failure.damage() == 0) {
            return 0;
        }
        return failure.damage()
                * weakness.shownBy(gauge.sensor())
                * gauge.at(bridge.resistance() / bridge.strength())
                * (PERMANENT_DAMAGE_SHARE + (1 - PERMANENT_DAMAGE_SHARE) * (felt / peakFelt));
    }

    /** What a small, passing load adds for each kN. */
    double perLoad(Gauge gauge) {
        double peak = Math.max(peakFelt, 1 / bridge.habits().kilonewtonsPerLoad());
        return gauge.at(peak / bridge.strength()) / peak;
    }
}
