package org.proofload.reliability;

/** A {@link Prior} as variables, folded as far as they can be before any step is known. */
final class PriorResistance {
    /** θR·R. */
    final Variable resistance;

    final TrafficHistory history;

    private final BoundedCache<Double, Variable> spare;

    PriorResistance(Loads loads, Prior prior, Folding folding) {
        resistance = folding.product(loads.resistanceModel, folding.variable(BasicVariable.PRIOR, prior.resistance()));
        double years = prior.yearsSurvived();
        history = folding.shared(
                () -> new TrafficHistory(loads, years), "history", loads.trafficBias, loads.annualMaximum, years);
        spare = folding.shared(
                () -> new BoundedCache<Double, Variable>(
                        512,
                        score -> VariableAlgebra.sum(
                                resistance.affine(0, 1 / loads.effectModel.value(score)),
                                loads.permanent.affine(0, -1))),
                "spare",
                resistance,
                loads.effectModel,
                loads.permanent);
    }

    /** θR·R ÷ θE − G, what is left for traffic, given the score of θE. */
    Variable spareGiven(double effectModelScore) {
        return spare.get(effectModelScore);
    }
}
