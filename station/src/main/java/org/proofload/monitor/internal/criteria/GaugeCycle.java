package org.proofload.monitor.internal.criteria;

import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.AlignedReading;

/**
 * A gauge's way from one unloaded state to the next.
 *
 * @param number counts a gauge's cycles from 1
 * @param peak the change of reading since the start that is largest in size
 */
record GaugeCycle(int number, AlignedReading start, double peakLoad, double peak, long unloadedNanos) {

    static GaugeCycle from(int number, AlignedReading start) {
        return new GaugeCycle(number, start, start.load(), 0, Nanos.NEVER);
    }

    GaugeCycle with(AlignedReading aligned) {
        double change = aligned.reading() - start.reading();
        return new GaugeCycle(
                number,
                start,
                Math.max(peakLoad, aligned.load()),
                Math.abs(change) > Math.abs(peak) ? change : peak,
                unloadedNanos);
    }

    GaugeCycle unloadedAt(long timeNanos) {
        return new GaugeCycle(number, start, peakLoad, peak, timeNanos);
    }

    boolean isOver() {
        return unloadedNanos != Nanos.NEVER;
    }

    /** Whether a reading is on the way up or at the top, where the hysteresis of unloading plays no part. */
    boolean isTop(AlignedReading aligned) {
        return aligned.load() >= LimitRules.TOP_OF_CYCLE * peakLoad;
    }

    /** Load per unit of reading, from the start. */
    double secant(AlignedReading aligned) {
        return (aligned.load() - start.load()) / Math.abs(aligned.reading() - start.reading());
    }

    /** What is left, in the peak's direction, less the elastic part of any load that differs from the start's. */
    double residual(AlignedReading aligned) {
        double elastic = peak * (aligned.load() - start.load()) / (peakLoad - start.load());
        return Math.signum(peak) * (aligned.reading() - start.reading() - elastic);
    }

    double peakSecant() {
        return (peakLoad - start.load()) / Math.abs(peak);
    }
}
