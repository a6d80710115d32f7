package org.proofload.sim;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How an instrument's reading becomes the number that its logger sends: gain · reading + offset.
 *
 * @param largestTare the most that the instrument may read without load, in its own unit
 * @param typed whether a person reads it, so that no logger sends it
 */
record Wiring(double gain, double offset, double largestTare, boolean typed) {
    static final Wiring DIRECT = new Wiring(1, 0, Double.POSITIVE_INFINITY, false);

    /** Enough to keep the noise under a large offset, without the binary tail of the conversion. */
    private static final MathContext DIGITS = new MathContext(9);

    double raw(double reading) {
        double raw = gain * reading + offset;
        return (gain == 1 && offset == 0) || !Double.isFinite(raw)
                ? reading
                : BigDecimal.valueOf(raw).round(DIGITS).doubleValue();
    }
}
