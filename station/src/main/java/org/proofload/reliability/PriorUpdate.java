package org.proofload.reliability;

import org.jspecify.annotations.Nullable;

/**
 * The update of a prior on the resistance. Given θE, the spare resistance, the proof load effect and the traffic are
 * independent, so every probability is an integral over θE and the spare resistance.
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

    /** The probability of the years survived and the effect carried. */
    LogProbability survived() {
        return survived;
    }

    @Override
    public @Nullable Beta during() {
        return effect == 0 ? null : new PriorUpdate(loads, prior, 0).next(effect);
    }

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

    @Override
    public @Nullable Beta ifSurvived(double next) {
        LogProbability condition = next == effect ? survived : between(Outcome.CONDITION, next, UNLIMITED, 0);
        return Outcome.isPossible(condition)
                ? Outcome.beta(condition, (quadrature, side) -> between(quadrature, next, UNLIMITED, side))
                : null;
    }

    /**
     * The probability that the section survived its years, can carry one effect but not another, and in the coming year
     * fails, holds, or (side 0) does either.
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
