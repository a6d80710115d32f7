package org.proofload.reliability;

/** A density that rises straight from {@code min} to {@code mode} and falls straight to {@code max}. */
record Triangular(double min, double mode, double max) implements Distribution {
    @Override
    public double mean() {
        return (min + mode + max) / 3;
    }

    @Override
    public double sd() {
        double rise = mode - min;
        double fall = max - mode;
        return Math.sqrt((rise * rise + rise * fall + fall * fall) / 18);
    }

    @Override
    public double cdf(double x) {
        return tail(x - min, mode - min, max - mode);
    }

    @Override
    public double survival(double x) {
        return tail(max - x, max - mode, mode - min);
    }

    @Override
    public double density(double x) {
        if (x < min || x > max) {
            return 0;
        }
        double height = x == mode ? 1 : x < mode ? (x - min) / (mode - min) : (max - x) / (max - mode);
        return 2 * height / (max - min);
    }

    @Override
    public double fromStandardNormal(double u) {
        return u < 0
                ? min + depth(StandardNormal.cdf(u), mode - min, max - mode)
                : max - depth(StandardNormal.survival(u), max - mode, mode - min);
    }

    /** The probability within {@code depth} of one end, whose side of the triangle is {@code near} wide. */
    private static double tail(double depth, double near, double far) {
        double width = near + far;
        if (depth <= 0 || depth >= width) {
            return depth <= 0 ? 0 : 1;
        }
        if (depth <= near) {
            return depth * depth / (width * near);
        }
        double past = depth - near;
        return (near + past * (2 - past / far)) / width;
    }

    /** The inverse of {@link #tail}. */
    private static double depth(double tail, double near, double far) {
        double width = near + far;
        if (tail * width <= near) {
            return Math.sqrt(tail * width * near);
        }
        double past = tail * width - near;
        return near + past / (1 + Math.sqrt(1 - past / far));
    }

    @Override
    public String family() {
        return "triangular";
    }
}
