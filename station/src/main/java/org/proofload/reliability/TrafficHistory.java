package org.proofload.reliability;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** Years of traffic that were survived, and the year that follows. C is the same in all of them; only Q is new. */
final class TrafficHistory {
    private static final int REACH = 9;
    private static final int KNOTS_PER_UNIT = 16;
    private static final double FAR = 12;

    /** The largest C·Q of those years; below any resistance if there were none. */
    final Variable largest;

    private final DoubleUnaryOperator comingScore;

    TrafficHistory(Loads loads, double years) {
        Variable annual = loads.annualMaximum;
        largest = years == 0
                ? Variable.constant(Double.NEGATIVE_INFINITY)
                : VariableAlgebra.product(loads.trafficBias, largestOf(annual, years));
        if (years == 0 || loads.trafficBias.isConstant()) {
            comingScore = loads.traffic::score;
        } else if (annual.isConstant()) {
            comingScore = spare -> Double.POSITIVE_INFINITY;
        } else {
            double[] scores = comingScores(loads, years, largest);
            comingScore = spare -> interpolate(scores, largest.score(spare));
        }
    }

    /** The score of P(next year's C·Q ≤ spare | no past year's was above it). It need not rise with the spare. */
    double comingScore(double spare) {
        return comingScore.applyAsDouble(spare);
    }

    /** The largest Q of n years: P(largest ≤ x) = P(Q ≤ x)ⁿ. */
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

    /** {@link #comingScore} at evenly spaced scores of the largest past traffic. */
    private static double[] comingScores(Loads loads, double years, Variable largest) {
        double[] scores = new double[2 * REACH * KNOTS_PER_UNIT + 1];
        double score = REACH;
        for (int knot = scores.length - 1; knot >= 0; knot--) {
            double spare = largest.value((double) knot / KNOTS_PER_UNIT - REACH);
            double fails = survivedThen(loads, years, spare, Outcome.FAILS);
            double holds = survivedThen(loads, years, spare, Outcome.HOLDS);
            // At the very ends of a bounded range one of the two is lost in rounding, and the last score stands.
            if (fails > 0 && holds > 0) {
                score = StandardNormal.quantile(holds / (holds + fails), fails / (holds + fails));
            }
            scores[knot] = score;
        }
        return scores;
    }

    /**
     * The probability that n years were survived and the next one FAILS: ∫ P(Q ≤ spare ÷ C)ⁿ · P(Q > spare ÷ C) dF(C).
     * For HOLDS the last factor is P(Q ≤ spare ÷ C).
     */
    private static double survivedThen(Loads loads, double years, double spare, int side) {
        Variable bias = loads.trafficBias;
        Variable annual = loads.annualMaximum;
        // Failing needs a C that is high enough and yet was survived: a narrow window if Q varies little.
        double from = side == Outcome.FAILS && spare > 0 ? bias.score(spare / annual.value(FAR)) : -FAR;
        double least = annual.value(power(-FAR, 1 / Math.max(1, years)));
        double to = spare > 0 && least > 0 ? bias.score(spare / least) : FAR;
        return VariableAlgebra.KNOT
                .part(bias, from, to, c -> {
                    double score = annual.score(spare / bias.value(c));
                    return LogProbability.ofLog(years * StandardNormal.logCdf(score))
                            .times(LogProbability.above(side * score));
                })
                .value();
    }

    private static double interpolate(double[] scores, double pastScore) {
        if (pastScore >= REACH) {
            return scores[scores.length - 1] + pastScore - REACH;
        }
        double position = (Math.max(pastScore, -REACH) + REACH) * KNOTS_PER_UNIT;
        int knot = Math.min((int) position, scores.length - 2);
        return scores[knot] + (position - knot) * (scores[knot + 1] - scores[knot]);
    }
}
