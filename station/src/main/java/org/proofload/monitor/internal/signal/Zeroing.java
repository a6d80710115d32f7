package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.ZeroRules;
import org.proofload.monitor.internal.state.Part;

/** The calibrated reading that counts as zero, and the data to take it from. */
public final class Zeroing implements Part {
    private List<Double> firstSecond = new ArrayList<>();
    private double zero;
    private boolean armed;
    private double carry;
    private double overruling = Double.NaN;
    private long armedFromNanos;
    private Slot thisSecond = new Slot(Nanos.NEVER);
    private Slot lastSecond = new Slot(Nanos.NEVER);

    Zeroing(boolean wanted) {
        zero = wanted ? Double.NaN : 0;
    }

    /** NaN until it is set. */
    public double zero() {
        return zero;
    }

    public boolean isArmed() {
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

    public void add(long timeNanos, double calibrated) {
        if (Math.abs(timeNanos - thisSecond.from()) >= ZeroRules.SPAN_NANOS) {
            lastSecond = timeNanos - thisSecond.to() < ZeroRules.SPAN_NANOS ? thisSecond : new Slot(timeNanos);
            thisSecond = new Slot(timeNanos);
        }
        thisSecond.add(timeNanos, calibrated);
        if (armed && firstSecond.size() < Bounds.ZERO_SAMPLES) {
            armedFromNanos = firstSecond.isEmpty() ? timeNanos : armedFromNanos;
            firstSecond.add(calibrated);
        }
    }

    /** For a sensor that is not being zeroed. */
    void add(QuietRun run) {
        for (int i = 0; i < run.length; ) {
            add(run.timesNanos[i], run.calibrated[i]);
            i = thisSecond.addUntil(
                    thisSecond.from() + ZeroRules.SPAN_NANOS, run.timesNanos, run.calibrated, i + 1, run.length);
        }
    }

    /** Whether a sample at this time lies beyond the second being collected. */
    boolean isOverAt(long timeNanos) {
        return hasSamples() && timeNanos - armedFromNanos >= ZeroRules.SPAN_NANOS;
    }

    boolean hasSamples() {
        return armed && !firstSecond.isEmpty();
    }

    long armedFromNanos() {
        return armedFromNanos;
    }

    /** Ends the collecting, and takes its median as zero if it may be used. */
    public void finish(boolean usable) {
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
        zero = (thisSecond.sum() + lastSecond.sum()) / (double) (thisSecond.count() + lastSecond.count()) - reading;
        armed = false;
    }
}
