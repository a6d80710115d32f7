package org.proofload.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Makes {@link Densities}. Each value is the mean density over its cell, so a constant shows as one spike. */
final class DensityPlot {
    private static final int POINTS = 120;
    private static final Quadrature CELL = new Quadrature(1e-2, 1e-40);

    private DensityPlot() {}

    /**
     * The densities of R = Y·E, and of R given Y > 1.
     *
     * @param ratio Y = θR·X
     */
    static Densities withIndicator(Loads loads, Variable ratio, double effect) {
        Variable carried = carried(loads, effect, Variable.constant(Double.NEGATIVE_INFINITY));
        carried = carried.atLeast(1e-6 * Math.abs(carried.value(6)) + Double.MIN_NORMAL);
        Variable before = VariableAlgebra.product(carried, ratio);
        Variable after = VariableAlgebra.product(carried, givenAboveOne(ratio));
        return plot(loads, before, after.value(0), after.value(2.5), (from, to) -> between(after, from, to));
    }

    /** The densities of θR·R, and of θR·R given that it is above all that was carried. */
    static Densities withPrior(Loads loads, PriorResistance prior, double effect) {
        Variable before = prior.resistance;
        Variable carried = carried(loads, effect, prior.history.largest);
        LogProbability survived = new PriorUpdate(loads, prior, effect).survived();
        if (!Outcome.isPossible(survived)) {
            return plot(loads, before, carried.value(0), carried.value(3), (from, to) -> between(carried, from, to));
        }
        double centre = Math.max(before.value(0), carried.value(0));
        double top = before.value(-StandardNormal.quantile(0.005 * survived.value()));
        return plot(
                loads,
                before,
                centre,
                top,
                (from, to) -> CELL.part(
                                before,
                                before.score(from),
                                before.score(to),
                                r -> LogProbability.below(carried.score(before.value(r))))
                        .over(survived)
                        .value());
    }

    /** The largest total effect that was survived, from the proof load or from past traffic. */
    private static Variable carried(Loads loads, double effect, Variable pastTraffic) {
        if (effect == 0 && pastTraffic.value(0) == Double.NEGATIVE_INFINITY) {
            return pastTraffic;
        }
        VariableAlgebra.Tail tail = (total, side) -> VariableAlgebra.KNOT.mean(loads.effectModel, e -> {
            double factor = loads.effectModel.value(e);
            Variable proof = loads.proofGiven(e);
            return VariableAlgebra.KNOT.mean(loads.permanent, g -> {
                double spare = total / factor - loads.permanent.value(g);
                double byProof = effect == 0 ? Double.POSITIVE_INFINITY : proof.score(spare * factor / effect);
                double byTraffic = pastTraffic.score(spare);
                LogProbability belowProof = LogProbability.below(byProof);
                return side > 0
                        ? belowProof.times(LogProbability.below(byTraffic))
                        : LogProbability.above(byProof).plus(belowProof.times(LogProbability.above(byTraffic)));
            });
        });
        DoubleUnaryOperator guess = u -> {
            double each = 0.75 * u;
            double live = Math.max(effect * loads.relativeProof.value(each), pastTraffic.value(each));
            return loads.effectModel.value(each) * (loads.permanent.value(each) + live);
        };
        return VariableAlgebra.tabulate(tail, guess);
    }

    /** P(Y ≤ y | Y > 1) = P(1 < Y ≤ y) ÷ P(Y > 1). */
    private static Variable givenAboveOne(Variable ratio) {
        double from = ratio.score(1);
        if (ratio.isConstant() || !Outcome.isPossible(LogProbability.above(from))) {
            return Variable.constant(Math.max(1, ratio.value(0)));
        }
        double survived = StandardNormal.survival(from);
        DoubleUnaryOperator score = y -> StandardNormal.quantile(
                LogProbability.between(from, ratio.score(y)).value() / survived,
                Math.min(1, StandardNormal.survival(ratio.score(y)) / survived));
        return Tabulation.of(
                score,
                u -> ratio.value(StandardNormal.quantile(
                        StandardNormal.cdf(from) + survived * StandardNormal.cdf(u),
                        survived * StandardNormal.survival(u))));
    }

    private static Densities plot(
            Loads loads, Variable before, double centre, double top, DoubleBinaryOperator afterBetween) {
        Variable service =
                VariableAlgebra.product(loads.effectModel, VariableAlgebra.sum(loads.permanent, loads.traffic));
        double low = Math.min(service.value(-3.5), Math.max(0, before.value(-3)));
        // A heavy tail would squeeze everything else into a corner.
        double high = Math.max(service.value(4), Math.min(top, 2.5 * centre));
        double margin = 0.03 * Math.max(high - low, high == 0 ? 1 : 0.1 * Math.abs(high));
        double first = low >= 0 ? Math.max(0, low - margin) : low - margin;
        double cell = (high + margin - first) / (POINTS - 1);
        List<Double> x = new ArrayList<>();
        for (int i = 0; i < POINTS; i++) {
            x.add(first + i * cell);
        }
        return new Densities(
                x,
                densities(first, cell, (from, to) -> between(before, from, to)),
                densities(first, cell, afterBetween),
                densities(first, cell, (from, to) -> between(service, from, to)));
    }

    private static List<Double> densities(double first, double cell, DoubleBinaryOperator between) {
        List<Double> densities = new ArrayList<>();
        for (int i = 0; i < POINTS; i++) {
            densities.add(between.applyAsDouble(first + (i - 0.5) * cell, first + (i + 0.5) * cell) / cell);
        }
        return densities;
    }

    /** P(from < variable ≤ to). */
    private static double between(Variable variable, double from, double to) {
        return LogProbability.between(variable.score(from), variable.score(to)).value();
    }
}
