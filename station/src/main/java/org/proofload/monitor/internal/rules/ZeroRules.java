package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;

/** What a zero is taken from, and when it is not to be believed. */
public final class ZeroRules {
    /** A zero rests on one second of data. */
    public static final long SPAN_NANOS = Nanos.SECOND;
    /** A slow sensor's second is over once nothing more has come for 2 s. */
    public static final long SILENCE_NANOS = 2 * Nanos.SECOND;
    /** A gauge stamped a minute before the first load sample may have a wrong clock, and so have been under load. */
    public static final long CLOCK_DOUBT_NANOS = 60 * Nanos.SECOND;
    /** The first sample is an outlier if the change after it is four times the next change. */
    public static final double OUTLIER_RATIO = 4;
    /** A gauge confirms a jump of the load at this ratio, which noise alone passes about one time in thirty. */
    public static final double WITNESS_RATIO = 20;

    /** A residual that is due within an hour is read before a break. A longer wait may run through one. */
    public static final long WAIT_BEFORE_A_BREAK_NANOS = 3600 * Nanos.SECOND;

    private ZeroRules() {}

    /**
     * Over a break a gauge may recover, from its last reading down to zero. Beyond that, a change of 2.5 % of its largest
     * reading moves β, and one of six times its scatter is no chance.
     */
    public static boolean hasDrifted(double before, double now, double largest, double realChange) {
        double allowed = Math.max(0.025 * Math.abs(largest), realChange);
        return now > Math.max(0, before) + allowed || now < Math.min(0, before) - allowed;
    }

    /** Under 1 s the zero's own median covers three samples. Over 4.5 s, a jump that stays may be a load step. */
    public static boolean canFirstSamplesTell(long spanNanos) {
        return spanNanos >= SPAN_NANOS && spanNanos <= 9 * Nanos.SECOND / 2;
    }
}
