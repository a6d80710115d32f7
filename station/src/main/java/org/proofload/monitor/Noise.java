package org.proofload.monitor;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A sensor's noise, from the median of its second differences, which ramps and jumps leave alone. */
final class Noise {
    private static final int WINDOW = 64;
    // The median of |x₂ − 2x₁ + x₀| for white noise is 0.6745·√6 standard deviations.
    private static final double MEDIAN_PER_SD = 1.652;
    private static final int STEPS_TO_KNOW_RESOLUTION = 8;
    private static final int LEAST_FROZEN_REPEATS = 10;
    private static final double SD_PER_RESOLUTION = 0.29;

    private final double floor;
    private final double[] bends = new double[WINDOW];
    private final double[] sizes = new double[WINDOW];
    private long count;
    private double previousStep;
    private double previousBend;
    private double measured;
    private double resolution = Double.POSITIVE_INFINITY;
    private long steps;
    private long reversals;
    private double sd;

    Noise(double floor) {
        this.floor = floor;
        this.sd = floor;
    }

    /** Takes the change from one sample to the next. */
    void add(double step) {
        add(step, step - previousStep);
    }

    /** The same for a slow sensor, whose steps do not adjoin. A first difference scatters √3 times less. */
    void addAtSteadyLoad(double step) {
        add(step, Math.sqrt(3) * step);
    }

    private void add(double step, double givenBend) {
        // Equal decimal steps differ in their last bits.
        double bend = Math.abs(givenBend) < 1e-6 * Math.abs(step) ? 0 : givenBend;
        bends[(int) (count % WINDOW)] = Math.abs(bend);
        sizes[(int) (count % WINDOW)] = Math.abs(step);
        count++;
        reversals = (reversals << 1) | (bend * previousBend < 0 ? 1 : 0);
        previousBend = bend;
        previousStep = step;
        if (step != 0) {
            steps++;
            resolution = Math.min(resolution, Math.abs(step));
        }
        if (count < WINDOW ? count % 4 == 0 : count % (count < 16 * WINDOW ? WINDOW : 4 * WINDOW) == 0) {
            estimate();
        }
    }

    private void estimate() {
        double[] sorted = Arrays.copyOf(bends, (int) Math.min(count, WINDOW));
        Arrays.sort(sorted);
        double latest = sorted[(sorted.length - 1) / 2] / MEDIAN_PER_SD;
        measured = count <= WINDOW ? latest : measured + (latest - measured) / 3;
        double rounding = steps >= STEPS_TO_KNOW_RESOLUTION ? SD_PER_RESOLUTION * resolution : 0;
        sd = Math.max(floor, Math.max(measured, rounding));
    }

    /** Whether it has seen enough samples for a jump to be called a spike. */
    boolean isKnown() {
        return count >= WINDOW / 2;
    }

    double sd() {
        return sd;
    }

    /**
     * How many repeats of one value noise would give less than once in 10⁹ tries. A quiet or coarsely rounded sensor
     * may repeat for ever.
     */
    long impossibleRepeats() {
        boolean lively = count >= 8 && 4L * Long.bitCount(reversals) >= Math.min(count, Long.SIZE);
        // Loggers that write a fixed number of digits get coarser as the reading grows, so only recent steps count.
        double finest = DoubleStream.concat(Arrays.stream(sizes), Arrays.stream(bends))
                .filter(size -> size > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (!lively || measured <= finest) {
            return Long.MAX_VALUE;
        }
        int seen = (int) Math.min(count, WINDOW);
        double repeated =
                (double) Arrays.stream(sizes, 0, seen).filter(size -> size == 0).count() / seen;
        double repeatChance = Math.max(finest / (2.5 * measured), Math.sqrt(repeated));
        return Math.max(LEAST_FROZEN_REPEATS, (long) Math.ceil(StrictMath.log(1e-9) / StrictMath.log(repeatChance)));
    }
}
