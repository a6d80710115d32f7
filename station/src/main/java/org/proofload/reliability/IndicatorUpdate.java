package org.proofload.reliability;

import org.jspecify.annotations.Nullable;

/**
 * The update from a measured indicator. Divided by θE, the problem has four independent variables: the step carried
 * G + effect·W, the resistance is Y times that, and service asks for G + T.
 */
final class IndicatorUpdate implements SurvivalUpdate {
    /** Traffic past this score adds nothing to a result that is resolved. */
    private static final double TRAFFIC_REACH = 12;

    private final Loads loads;
    private final Variable ratio;
    private final double effect;
    private final double survivalScore;
    private final double leastTraffic;
    private final double mostTraffic;

    /** @param ratio Y = θR·X */
    IndicatorUpdate(Loads loads, Variable ratio, double effect) {
        this.loads = loads;
        this.ratio = ratio;
        this.effect = effect;
        survivalScore = ratio.score(1);
        leastTraffic = loads.traffic.value(-TRAFFIC_REACH);
        mostTraffic = loads.traffic.value(TRAFFIC_REACH);
    }

    @Override
    public Beta during() {
        return Beta.of(-survivalScore, Tabulation.ERROR);
    }

    @Override
    public Beta next(double next) {
        LogProbability survived = LogProbability.above(survivalScore);
        if (!Outcome.isPossible(survived)) {
            return Beta.of(Double.NEGATIVE_INFINITY, 0);
        }
        return Outcome.beta(
                survived,
                (quadrature, side) -> overLoads(quadrature, loads.permanent, (permanent, proof) -> {
                    double needed = scoreToCarry(next, permanent, proof);
                    return side == Outcome.FAILS
                            ? LogProbability.between(survivalScore, needed)
                            : LogProbability.above(needed);
                }));
    }

    @Override
    public @Nullable Beta ifSurvived(double next) {
        return ifSurvived(next, loads.permanent);
    }

    /** Leaves out the spread of the permanent load, which stands on both sides and nearly cancels. */
    @Override
    public @Nullable Beta roughlyIfSurvived(double next) {
        return ifSurvived(next, Variable.constant(loads.permanent.value(0)));
    }

    private @Nullable Beta ifSurvived(double next, Variable permanentLoad) {
        LogProbability survived = next == effect
                ? LogProbability.above(survivalScore)
                : overLoads(
                        Outcome.CONDITION,
                        permanentLoad,
                        (permanent, proof) -> LogProbability.above(scoreToCarry(next, permanent, proof)));
        if (!Outcome.isPossible(survived)) {
            return null;
        }
        return Outcome.beta(
                survived,
                (quadrature, side) -> overLoads(
                        quadrature,
                        permanentLoad,
                        (permanent, proof) -> inService(quadrature, side, next, permanent, proof)));
    }

    private LogProbability inService(Quadrature quadrature, int side, double next, double permanent, double proof) {
        double carried = permanent + effect * proof;
        double from = scoreToCarry(next, permanent, proof);
        if (from >= Quadrature.LAST_REACH) {
            return LogProbability.RULED_OUT;
        }
        double to = Double.POSITIVE_INFINITY;
        if (carried > 0 && side == Outcome.FAILS) {
            to = ratio.score((permanent + mostTraffic) / carried);
        } else if (carried > 0) {
            from = Math.max(from, ratio.score((permanent + leastTraffic) / carried));
        }
        return quadrature.part(
                ratio,
                from,
                to,
                y -> LogProbability.above(side * loads.traffic.score(ratio.value(y) * carried - permanent)));
    }

    /** The score that Y must exceed for the next effect to be survived. */
    private double scoreToCarry(double next, double permanent, double proof) {
        if (next == effect) {
            return survivalScore;
        }
        double carried = permanent + effect * proof;
        return carried > 0 ? ratio.score(1 + (next - effect) * proof / carried) : Double.POSITIVE_INFINITY;
    }

    private LogProbability overLoads(Quadrature quadrature, Variable permanentLoad, GivenLoads given) {
        Variable proof = loads.relativeProof;
        return quadrature.mean(permanentLoad, g -> {
            double permanent = permanentLoad.value(g);
            return quadrature.mean(proof, w -> given.chance(permanent, proof.value(w)));
        });
    }

    /** A probability given G and W. */
    private interface GivenLoads {
        LogProbability chance(double permanent, double proof);
    }
}
