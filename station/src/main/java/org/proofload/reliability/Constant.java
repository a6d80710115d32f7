package org.proofload.reliability;

/** A value known exactly. */
record Constant(double mean) implements Distribution {
    @Override
    public double sd() {
        return 0;
    }

    @Override
    public double cdf(double x) {
        return x >= mean ? 1 : 0;
    }

    @Override
    public double survival(double x) {
        return x >= mean ? 0 : 1;
    }

    @Override
    public double density(double x) {
        return 0;
    }

    @Override
    public double fromStandardNormal(double u) {
        return mean;
    }

    @Override
    public String family() {
        return "constant";
    }
}
