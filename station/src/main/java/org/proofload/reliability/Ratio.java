package org.proofload.reliability;

/**
 * X, the resistance divided by the load effect now acting.
 *
 * @param specimens 0 if X is normal; otherwise X = mean + sd·√(1 + 1/n)·T, with T Student's t on n − 1 degrees of freedom
 */
public record Ratio(double mean, double sd, int specimens) {
    public Ratio {
        Require.positive(mean, "the mean of the ratio");
        Require.notNegative(sd, "the standard deviation of the ratio");
        Require.that(specimens == 0 || specimens >= 2, "a ratio from specimens needs at least 2 of them");
    }
}
