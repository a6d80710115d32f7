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

    Loads(SectionModel model, Folding folding) {
        resistanceModel = folding.factor(BasicVariable.RESISTANCE_MODEL, model.resistanceModel());
        effectModel = folding.factor(BasicVariable.EFFECT_MODEL, model.effectModel());
        Variable dead = folding.variable(BasicVariable.DEAD_LOAD, model.deadLoad());
        Variable superimposed = folding.variable(BasicVariable.SUPERIMPOSED_LOAD, model.superimposedLoad());
        permanent = folding.shared(() -> VariableAlgebra.sum(dead, superimposed), "sum", dead, superimposed);
        trafficBias = folding.factor(BasicVariable.TRAFFIC_BIAS, model.trafficBias());
        annualMaximum = folding.variable(BasicVariable.TRAFFIC, model.traffic());
        traffic = folding.product(trafficBias, annualMaximum);
        Variable proofModel = folding.factor(BasicVariable.PROOF_EFFECT_MODEL, model.proofEffectModel());
        Variable loadCell = folding.factor(BasicVariable.PROOF_LOAD, Distribution.normal(1, model.proofLoadCov()));
        double correlation = effectModel.isConstant() ? 0 : model.correlation();
        Variable relativeModel = folding.shared(
                () -> VariableAlgebra.quotient(proofModel, effectModel, correlation),
                "quotient",
                proofModel,
                effectModel,
                correlation);
        relativeProof = folding.product(loadCell, relativeModel).atLeast(Double.MIN_NORMAL);
        proof = folding.shared(
                () -> new BoundedCache<Double, Variable>(
                        512,
                        score -> VariableAlgebra.product(
                                loadCell, VariableAlgebra.given(proofModel, correlation, score))),
                "proof",
                loadCell,
                proofModel,
                correlation);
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
