package org.proofload.reliability;

import static org.apache.commons.math3.special.Gamma.logGamma;

import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.util.FastMath;

/** F(x) = 1 − exp(−(x ÷ scale)^shape), for x above zero. */
record Weibull(double mean, double sd, double shape, double scale) implements Distribution {
    static Weibull of(double mean, double sd) {
        double cov = sd / mean;
        double inverseShape = cov < 1e-4 ? cov * Math.sqrt(6) / Math.PI : inverseShape(cov);
        return new Weibull(mean, sd, 1 / inverseShape, mean / FastMath.exp(logFactorial(inverseShape)));
    }

    /** Solves 1 + cov² = Γ(1 + 2t) ÷ Γ(1 + t)². */
    private static double inverseShape(double cov) {
        double wanted = FastMath.log1p(cov * cov);
        return new BisectionSolver(1e-14).solve(200, t -> logFactorial(2 * t) - 2 * logFactorial(t) - wanted, 1e-5, 10);
    }

    private static double logFactorial(double x) {
        return logGamma(1 + x);
    }

    @Override
    public double cdf(double x) {
        return -FastMath.expm1(-hazard(x));
    }

    @Override
    public double survival(double x) {
        return FastMath.exp(-hazard(x));
    }

    @Override
    public double density(double x) {
        double hazard = hazard(x);
        return x <= 0 || hazard > 700 ? 0 : shape / x * hazard * FastMath.exp(-hazard);
    }

    @Override
    public double fromStandardNormal(double u) {
        return scale * FastMath.pow(Math.abs(StandardNormal.logCdf(-u)), 1 / shape);
    }

    private double hazard(double x) {
        return x <= 0 ? 0 : FastMath.pow(x / scale, shape);
    }

    @Override
    public String family() {
        return "weibull";
    }
}
