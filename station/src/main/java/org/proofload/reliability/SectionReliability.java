package org.proofload.reliability;

import org.jspecify.annotations.Nullable;

/**
 * The reliability of one section, updated with the proof load that it has survived.
 *
 * <p>An effect is the mean effect of the proof load alone, without the permanent load. Where the model holds it
 * impossible that an effect was survived, the model is wrong and the result is the lower bound.
 *
 * <p>In the formulas R is the resistance, E the whole effect carried in the step, E′ the same at the next load, and S
 * the largest effect of a year in service. docs/method.md defines them.
 *
 * <p>Instances are cheap to make and safe to share between threads. Keep one for each section: the first call prepares
 * tables that later calls reuse. A result never depends on the calls before it.
 */
public final class SectionReliability {
    private static final Beta NO_RISK = Beta.of(Double.POSITIVE_INFINITY, 0);

    /** Only Y above 1 bears on a result; a little more keeps the end of its table away from there. */
    private static final double LEAST_RATIO = 0.9;

    private final SectionModel model;
    private final Folding folding;
    private final BoundedCache<SectionModel, Loads> loads;
    private final BoundedCache<Integer, Variable> studentT = new BoundedCache<>(8, Variable::studentT);
    private final BoundedCache<Prior, PriorResistance> priors;

    public SectionReliability(SectionModel model) {
        this(model, Folding.PLAIN);
    }

    SectionReliability(SectionModel model, Folding folding) {
        this.model = model;
        this.folding = folding;
        loads = new BoundedCache<>(1, same -> new Loads(same, folding));
        priors = new BoundedCache<>(8, prior -> new PriorResistance(loads(), prior, folding));
    }

    /** Assesses a step from the ratio that its indicator gives. */
    public Assessment withIndicator(double effect, Ratio ratio, @Nullable Double nextEffect, Goal goal) {
        return assess(update(effect, ratio), effect, nextEffect, goal);
    }

    /**
     * Assesses a step from a prior. An effect of 0 means that nothing has been carried yet: there is no
     * {@code betaDuring}, and {@code betaNext} is the risk of the first step.
     */
    public Assessment withPrior(Prior prior, double effect, @Nullable Double nextEffect, Goal goal) {
        return assess(update(prior, effect), effect, nextEffect, goal);
    }

    /** Assesses a step as if the resistance were no more than what was carried. It says nothing of the risk of a step. */
    public Assessment lowerBoundOnly(double effect, Goal goal) {
        Beta bound = lowerBound(effect);
        return new Assessment(
                bound,
                bound,
                null,
                null,
                bound.value() >= goal.targetBeta() ? null : lowerBoundToTarget(effect, goal),
                null);
    }

    /** The annual index for Pf = P(θP·P < θE·C·Q). */
    public Beta lowerBound(double effect) {
        Require.notNegative(effect, "the load effect");
        return loads().lowerBound(effect);
    }

    /** The annual index given that the step was survived: Pf = P(R < S | R > E). */
    public Beta betaAfter(double effect, Ratio ratio) {
        return betaIfSurvived(effect, ratio, effect);
    }

    /** The same from a prior, also given the prior's years of traffic survived. */
    public Beta betaAfter(Prior prior, double effect) {
        return ifSurvived(update(prior, effect), effect);
    }

    /** The risk of the next step: Pf = P(R < E′ | R > E). An effect that has been carried already has none. */
    public Beta betaNext(double effect, Ratio ratio, double nextEffect) {
        return next(update(effect, ratio), effect, nextEffect);
    }

    /** The same from a prior, also given the prior's years of traffic survived. */
    public Beta betaNext(Prior prior, double effect, double nextEffect) {
        return next(update(prior, effect), effect, nextEffect);
    }

    /** The annual index if the next effect is survived too, with no new measurement: Pf = P(R < S | R > E′). */
    public Beta betaIfSurvived(double effect, Ratio ratio, double nextEffect) {
        Require.notNegative(nextEffect, "the next load effect");
        return ifSurvived(update(effect, ratio), Math.max(effect, nextEffect));
    }

    public Densities densities(double effect, Ratio ratio) {
        Require.notNegative(effect, "the load effect");
        return DensityPlot.withIndicator(
                loads(), VariableAlgebra.product(loads().resistanceModel, variable(ratio)), effect);
    }

    /** The resistance shown is θR·R. */
    public Densities densities(Prior prior, double effect) {
        Require.notNegative(effect, "the load effect");
        return DensityPlot.withPrior(loads(), priors.get(prior), effect);
    }

    private Assessment assess(SurvivalUpdate update, double effect, @Nullable Double nextEffect, Goal goal) {
        Beta bound = lowerBound(effect);
        Beta updated = update.ifSurvived(effect);
        Beta after = updated == null ? bound : updated;
        Beta next = nextEffect == null ? null : next(update, effect, nextEffect);
        if (after.value() >= goal.targetBeta()) {
            return new Assessment(after, bound, update.during(), next, null, null);
        }
        if (updated == null) {
            return new Assessment(
                    after, bound, update.during(), next, lowerBoundToTarget(effect, goal), new Estimate(effect, 0));
        }
        Estimate toTarget = EffectSearch.risingTo(goal.targetBeta(), effect)
                .find(update::ifSurvived, update::roughlyIfSurvived, guessAbove(effect));
        Estimate atRiskLimit = EffectSearch.fallingTo(goal.minBeta(), effect).find(update::next, guessAbove(effect));
        return new Assessment(after, bound, update.during(), next, toTarget, atRiskLimit);
    }

    private @Nullable Estimate lowerBoundToTarget(double effect, Goal goal) {
        return EffectSearch.risingTo(goal.targetBeta(), effect).find(loads()::lowerBound, guessAbove(effect));
    }

    private double guessAbove(double effect) {
        return Math.max(1.1 * effect, loads().typicalEffect());
    }

    private Beta ifSurvived(SurvivalUpdate update, double effect) {
        Beta beta = update.ifSurvived(effect);
        return beta == null ? lowerBound(effect) : beta;
    }

    private static Beta next(SurvivalUpdate update, double effect, double nextEffect) {
        Require.notNegative(nextEffect, "the next load effect");
        return nextEffect <= effect ? NO_RISK : update.next(nextEffect);
    }

    private SurvivalUpdate update(double effect, Ratio ratio) {
        Require.notNegative(effect, "the load effect");
        return new IndicatorUpdate(loads(), resistanceRatio(ratio), effect);
    }

    /** Y = θR·X, as far as it is above 1. */
    Variable resistanceRatio(Ratio ratio) {
        Variable error = loads().resistanceModel;
        Variable indicated = folding.basic(BasicVariable.RATIO, ratio, () -> variable(ratio));
        return folding.shared(() -> VariableAlgebra.product(error, indicated, LEAST_RATIO), "ratio", error, indicated);
    }

    private SurvivalUpdate update(Prior prior, double effect) {
        Require.notNegative(effect, "the load effect");
        return new PriorUpdate(loads(), priors.get(prior), effect);
    }

    /** X is normal, or from n specimens X = mean + sd·√(1 + 1/n)·T, with T Student's t on n − 1 degrees of freedom. */
    private Variable variable(Ratio ratio) {
        Distribution normal = Distribution.normal(ratio.mean(), ratio.sd());
        int specimens = ratio.specimens();
        if (specimens == 0 || normal.sd() == 0) {
            return Variable.of(normal);
        }
        return folding.shared(() -> studentT.get(specimens - 1), "t", specimens)
                .affine(ratio.mean(), ratio.sd() * Math.sqrt(1 + 1.0 / specimens));
    }

    private Loads loads() {
        return loads.get(model);
    }
}
