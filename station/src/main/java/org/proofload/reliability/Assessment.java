package org.proofload.reliability;

import org.jspecify.annotations.Nullable;

/**
 * What one survived load step says of one section. An effect is the mean effect of the proof load alone, without the
 * permanent load. Both effects are null once the target is met, or if no such effect exists.
 *
 * @param betaAfter the annual index in service, given that the step was survived
 * @param betaLowerBound the same if the resistance is no more than what was carried
 * @param betaDuring the risk that this step ran, in hindsight
 * @param betaNext the risk of the next step
 * @param effectToTarget the least effect whose survival would meet the target
 * @param effectAtRiskLimit the next effect at which {@code betaNext} falls to the lowest accepted
 */
public record Assessment(
        Beta betaAfter,
        Beta betaLowerBound,
        @Nullable Beta betaDuring,
        @Nullable Beta betaNext,
        @Nullable Estimate effectToTarget,
        @Nullable Estimate effectAtRiskLimit) {}
