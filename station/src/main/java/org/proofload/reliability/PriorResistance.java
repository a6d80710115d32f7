package org.proofload.reliability;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** A {@link Prior} as variables, folded as far as they can be before any step is known. */
final class PriorResistance {
    /** θR·R. */
    final Variable resistance;

    /** The largest C·Q of the years survived; far below any resistance if there were none. */
    final Variable pastTraffic;

    /** Exceeds a spare resistance as often as next year's C·Q does, given that those years' did not. */
    final Variable comingTraffic;

    private final Memo<Double, Variable> spare;

    PriorResistance(Loads loads, Prior prior) {
        resistance = Algebra.product(loads.resistanceModel, Variable.of(prior.resistance()));
        spare = new Memo<>(
                512,
                score -> Algebra.sum(
                        resistance.affine(0, 1 / loads.effectModel.value(score)), loads.permanent.affine(0, -1)));
        double years = prior.yearsSurvived();
        pastTraffic = years == 0
                ? Variable.constant(Double.NEGATIVE_INFINITY)
                : Algebra.product(loads.trafficBias, largestOf(loads.annualMaximum, years));
        comingTraffic = years == 0 ? loads.traffic : comingTraffic(loads, years);
    }

    /** θR·R ÷ θE − G, what is left for traffic, given the score of θE. */
    Variable spareGiven(double effectModelScore) {
        return spare.get(effectModelScore);
    }

    private static Variable largestOf(Variable annual, double years) {
        if (annual.isConstant()) {
            return annual;
        }
        return Tabulation.of(x -> power(annual.score(x), years), u -> annual.value(power(u, 1 / years)));
    }

    /** The score of Φ(score) raised to a power. */
    private static double power(double score, double exponent) {
        double log = exponent * StandardNormal.logCdf(score);
        return StandardNormal.quantile(FastMath.exp(log), -FastMath.expm1(log));
    }

    /** C is the same in every year, so the years survived also speak against a high C. */
    private static Variable comingTraffic(Loads loads, double years) {
        Variable bias = loads.trafficBias;
        if (bias.isConstant()) {
            return loads.traffic;
        }
        if (loads.annualMaximum.isConstant()) {
            return Variable.constant(Double.NEGATIVE_INFINITY);
        }
        Algebra.Tail survivedThen = (spare, side) -> Algebra.KNOT.mean(bias, c -> {
            double score = loads.annualMaximum.score(spare / bias.value(c));
            return Chance.ofLog(years * StandardNormal.logCdf(score)).times(Chance.below(side * score));
        });
        DoubleUnaryOperator score = spare -> {
            double holds = survivedThen.at(spare, 1).value();
            double fails = survivedThen.at(spare, -1).value();
            return holds + fails < 1e-30
                    ? Double.NaN
                    : StandardNormal.quantile(holds / (holds + fails), fails / (holds + fails));
        };
        return Tabulation.of(score, loads.traffic::value);
    }
}
