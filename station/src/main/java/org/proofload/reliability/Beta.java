package org.proofload.reliability;

/**
 * A reliability index, β = −Φ⁻¹(Pf). It is always finite: past ±{@value #LIMIT} it is given as a bound.
 *
 * @param error the numerical error of the value, not the uncertainty of the model
 */
public record Beta(double value, double error, Bound bound) {
    /** The largest index that is resolved; it stands for a probability of 6e-16. */
    public static final double LIMIT = 8;

    /** How the true index relates to the value. */
    public enum Bound {
        NONE,
        AT_LEAST,
        AT_MOST
    }

    public Beta {
        Require.finite(value, "a reliability index");
        Require.notNegative(error, "the error of a reliability index");
    }

    /** The index for a value that may be infinite or past the limit. */
    public static Beta of(double value, double error) {
        if (Math.abs(value) >= LIMIT) {
            return value > 0 ? new Beta(LIMIT, 0, Bound.AT_LEAST) : new Beta(-LIMIT, 0, Bound.AT_MOST);
        }
        return new Beta(value, error, Bound.NONE);
    }

    /** The probability of failure, Pf = Φ(−β); never 0. */
    public double probability() {
        return StandardNormal.survival(value);
    }
}
