package org.proofload.ingest.binary;

/** One pass through a channel's values. In a growing file, more may come after it has run out. */
public interface ChannelValues {
    boolean hasNext();

    /** The next number, scaled; NaN if it is missing. */
    double next();

    /** The next value of a channel of times, in nanoseconds since 1970; negative if it is no valid time. */
    default long nextNanos() {
        throw new IllegalStateException("the channel holds numbers");
    }
}
