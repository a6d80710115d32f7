package org.proofload.monitor.internal.signal;

import static org.proofload.monitor.internal.rules.NoiseRules.WINDOW;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.proofload.monitor.internal.rules.NoiseRules;
import org.proofload.monitor.internal.state.Part;

/** A sensor's noise, from the median of its second differences, which ramps and jumps leave alone. */
final class Noise implements Part {
    private final double floor;
    private double[] bends = new double[WINDOW];
    private double[] changes = new double[WINDOW];
    private long count;
    private double previousStep;
    private double previousBend;
    private double measured;
    private double measuredAtRest;
    private double repeatedAtRest;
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
        double bend = NoiseRules.isRoundOff(givenBend, step) ? 0 : givenBend;
        int place = (int) count & (WINDOW - 1);
        bends[place] = Math.abs(bend);
        changes[place] = step;
        count++;
        reversals = (reversals << 1) | isBelowZero(bend * previousBend);
        previousBend = bend;
        previousStep = step;
        if (step != 0) {
            steps++;
            resolution = Math.abs(step) < resolution ? Math.abs(step) : resolution;
        }
        if (NoiseRules.isEstimateDue(count)) {
            estimate();
        }
    }

    /** 1 or 0, from the sign's bit, as a branch on noise is mispredicted every other time. Adding 0 turns −0 into 0. */
    private static long isBelowZero(double value) {
        return Double.doubleToRawLongBits(value + 0.0) >>> 63;
    }

    /** So many more samples leave {@link #sd} as it is. */
    int samplesBeforeAnEstimate() {
        return NoiseRules.samplesToAnEstimate(count) - 1;
    }

    private void estimate() {
        int seen = (int) Math.min(count, WINDOW);
        double latest = NoiseRules.sdOfMedianBend(Median.lowerOfSizes(bends, seen));
        measured = count <= WINDOW ? latest : NoiseRules.smoothed(measured, latest);
        noteRest(latest, seen);
        double rounding = NoiseRules.roundingSd(resolution, steps);
        sd = Math.max(floor, Math.max(measured, rounding));
    }

    /** Only noise at rest shows that a sensor cannot stand still. A quiet one also moves unevenly on a ramp. */
    private void noteRest(double latest, int seen) {
        double sum = 0;
        double sizes = 0;
        int repeated = 0;
        for (int i = 0; i < seen; i++) {
            sum += changes[i];
            sizes += Math.abs(changes[i]);
            repeated += changes[i] == 0 ? 1 : 0;
        }
        if (NoiseRules.isAtRest(sum, sizes)) {
            measuredAtRest = NoiseRules.isLively(count, Long.bitCount(reversals)) ? Math.min(latest, measured) : 0;
            repeatedAtRest = (double) repeated / seen;
        }
    }

    /** The smallest step so far; 0 before the first. */
    double digit() {
        return steps == 0 ? 0 : resolution;
    }

    /** Whether it has seen enough samples for a jump to be called a spike. */
    boolean isKnown() {
        return count >= NoiseRules.SAMPLES_TO_KNOW;
    }

    double sd() {
        return sd;
    }

    /**
     * How many repeats of one value noise would give less than once in 10⁹ tries. A quiet or coarsely rounded sensor
     * may repeat for ever.
     */
    long impossibleRepeats() {

        // Loggers that write a fixed number of digits get coarser as the reading grows, so only recent steps count.
        double finest = DoubleStream.concat(Arrays.stream(changes).map(Math::abs), Arrays.stream(bends))
                .filter(size -> size > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return measuredAtRest <= finest
                ? Long.MAX_VALUE
                : NoiseRules.impossibleRepeats(finest, measuredAtRest, repeatedAtRest);
    }
}
