package org.proofload.reliability;

import org.jspecify.annotations.Nullable;

/**
 * The update of a prior on the resistance. Given θE, the spare resistance, the proof load effect and the traffic are
 * independent, so every probability is an integral over θE and the spare resistance.
 *
 * <pre>
 * Z = θR·R ÷ θE − G     the spare resistance: what the permanent load leaves
 * W = θP·P ÷ θE         the proof load effect, for a mean of 1
 * H                     the largest traffic effect C·Q of the years survived
 * T                     the traffic effect C·Q of the coming year, with the same C
 * </pre>
 *
 * <p>survived(x) is the event that Z > x·W and Z > H. For x = 0 it is only Z > H, and with no years survived H = −∞.
 * Each result is β = −Φ⁻¹(Pf). The model is that of docs/method.md, "With a prior".
 */
final class PriorUpdate implements SurvivalUpdate {
    /** A load past this score adds nothing to a result that is resolved. */
    private static final double REACH = 12;

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Loads loads;
    private final PriorResistance prior;
    private final double effect;
    private final LogProbability survived;

    /** An effect of 0 means that nothing is known to have been carried. */
    PriorUpdate(Loads loads, PriorResistance prior, double effect) {
        this.loads = loads;
        this.prior = prior;
        this.effect = effect;
        survived = between(Outcome.CONDITION, effect, UNLIMITED, 0);
    }

    /** P(survived(effect)) = P(Z > effect·W and Z > H). */
    LogProbability survived() {
        return survived;
    }

    /** Pf = P(Z < effect·W | Z > H). */
    @Override
    public @Nullable Beta during() {
        return effect == 0 ? null : new PriorUpdate(loads, prior, 0).next(effect);
    }

    /** Pf = P(Z < next·W | survived(effect)). */
    @Override
    public Beta next(double next) {
        if (!Outcome.isPossible(survived)) {
            return Beta.of(Double.NEGATIVE_INFINITY, 0);
        }
        return Outcome.beta(
                survived,
                (quadrature, side) -> side == Outcome.FAILS
                        ? between(quadrature, effect, next, 0)
                        : between(quadrature, next, UNLIMITED, 0));
    }

    /** Pf = P(Z < T | survived(next)). With next = effect this is {@code betaAfter}. */
    @Override
    public @Nullable Beta ifSurvived(double next) {
        LogProbability condition = next == effect ? survived : between(Outcome.CONDITION, next, UNLIMITED, 0);
        return Outcome.isPossible(condition)
                ? Outcome.beta(condition, (quadrature, side) -> between(quadrature, next, UNLIMITED, side))
                : null;
    }

    /**
     * The probability that the section survived its years, can carry one effect but not another, and in the coming year
     * fails, holds, or (side 0) does either:
     *
     * <pre>
     * ∫∫ P(Z ÷ notCarried < W < Z ÷ carried | θE) · P(H < Z) · K dF(Z | θE) dF(θE)
     * </pre>
     *
     * K is P(T > Z | H < Z) for FAILS, P(T < Z | H < Z) for HOLDS, and 1 for side 0.
     */
    private LogProbability between(Quadrature quadrature, double carried, double notCarried, int side) {
        return quadrature.mean(loads.effectModel, e -> {
            Variable spare = prior.spareGiven(e);
            Variable proof = loads.proofGiven(e).affine(0, 1 / loads.effectModel.value(e));
            double least = Math.max(
                    prior.history.largest.value(-REACH), carried == 0 ? -UNLIMITED : carried * proof.value(-REACH));
            if (spare.score(least) >= Quadrature.LAST_REACH) {
                return LogProbability.RULED_OUT;
            }
            double most = notCarried == UNLIMITED ? UNLIMITED : notCarried * proof.value(REACH);
            if (side == Outcome.FAILS) {
                most = loads.traffic.value(REACH);
            } else if (side == Outcome.HOLDS) {
                least = Math.max(least, loads.traffic.value(-REACH));
            }
            return quadrature.part(spare, spare.score(least), spare.score(most), score -> {
                double left = spare.value(score);
                double upper = carried == 0 ? UNLIMITED : proof.score(left / carried);
                LogProbability chance = notCarried == UNLIMITED
                        ? LogProbability.below(upper)
                        : LogProbability.between(proof.score(left / notCarried), upper);
                chance = chance.times(LogProbability.below(prior.history.largest.score(left)));
                return side == 0 ? chance : chance.times(LogProbability.above(side * prior.history.comingScore(left)));
            });
        });
    }
}
