package org.proofload.reliability;

/** Failure and its complement, each as a probability joint with what has been survived. */
interface Outcome {
    int FAILS = 1;
    int HOLDS = -1;

    /** What is less likely than this, 1e-30, is taken as impossible: nothing can be conditioned on it. */
    double LOG_IMPOSSIBLE = -69;

    /** The relative error asked of each of the nested integrals. */
    double TOLERANCE = 1e-3;

    /** For the probability of what has been survived, which has a dimension less and can afford more digits. */
    Quadrature CONDITION = new Quadrature(TOLERANCE / 2, 1e-35);

    /** The probability that the section {@link #FAILS} or {@link #HOLDS}. */
    LogProbability chance(Quadrature quadrature, int side);

    static boolean isPossible(LogProbability chance) {
        return chance.log() > LOG_IMPOSSIBLE;
    }

    /**
     * β = −Φ⁻¹(Pf), with Pf = P(fails and survived) ÷ P(survived). Where Pf is above one half, β = Φ⁻¹(P(holds and
     * survived) ÷ P(survived)), so that no small probability comes from a subtraction.
     */
    static Beta beta(LogProbability survived, Outcome outcome) {
        Quadrature quadrature = new Quadrature(TOLERANCE, 1e-19 * survived.value());
        int side = FAILS;
        LogProbability chance = outcome.chance(quadrature, side).over(survived);
        if (chance.value() > 0.5) {
            side = HOLDS;
            chance = outcome.chance(quadrature, side).over(survived);
        }
        double distance = -StandardNormal.quantile(Math.min(1, chance.value()));
        return Beta.of(side * distance, chance.error() * StandardNormal.mills(Math.abs(distance)) + Tabulation.ERROR);
    }
}
