package org.proofload.reliability;

import org.proofload.Internal;

/** Y = θR·X, the resistance divided by the load effect of a step, given that the step was survived: Y > 1. */
@Internal
public final class SurvivedRatio {
    private final Variable ratio;
    private final double survival;

    public SurvivedRatio(SectionModel model, Ratio indicated) {
        ratio = new SectionReliability(model).resistanceRatio(indicated);
        survival = StandardNormal.survival(ratio.score(1));
    }

    /** The value with the same probability below it as the score has in the standard normal distribution. */
    public double fromStandardNormal(double score) {
        return survival == 0
                ? 1
                : Math.max(1, ratio.value(-StandardNormal.quantile(survival * StandardNormal.survival(score))));
    }
}
