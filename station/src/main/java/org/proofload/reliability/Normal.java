package org.proofload.reliability;

/** The normal distribution. */
record Normal(double mean, double sd) implements Distribution {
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
        return StandardNormal.density(toStandardNormal(x)) / sd;
    }

    @Override
    public double fromStandardNormal(double u) {
        return mean + sd * u;
    }

    @Override
    public double toStandardNormal(double x) {
        return (x - mean) / sd;
    }

    @Override
    public String family() {
        return "normal";
    }
}
