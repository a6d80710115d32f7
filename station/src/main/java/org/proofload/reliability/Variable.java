package org.proofload.reliability;

import static org.apache.commons.math3.special.Beta.regularizedBeta;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * A random variable as a rising function of a standard normal one, its score. Both directions are quick and keep their
 * digits in both tails.
 */
interface Variable {
    double value(double score);

    /** Φ⁻¹(P(X ≤ value)), which may be infinite. */
    double score(double value);

    default boolean isConstant() {
        return false;
    }

    static Variable constant(double value) {
        return new Fixed(value);
    }

    static Variable of(Distribution distribution) {
        if (distribution instanceof Constant) {
            return constant(distribution.mean());
        }
        if (distribution instanceof Normal || distribution instanceof Lognormal) {
            return new Mapped(distribution::fromStandardNormal, distribution::toStandardNormal);
        }
        return Tabulation.of(distribution::toStandardNormal, distribution::fromStandardNormal);
    }

    /** A factor that has no meaning unless it is positive: the part of its tail below zero is put just above zero. */
    static Variable factor(Distribution distribution) {
        return of(distribution).atLeast(1e-6 * distribution.mean());
    }

    static Variable studentT(int degrees) {
        DoubleUnaryOperator score = t -> {
            double tail = 0.5 * regularizedBeta(degrees / (degrees + t * t), 0.5 * degrees, 0.5);
            return -Math.signum(t) * StandardNormal.quantile(tail);
        };
        // The guess has the tails of Student's t and the centre of the normal distribution.
        return Tabulation.of(score, u -> Math.signum(u) * Math.sqrt(degrees * FastMath.expm1(u * u / degrees)));
    }

    /** offset + factor × this. */
    default Variable affine(double offset, double factor) {
        if (isConstant() || factor == 0) {
            return constant(offset + factor * value(0));
        }
        double sign = Math.signum(factor);
        return new Mapped(u -> offset + factor * value(sign * u), x -> sign * score((x - offset) / factor));
    }

    default Variable atLeast(double floor) {
        if (isConstant()) {
            return constant(Math.max(floor, value(0)));
        }
        if (score(floor) < -20) {
            return this;
        }
        return new Mapped(u -> Math.max(floor, value(u)), x -> x < floor ? Double.NEGATIVE_INFINITY : score(x));
    }

    /** A variable without spread. */
    record Fixed(double at) implements Variable {
        @Override
        public double value(double score) {
            return at;
        }

        @Override
        public double score(double value) {
            return value >= at ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }

        @Override
        public boolean isConstant() {
            return true;
        }
    }

    /** A variable given by a function and its inverse. */
    record Mapped(DoubleUnaryOperator toValue, DoubleUnaryOperator toScore) implements Variable {
        @Override
        public double value(double score) {
            return toValue.applyAsDouble(score);
        }

        @Override
        public double score(double value) {
            return toScore.applyAsDouble(value);
        }
    }
}
