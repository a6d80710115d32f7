package org.proofload.monitor.internal.signal;

import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.SampleRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;

/** Calibrates a sensor's raw values, and keeps out those beyond its range. */
public final class RangeCheck implements Part {
    private final Channel.Calibration calibration;
    private final Signal signal;
    private final double lowest;
    private final double highest;
    private boolean valid = true;
    private long leftNanos = Nanos.NEVER;
    private long settlingUntilNanos;

    RangeCheck(Channel channel, Signal signal) {
        this.calibration = channel.calibration();
        this.signal = signal;
        Channel.Range range = channel.range();
        this.lowest = range == null ? -SampleRules.ABSURD : range.min();
        this.highest = range == null ? SampleRules.ABSURD : range.max();
    }

    /** NaN beyond the range. */
    public double calibrated(double raw) {
        double reading = calibration.apply(raw);
        return reading >= lowest && reading <= highest ? reading : Double.NaN;
    }

    /** The same for the next sample. A blocked beam reads nonsense on both sides of its range's end, so a sensor must show that it is back. */
    double take(long timeNanos, double raw, double zero, double noise) {
        double reading = calibrated(raw);
        if (Double.isNaN(reading)) {
            settlingUntilNanos = Double.isFinite(raw) ? timeNanos + SampleRules.SETTLING_NANOS : settlingUntilNanos;
            leftNanos = valid && isBeyondTheEnd(raw) ? timeNanos : leftNanos;
        } else if (timeNanos < settlingUntilNanos
                && Math.abs(reading - zero - signal.value()) > SampleRules.settlingBand(noise, signal.value())) {
            reading = Double.NaN;
        } else {
            leftNanos = Nanos.NEVER;
        }
        valid = !Double.isNaN(reading);
        return reading;
    }

    /** Whether its latest sample was valid, and any later one within the range will be. */
    boolean isSettledAt(long timeNanos) {
        return valid && timeNanos >= settlingUntilNanos;
    }

    /** Whether a raw value lies beyond that end of the range towards which the load moves the sensor. */
    private boolean isBeyondTheEnd(double raw) {
        double reading = calibration.apply(raw);
        return signal.extreme() > 0 ? reading > highest : reading < lowest;
    }

    /** Since when it has been beyond that end; {@link Nanos#NEVER} if it is not. */
    public long leftNanos() {
        return leftNanos;
    }

    void endSettling() {
        settlingUntilNanos = 0;
    }
}
