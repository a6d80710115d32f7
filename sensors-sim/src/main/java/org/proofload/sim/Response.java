package org.proofload.sim;

/** How a bridge answers its load history: creep, a permanent set, and the damage of a weak one. */
final class Response {
    private static final double CREEP_SHARE = 0.1;
    private static final double CREEP_SECONDS = 18;
    private static final double PERMANENT_SHARE = 0.03;
    private static final double PERMANENT_DAMAGE_SHARE = 0.7;

    private final Bridge bridge;
    private final double tickSeconds;
    private final double creepPerTick;
    private double load;
    private double jacked;
    private double laggingLoad;
    private double felt;
    private double peakFelt;
    private double damage;

    Response(Bridge bridge, double tickSeconds) {
        this.bridge = bridge;
        this.tickSeconds = tickSeconds;
        this.creepPerTick = -StrictMath.expm1(-tickSeconds / CREEP_SECONDS);
    }

    /** A vehicle acts in full at once; if its effect lagged, a bridge would look stronger than under jacks. */
    void tick(double newLoad, double passingLoad) {
        laggingLoad += (jacked - laggingLoad) * creepPerTick;
        load = newLoad;
        jacked = load - passingLoad;
        felt = load + CREEP_SHARE * (laggingLoad - jacked);
        peakFelt = Math.max(peakFelt, felt);
        Weakness weakness = bridge.weakness();
        if (weakness != null && load > bridge.weakAbove()) {
            damage = weakness.grow(damage, load / bridge.weakAbove() - 1, tickSeconds);
        }
    }

    double of(Gauge gauge) {
        if (gauge.sensor() == Sensor.LOAD_CELL) {
            return gauge.at(load);
        }
        if (peakFelt == 0) {
            return 0;
        }
        // Below its peak the bridge moves on a straight line between the peak and the permanent set.
        double loaded = felt / peakFelt;
        double value = gauge.at(peakFelt / bridge.strength()) * (PERMANENT_SHARE + (1 - PERMANENT_SHARE) * loaded);
        Weakness weakness = bridge.weakness();
        if (weakness != null) {
            value += damage
                    * weakness.shownBy(gauge.sensor())
                    * gauge.at(bridge.weakAbove() / bridge.strength())
                    * (PERMANENT_DAMAGE_SHARE + (1 - PERMANENT_DAMAGE_SHARE) * loaded);
        }
        return value;
    }
}
