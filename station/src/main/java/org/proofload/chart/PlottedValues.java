package org.proofload.chart;

/** Named pairs of values. */
final class PlottedValues {
    final String name;
    final Colour colour;
    final double[] x;
    final double[] y;

    PlottedValues(String name, Colour colour, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("a series needs one y for each x");
        }
        this.name = name;
        this.colour = colour;
        this.x = x.clone();
        this.y = y.clone();
    }

    boolean has(int i) {
        return Double.isFinite(x[i]) && Double.isFinite(y[i]);
    }
}
