package org.proofload.reliability;

/** Every value from {@code min} to {@code max} is equally likely. */
record Uniform(double min, double max) implements Distribution {
    @Override
    public double mean() {
        return min + (max - min) / 2;
    }

    @Override
    public double sd() {
        return (max - min) / Math.sqrt(12);
    }

    @Override
    public double cdf(double x) {
        return Math.max(0, Math.min(1, (x - min) / (max - min)));
    }

    @Override
    public double survival(double x) {
        return Math.max(0, Math.min(1, (max - x) / (max - min)));
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : 1 / (max - min);
    }

    @Override
    public double fromStandardNormal(double u) {
        return u < 0 ? min + (max - min) * StandardNormal.cdf(u) : max - (max - min) * StandardNormal.survival(u);
    }

    @Override
    public String family() {
        return "uniform";
    }
}
