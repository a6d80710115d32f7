package org.proofload.reliability;

/**
 * What a test must show, and what it may risk.
 *
 * @param targetBeta the annual reliability index that proves the section
 * @param minBeta the lowest reliability index accepted for a load step
 */
public record Goal(double targetBeta, double minBeta) {
    public Goal {
        Require.finite(targetBeta, "the target beta");
        Require.finite(minBeta, "minBeta");
    }
}
