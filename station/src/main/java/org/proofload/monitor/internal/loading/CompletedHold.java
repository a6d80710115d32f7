package org.proofload.monitor.internal.loading;

/**
 * A level that has been held, or the peak of a vehicle's pass.
 *
 * @param toNanos when the hold was complete
 */
public record CompletedHold(double level, long fromNanos, long toNanos) {}
