package org.proofload.sim;

/**
 * How often the hardware samples and sends.
 *
 * @param sampleHz samples a second of load cells and wired gauges
 * @param frameSeconds the stretch that one message covers
 * @param dicSeconds the time between DIC images
 * @param dicDelaySeconds how long the correlation of an image takes
 */
public record Rates(double sampleHz, double frameSeconds, double dicSeconds, double dicDelaySeconds) {
    public static final Rates DEFAULT = new Rates(10, 0.5, 2, 1.5);

    public Rates {
        if (!(sampleHz >= 0.01 && sampleHz <= 100_000)) {
            throw new IllegalArgumentException("The sample rate must be between 0.01 and 100000 Hz");
        }
        if (!(frameSeconds > 0 && frameSeconds * sampleHz <= 100_000 && dicSeconds > 0 && dicDelaySeconds >= 0)) {
            throw new IllegalArgumentException("A frame must cover some time, and 100000 samples at most");
        }
    }

    int ticksIn(double seconds) {
        return (int) Math.max(1, Math.round(seconds * sampleHz));
    }
}
