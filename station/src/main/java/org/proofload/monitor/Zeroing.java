package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;

/** The calibrated reading that counts as zero, and the data to take it from. */
final class Zeroing {
    private static final int MOST_SAMPLES = 2000;

    private final List<Double> firstSecond = new ArrayList<>();
    private double zero;
    private boolean armed;
    private double carry;
    private double overruling = Double.NaN;
    private long armedFromNanos;
    private Slots.Slot thisSecond = new Slots.Slot(Nanos.NEVER);
    private Slots.Slot lastSecond = new Slots.Slot(Nanos.NEVER);

    Zeroing(boolean wanted) {
        zero = wanted ? Double.NaN : 0;
    }

    /** NaN until it is set. */
    double zero() {
        return zero;
    }

    boolean isArmed() {
        return armed;
    }

    /** Makes the next second of data read as {@code reading}. */
    void arm(double reading) {
        armed = true;
        carry = reading;
        zero = Double.NaN;
        overruling = Double.NaN;
        firstSecond.clear();
    }

    void add(long timeNanos, double calibrated) {
        if (Math.abs(timeNanos - thisSecond.from) >= Nanos.SECOND) {
            lastSecond = timeNanos - thisSecond.to < Nanos.SECOND ? thisSecond : new Slots.Slot(timeNanos);
            thisSecond = new Slots.Slot(timeNanos);
        }
        thisSecond.add(timeNanos, calibrated);
        if (armed && firstSecond.size() < MOST_SAMPLES) {
            armedFromNanos = firstSecond.isEmpty() ? timeNanos : armedFromNanos;
            firstSecond.add(calibrated);
        }
    }

    /** Whether a sample at this time lies beyond the second being collected. */
    boolean isOverAt(long timeNanos) {
        return hasSamples() && timeNanos - armedFromNanos >= Nanos.SECOND;
    }

    boolean hasSamples() {
        return armed && !firstSecond.isEmpty();
    }

    long armedFromNanos() {
        return armedFromNanos;
    }

    /** Ends the collecting, and takes its median as zero if it may be used. */
    void finish(boolean usable) {
        if (usable) {
            double median =
                    Median.of(firstSecond.stream().mapToDouble(value -> value).toArray());
            zero = (Double.isNaN(overruling) ? median : overruling) - carry;
        }
        armed = false;
        firstSecond.clear();
    }

    /** Takes this calibrated value in place of the first second's, whether or not that second is over. */
    void overrule(double calibrated) {
        overruling = calibrated;
        zero = Double.isNaN(zero) ? zero : calibrated - carry;
    }

    /** Makes the last second of data read as {@code reading}. */
    void takeNow(double reading) {
        zero = (thisSecond.sum + lastSecond.sum) / (double) (thisSecond.count + lastSecond.count) - reading;
        armed = false;
    }
}
