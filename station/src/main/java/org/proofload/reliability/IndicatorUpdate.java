package org.proofload.reliability;

import org.jspecify.annotations.Nullable;

/**
 * The update from a measured indicator. Divided by θE, the problem has four independent variables: the step carried
 * G + effect·W, the resistance is Y times that, and service asks for G + T.
 *
 * <p>G is the permanent load effect, W = θP·P ÷ θE the proof load effect for a mean of 1, Y = θR·X the ratio of
 * resistance to load effect, and T = C·Q a year's largest traffic effect. The formulas here are divided by θE:
 *
 * <pre>
 * E  = G + effect·W     carried in this step
 * E′ = G + next·W       carried in the next step
 * R  = Y·E              the resistance
 * S  = G + T            the largest effect of a year in service
 * </pre>
 *
 * <p>Each result is β = −Φ⁻¹(Pf). The model is that of docs/method.md, "With an indicator".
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

    /** Pf = P(R < E) = P(Y < 1). */
    @Override
    public Beta during() {
        return Beta.of(-survivalScore, Tabulation.ERROR);
    }

    /** Pf = P(R < E′ | R > E) = P(1 < Y < E′ ÷ E) ÷ P(Y > 1). */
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

    /** Pf = P(R < S | R > E′) = P(E′ < Y·E < G + T) ÷ P(Y > E′ ÷ E). With next = effect this is {@code betaAfter}. */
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

    /** Given G and W: P(E′ < Y·E < G + T) if the side is FAILS, and P(Y·E > E′ and Y·E > G + T) if it is HOLDS. */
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

    /** The normal score of Y at E′ ÷ E = 1 + (next − effect)·W ÷ E. Above it, the next effect is survived. */
    private double scoreToCarry(double next, double permanent, double proof) {
        if (next == effect) {
            return survivalScore;
        }
        double carried = permanent + effect * proof;
        return carried > 0 ? ratio.score(1 + (next - effect) * proof / carried) : Double.POSITIVE_INFINITY;
    }

    /** P(A) = ∫∫ P(A | G, W) dF(G) dF(W). */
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
