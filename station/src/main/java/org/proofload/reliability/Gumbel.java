package org.proofload.reliability;

import org.apache.commons.math3.util.FastMath;

/** F(x) = exp(−exp(−(x − location) ÷ scale)). */
record Gumbel(double mean, double sd) implements Distribution {
    private static final double EULER = 0.5772156649015329;
    private static final double SCALE_PER_SD = Math.sqrt(6) / Math.PI;

    @Override
    public double cdf(double x) {
        return FastMath.exp(-FastMath.exp(-reduced(x)));
    }

    @Override
    public double survival(double x) {
        return -FastMath.expm1(-FastMath.exp(-reduced(x)));
    }

    @Override
    public double density(double x) {
        double reduced = Math.max(reduced(x), -700);
        return FastMath.exp(-reduced - FastMath.exp(-reduced)) / (sd * SCALE_PER_SD);
    }

    @Override
    public double fromStandardNormal(double u) {
        return mean - sd * SCALE_PER_SD * (EULER + FastMath.log(-StandardNormal.logCdf(u)));
    }

    private double reduced(double x) {
        return (x - mean) / (sd * SCALE_PER_SD) + EULER;
    }

    @Override
    public String family() {
        return "gumbel";
    }
}
