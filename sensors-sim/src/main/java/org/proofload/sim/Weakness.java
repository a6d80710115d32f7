package org.proofload.sim;

/** A way in which a bridge shows distress above some load. */
public enum Weakness {
    /** The reinforcement yields: strain grows six times as fast, and most of that stays. */
    YIELDING(1, 0.6, 1.5),
    /** A shear crack opens within seconds and widens with the load, while strain and deflection hardly tell. */
    SHEAR_CRACK(0.05, 0.1, 25),
    /** Everything keeps growing at constant load, faster and faster. */
    RUNAWAY_CREEP(0.5, 1, 1),
    /** The load falls within seconds and cannot be raised again, while the deflection grows. */
    SHEDDING(0, 1, 2),
    /** The deflection leaps and the load drops, until the jacks catch up. */
    SNAP_THROUGH(0, 1, 0.5);

    private final double strain;
    private final double deflection;
    private final double crack;

    Weakness(double strain, double deflection, double crack) {
        this.strain = strain;
        this.deflection = deflection;
        this.crack = crack;
    }

    /** What a unit of damage adds to a gauge, as a multiple of its reading at the onset. */
    double shownBy(Sensor sensor) {
        return switch (sensor) {
            case LOAD_CELL, THERMOMETER -> 0;
            case STRAIN_GAUGE -> strain;
            case LVDT, OTHER -> deflection;
            case CRACK_GAUGE, DIC -> crack;
        };
    }

    /** The damage after {@code seconds} more with the load above the onset by the share {@code excess}. */
    double grow(double damage, double excess, double seconds) {
        double grown = switch (this) {
            case YIELDING -> 5 * excess;
            case SHEAR_CRACK -> damage + (0.3 + 10 * excess - damage) * -StrictMath.expm1(-seconds / 4);
            case RUNAWAY_CREEP -> Math.min(5, damage + (0.06 + damage) * StrictMath.expm1(seconds / 60));
            // Once begun these run their course whatever the load: see Failure.
            case SHEDDING, SNAP_THROUGH -> damage;
        };
        return Math.max(damage, grown);
    }
}
