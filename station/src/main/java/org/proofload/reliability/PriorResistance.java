package org.proofload.reliability;

/** A {@link Prior} as variables, folded as far as they can be before any step is known. */
final class PriorResistance {
    /** θR·R. */
    final Variable resistance;

    final TrafficHistory history;

    private final BoundedCache<Double, Variable> spare;

    PriorResistance(Loads loads, Prior prior) {
        resistance = VariableAlgebra.product(loads.resistanceModel, Variable.of(prior.resistance()));
        history = new TrafficHistory(loads, prior.yearsSurvived());
        spare = new BoundedCache<>(
                512,
                score -> VariableAlgebra.sum(
                        resistance.affine(0, 1 / loads.effectModel.value(score)), loads.permanent.affine(0, -1)));
    }

    /** θR·R ÷ θE − G, what is left for traffic, given the score of θE. */
    Variable spareGiven(double effectModelScore) {
        return spare.get(effectModelScore);
    }
}
