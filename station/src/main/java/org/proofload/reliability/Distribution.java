package org.proofload.reliability;

import java.util.function.DoubleUnaryOperator;
import org.proofload.Internal;

/**
 * An immutable random variable. Means and standard deviations are those of the variable itself, not of its
 * logarithm, and a standard deviation of 0 gives a constant.
 *
 * <p>The factories throw {@link IllegalArgumentException} with a cause an engineer can read.
 */
public sealed interface Distribution permits Constant, Normal, Lognormal, Gumbel, Gamma, Weibull, Uniform, Triangular {

    static Distribution constant(double value) {
        Require.finite(value, "the value");
        return new Constant(value);
    }

    static Distribution normal(double mean, double sd) {
        return isConstant(mean, sd) ? constant(mean) : new Normal(mean, sd);
    }

    static Distribution lognormal(double mean, double sd) {
        return isPositiveConstant("lognormal", mean, sd) ? constant(mean) : Lognormal.of(mean, sd);
    }

    /** The distribution of maxima, with the long tail upwards. */
    static Distribution gumbel(double mean, double sd) {
        return isConstant(mean, sd) ? constant(mean) : new Gumbel(mean, sd);
    }

    static Distribution gamma(double mean, double sd) {
        return isPositiveConstant("gamma", mean, sd) ? constant(mean) : new Gamma(mean, sd);
    }

    /** The two-parameter distribution of minima, starting at zero. */
    static Distribution weibull(double mean, double sd) {
        return isPositiveConstant("Weibull", mean, sd) ? constant(mean) : Weibull.of(mean, sd);
    }

    static Distribution uniform(double min, double max) {
        return isPoint(min, max) ? constant(min) : new Uniform(min, max);
    }

    static Distribution triangular(double min, double mode, double max) {
        boolean point = isPoint(min, max);
        Require.that(min <= mode && mode <= max, "the mode must lie between the minimum and the maximum");
        return point ? constant(min) : new Triangular(min, mode, max);
    }

    /** The name of the factory that makes it, such as {@code lognormal}. */
    String family();

    double mean();

    double sd();

    /** P(X ≤ x). */
    double cdf(double x);

    /** P(X > x), accurate far into the upper tail. */
    double survival(double x);

    /** The probability density; 0 everywhere for a constant. */
    double density(double x);

    /** The inverse of {@link #cdf}. At 0 and 1 it gives the ends of the range, which may be infinite. */
    default double quantile(double p) {
        Require.that(p >= 0 && p <= 1, "a probability must lie between 0 and 1");
        return fromStandardNormal(StandardNormal.quantile(p));
    }

    /** The value with the same probability below it as {@code u} has in the standard normal distribution. */
    double fromStandardNormal(double u);

    /** The inverse of {@link #fromStandardNormal}; infinite outside the range. */
    default double toStandardNormal(double x) {
        return StandardNormal.quantile(cdf(x), survival(x));
    }

    /** This variable times a factor above zero. */
    default Distribution scaled(double factor) {
        Require.positive(factor, "the scale factor");
        if (this instanceof Uniform uniform) {
            return uniform(uniform.min() * factor, uniform.max() * factor);
        }
        if (this instanceof Triangular triangle) {
            return triangular(triangle.min() * factor, triangle.mode() * factor, triangle.max() * factor);
        }
        return alike(mean() * factor, sd() * factor);
    }

    /** This variable with the same mean, and its standard deviation times a factor above zero. */
    @Internal
    default Distribution widened(double factor) {
        Require.positive(factor, "the scale factor");
        DoubleUnaryOperator moved = x -> mean() + factor * (x - mean());
        if (this instanceof Uniform uniform) {
            return uniform(moved.applyAsDouble(uniform.min()), moved.applyAsDouble(uniform.max()));
        }
        if (this instanceof Triangular triangle) {
            return triangular(
                    moved.applyAsDouble(triangle.min()),
                    moved.applyAsDouble(triangle.mode()),
                    moved.applyAsDouble(triangle.max()));
        }
        return alike(mean(), sd() * factor);
    }

    private Distribution alike(double mean, double sd) {
        return switch (family()) {
            case "lognormal" -> lognormal(mean, sd);
            case "gumbel" -> gumbel(mean, sd);
            case "gamma" -> gamma(mean, sd);
            case "weibull" -> weibull(mean, sd);
            default -> normal(mean, sd);
        };
    }

    private static boolean isConstant(double mean, double sd) {
        Require.finite(mean, "the mean");
        Require.notNegative(sd, "the standard deviation");
        // A smaller spread is lost in the rounding of the mean.
        return sd <= 1e-12 * Math.abs(mean);
    }

    private static boolean isPositiveConstant(String family, double mean, double sd) {
        if (isConstant(mean, sd) && mean >= 0) {
            return true;
        }
        Require.positive(mean, "the mean of a " + family + " distribution");
        Require.that(
                sd <= 10 * mean, "the coefficient of variation of a " + family + " distribution must be at most 10");
        return false;
    }

    private static boolean isPoint(double min, double max) {
        Require.finite(min, "the minimum");
        Require.finite(max, "the maximum");
        Require.that(min <= max, "the minimum must not be above the maximum");
        Require.finite(max - min, "the range");
        return min == max;
    }
}
