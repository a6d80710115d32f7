package org.proofload.monitor.internal.signal;

/**
 * A gauge's mean over one slot, with the load of the same moment.
 *
 * @param loadBefore the load one slot earlier, and {@code loadAfter} one later, which bound a small lag
 * @param samples how many readings were averaged
 */
public record AlignedReading(
        long timeNanos, double load, double loadBefore, double loadAfter, double reading, long samples) {}
