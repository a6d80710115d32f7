package org.proofload.reliability;

import org.apache.commons.math3.util.FastMath;

/** A variable whose logarithm is normal, with mean {@code logMean} and standard deviation {@code logSd}. */
record Lognormal(double mean, double sd, double logMean, double logSd) implements Distribution {
    static Lognormal of(double mean, double sd) {
        double cov = sd / mean;
        double logVariance = FastMath.log1p(cov * cov);
        return new Lognormal(mean, sd, FastMath.log(mean) - logVariance / 2, Math.sqrt(logVariance));
    }

    @Override
    public double cdf(double x) {
        return StandardNormal.cdf(toStandardNormal(x));
    }

    @Override
    public double survival(double x) {
        return StandardNormal.survival(toStandardNormal(x));
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : StandardNormal.density(toStandardNormal(x)) / (x * logSd);
    }

    @Override
    public double fromStandardNormal(double u) {
        return FastMath.exp(logMean + logSd * u);
    }

    @Override
    public double toStandardNormal(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : (FastMath.log(x) - logMean) / logSd;
    }

    @Override
    public String family() {
        return "lognormal";
    }
}
