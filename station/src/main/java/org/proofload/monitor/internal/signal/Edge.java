package org.proofload.monitor.internal.signal;

import org.proofload.monitor.Nanos;

/**
 * A change from one sample to the next few that the trend before and after it does not explain.
 *
 * @param riseNanos the time that it took
 * @param inMotion whether the reading had been changing just before. One that moves in stairs had not
 */
public record Edge(long timeNanos, double height, long riseNanos, boolean inMotion) {
    static final Edge NONE = new Edge(Nanos.NEVER, 0, 0, false);
}
