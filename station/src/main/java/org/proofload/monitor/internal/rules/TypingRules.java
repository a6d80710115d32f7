package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;

/** When a typed value is queried, and how a typed load is carried on between entries. */
public final class TypingRules {
    /** A typed load counts as known for 10 s around each of its samples. After an order to change it, it has none. */
    public static final long LOAD_KNOWN_NANOS = 10 * Nanos.SECOND;

    /** A manual gauge is never stale, so its longest pause is longer than any test. */
    public static final long NEVER_STALE_NANOS = 366L * 24 * 3600 * Nanos.SECOND;

    /** At most this many samples fill the time since a typed load was last carried on. */
    public static final int MOST_FILLED = 64;

    /** A typed load within 10 % of the next step is meant as that step, so its hold is counted down. */
    public static final double NEAR_THE_STEP = 0.9;

    private TypingRules() {}

    /**
     * A slipped decimal point or a wrong first digit. Three times the larger of the last and the predicted reading is
     * more than cracking gives. Under a load that has not fallen, half of the last is less than a gauge can lose.
     * Readings are zeroed, and positive in the direction of the response.
     */
    public static boolean isUnlikely(
            double reading, double last, double predicted, boolean loadFell, double leastChange) {
        return reading > 3 * Math.max(last, predicted) + leastChange
                || reading < (loadFell ? -0.5 : 0.5) * last - leastChange;
    }

    /** With no earlier reading to go by, five times a limit. */
    public static boolean isFarBeyond(double reading, double limit) {
        return Math.abs(reading) > 5 * limit;
    }
}
