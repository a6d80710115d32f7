package org.proofload.sim;

import static org.proofload.sim.FieldCondition.CARS;
import static org.proofload.sim.FieldCondition.LORRIES;

/** One kind of vehicle in the next lane, as the jack load that would move the gauges as much. */
record Traffic(Dice dice, double everySeconds, double lightest, double heaviest) {
    private static final double PASSING_SECONDS = 0.6;
    private static final double RINGING_SECONDS = 1.5;
    private static final double RINGING_SHARE = 0.1;
    private static final double RINGING_HZ = 4.3;

    /** A vehicle is felt from this long before it passes, until twice as long after. */
    private static final double FELT_SECONDS = 2.5;

    static Traffic cars(Site site, double topLoad) {
        return new Traffic(site.dice(CARS, "each"), site.size(CARS, "gap", 8, 40), 0.001 * topLoad, 0.0035 * topLoad);
    }

    static Traffic lorries(Site site, double topLoad) {
        return new Traffic(
                site.dice(LORRIES, "each"), site.size(LORRIES, "gap", 60, 240), 0.009 * topLoad, 0.035 * topLoad);
    }

    /** One vehicle comes in each stretch of {@code everySeconds}, and none in the first seconds of the test. */
    double load(double second) {
        if (everySeconds == 0) {
            return 0;
        }
        long vehicle = (long) (second / everySeconds);
        double since = second % everySeconds - dice.between(2 * vehicle, FELT_SECONDS, everySeconds - 2 * FELT_SECONDS);
        if (since < -FELT_SECONDS || since > 2 * FELT_SECONDS) {
            return 0;
        }
        double passing = StrictMath.exp(-since * since / (PASSING_SECONDS * PASSING_SECONDS));
        double ringing = since > 0
                ? StrictMath.exp(-since / RINGING_SECONDS) * StrictMath.sin(2 * Math.PI * RINGING_HZ * since)
                : 0;
        return dice.between(2 * vehicle + 1, lightest, heaviest) * (passing + RINGING_SHARE * ringing);
    }
}
