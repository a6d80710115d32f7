package org.proofload.sim;

/** A first-order filter that starts at rest. With a time constant of 0 it changes nothing. */
final class LowPass {
    private final double keep;
    private double value;

    LowPass(double timeConstantSeconds, double intervalSeconds) {
        keep = timeConstantSeconds == 0 ? 0 : StrictMath.exp(-intervalSeconds / timeConstantSeconds);
    }

    double next(double input) {
        value = input + keep * (value - input);
        return value;
    }
}
