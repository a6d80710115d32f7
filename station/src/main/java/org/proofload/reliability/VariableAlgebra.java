package org.proofload.reliability;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** Folds two variables into one, so that the integrals that follow have a dimension less. */
final class VariableAlgebra {
    /** For the score of one knot of a table. */
    static final Quadrature KNOT = new Quadrature(5e-4, 1e-34);

    private static final int DIRECTIONS = 16;
    private static final double[] COSINES = new double[DIRECTIONS];

    static {
        for (int i = 0; i < DIRECTIONS; i++) {
            COSINES[i] = FastMath.cos(2 * Math.PI * i / DIRECTIONS);
        }
    }

    private VariableAlgebra() {}

    /** The probability that a variable is below (side 1) or above (side −1) a value. */
    interface Tail {
        LogProbability at(double value, int side);
    }

    /** The sum of two independent variables. */
    static Variable sum(Variable a, Variable b) {
        if (spread(a) > spread(b)) {
            return sum(b, a);
        }
        if (a.isConstant()) {
            return b.affine(a.value(0), 1);
        }
        return tabulate(
                (x, side) -> KNOT.mean(a, u -> LogProbability.below(side * b.score(x - a.value(u)))),
                extremes((u, v) -> a.value(u) + b.value(v)));
    }

    /** The product of a positive variable and any other, independent of it. */
    static Variable product(Variable positive, Variable other) {
        return product(positive, other, Double.NEGATIVE_INFINITY);
    }

    /** The same, valid only from a value upwards, which saves the work below it. */
    static Variable product(Variable positive, Variable other, double from) {
        if (positive.isConstant()) {
            return other.affine(0, positive.value(0));
        }
        if (other.isConstant()) {
            return positive.affine(0, other.value(0));
        }
        DoubleUnaryOperator guess = extremes((u, v) -> positive.value(u) * other.value(v));
        // The integrand is smoothest over the narrower of the two, which must be positive to be divided by.
        boolean swap = other.score(0) < -12 && spread(other) / other.value(0) < spread(positive) / positive.value(0);
        Variable over = swap ? other.atLeast(Double.MIN_NORMAL) : positive;
        Variable exact = swap ? positive : other;
        return tabulate(
                (x, side) -> KNOT.mean(over, u -> LogProbability.below(side * exact.score(x / over.value(u)))),
                guess,
                from);
    }

    /** The quotient of two positive variables whose scores are correlated. */
    static Variable quotient(Variable above, Variable below, double correlation) {
        if (below.isConstant()) {
            return above.affine(0, 1 / below.value(0));
        }
        Tail tail = (x, side) -> {
            DoubleFunction<LogProbability> given = u ->
                    LogProbability.below(side * given(above, correlation, u).score(x * below.value(u)));
            // Near full correlation the quotient can turn back, and a tail is then a window in the score.
            return correlation > 0.9 ? KNOT.searchingMean(given) : KNOT.mean(below, given);
        };
        return tabulate(tail, extremes((u, v) -> given(above, correlation, u).value(v) / below.value(u)));
    }

    /** A variable given the score of another, with which its own score is correlated. */
    static Variable given(Variable variable, double correlation, double otherScore) {
        double centre = correlation * otherScore;
        double spread = Math.sqrt(1 - correlation * correlation);
        if (spread == 0 || variable.isConstant()) {
            return Variable.constant(variable.value(centre));
        }
        return new Variable.Mapped(
                u -> variable.value(centre + spread * u), x -> (variable.score(x) - centre) / spread);
    }

    /** The variable with these tails, each value being scored from the smaller one. */
    static Variable tabulate(Tail tail, DoubleUnaryOperator guess) {
        return tabulate(tail, guess, Double.NEGATIVE_INFINITY);
    }

    private static Variable tabulate(Tail tail, DoubleUnaryOperator guess, double from) {
        double centre = guess.applyAsDouble(0);
        return Tabulation.of(
                x -> {
                    int side = x < centre ? 1 : -1;
                    double probability = tail.at(x, side).value();
                    return probability < 0.7
                            ? side * StandardNormal.quantile(probability)
                            : -side * StandardNormal.quantile(tail.at(x, -side).value());
                },
                guess,
                from);
    }

    /** Guesses a function's value at a score by its extreme on the circle of that radius. */
    static DoubleUnaryOperator extremes(DoubleBinaryOperator ofScores) {
        return score -> {
            double extreme = ofScores.applyAsDouble(0, 0);
            for (int i = 0; i < DIRECTIONS; i++) {
                double value =
                        ofScores.applyAsDouble(score * COSINES[i], score * COSINES[(i + DIRECTIONS / 4) % DIRECTIONS]);
                extreme = score < 0 ? Math.min(extreme, value) : Math.max(extreme, value);
            }
            return extreme;
        };
    }

    private static double spread(Variable variable) {
        return variable.value(2) - variable.value(-2);
    }
}
