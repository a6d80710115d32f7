package org.proofload.monitor;

/** A level that has been held, or the peak of a vehicle's pass. */
final class Held {
    final double level;
    final long fromNanos;
    /** When the hold was complete. */
    final long toNanos;
    /** The last time that the load was seen at this level. */
    long lastNanos;
    /** Whether the load is at this level still. */
    boolean lasting;

    Held(double level, long fromNanos, long toNanos, boolean lasting) {
        this.level = level;
        this.fromNanos = fromNanos;
        this.toNanos = toNanos;
        this.lastNanos = toNanos;
        this.lasting = lasting;
    }
}
