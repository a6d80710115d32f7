package org.proofload.reliability;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaP;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import org.apache.commons.math3.util.FastMath;

/** The gamma distribution, with shape (mean ÷ sd)² and scale sd² ÷ mean. */
record Gamma(double mean, double sd) implements Distribution {
    /** From here on the cube root is normal to within 1e-5 (Wilson and Hilferty), and the series grow long. */
    private static final double NEARLY_NORMAL_SHAPE = 1e6;

    @Override
    public double cdf(double x) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return x <= 0 ? 0 : 1;
        }
        return shape() > NEARLY_NORMAL_SHAPE
                ? StandardNormal.cdf(cubeRootScore(x))
                : regularizedGammaP(shape(), x / mean * shape());
    }

    @Override
    public double survival(double x) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return x <= 0 ? 1 : 0;
        }
        return shape() > NEARLY_NORMAL_SHAPE
                ? StandardNormal.survival(cubeRootScore(x))
                : regularizedGammaQ(shape(), x / mean * shape());
    }

    @Override
    public double density(double x) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double shape = shape();
        if (shape > NEARLY_NORMAL_SHAPE) {
            return StandardNormal.density(cubeRootScore(x)) * FastMath.cbrt(x / mean) * Math.sqrt(shape) / x;
        }
        double reduced = x / mean * shape;
        return FastMath.exp(shape * FastMath.log(reduced) - reduced - logGamma(shape)) / x;
    }

    @Override
    public double fromStandardNormal(double u) {
        if (Math.abs(u) > 36) {
            return u < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double shape = shape();
        double root = Math.max(0, 1 - 1 / (9 * shape) + u / (3 * Math.sqrt(shape)));
        double x = mean * root * root * root;
        if (shape > NEARLY_NORMAL_SHAPE) {
            return x;
        }
        // Near zero F(x) is a power of x, which gives a value that is never too high.
        double logFactorial = logGamma(shape + 1);
        x = Math.max(x, mean / shape * FastMath.exp((StandardNormal.logCdf(u) + logFactorial) / shape));
        // Newton's method between logarithms, where both tails are concave.
        double wanted = StandardNormal.logCdf(-Math.abs(u));
        for (int i = 0; i < 100 && x > Double.MIN_NORMAL; i++) {
            double tail = u < 0 ? cdf(x) : survival(x);
            double slope = (u < 0 ? x : -x) * density(x) / tail;
            double step = tail > 0 ? Math.min(1, (wanted - FastMath.log(tail)) / slope) : -Math.signum(u) * 0.1;
            x *= FastMath.exp(step);
            if (Math.abs(step) < 1e-8) {
                break;
            }
        }
        return x;
    }

    private double shape() {
        return (mean / sd) * (mean / sd);
    }

    private double cubeRootScore(double x) {
        return (FastMath.cbrt(x / mean) - 1 + 1 / (9 * shape())) * 3 * mean / sd;
    }

    @Override
    public String family() {
        return "gamma";
    }
}
