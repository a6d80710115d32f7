package org.proofload.reliability;

/** A section's model as variables, folded as far as they can be before any step is known. */
final class Loads {
    /** θR. */
    final Variable resistanceModel;

    /** θE. */
    final Variable effectModel;

    /** G, dead and superimposed load together. */
    final Variable permanent;

    /** C. */
    final Variable trafficBias;

    /** Q. */
    final Variable annualMaximum;

    /** T = C·Q. */
    final Variable traffic;

    /** W = θP·P ÷ θE, for a proof load effect of mean 1. */
    final Variable relativeProof;

    private final BoundedCache<Double, Variable> proof;

    Loads(SectionModel model) {
        resistanceModel = Variable.factor(model.resistanceModel());
        effectModel = Variable.factor(model.effectModel());
        permanent = VariableAlgebra.sum(Variable.of(model.deadLoad()), Variable.of(model.superimposedLoad()));
        trafficBias = Variable.factor(model.trafficBias());
        annualMaximum = Variable.of(model.traffic());
        traffic = VariableAlgebra.product(trafficBias, annualMaximum);
        Variable proofModel = Variable.factor(model.proofEffectModel());
        Variable loadCell = Variable.factor(Distribution.normal(1, model.proofLoadCov()));
        double correlation = effectModel.isConstant() ? 0 : model.correlation();
        relativeProof = VariableAlgebra.product(
                        loadCell, VariableAlgebra.quotient(proofModel, effectModel, correlation))
                .atLeast(Double.MIN_NORMAL);
        proof = new BoundedCache<>(
                512, score -> VariableAlgebra.product(loadCell, VariableAlgebra.given(proofModel, correlation, score)));
    }

    /** θP·P for a proof load effect of mean 1, given the score of θE. */
    Variable proofGiven(double effectModelScore) {
        return proof.get(effectModelScore);
    }

    /** β for Pf = P(E < S) = P(effect·W < T). The permanent load is on both sides, and cancels. */
    Beta lowerBound(double effect) {
        return Outcome.beta(
                LogProbability.CERTAIN,
                (quadrature, side) -> quadrature.mean(
                        relativeProof,
                        w -> LogProbability.above(side * traffic.score(effect * relativeProof.value(w)))));
    }

    /** The size of a proof load effect that matters to this section: where a search for one can start. */
    double typicalEffect() {
        double effect = traffic.value(2) / relativeProof.value(-2);
        return effect > 0 ? effect : 1;
    }
}
