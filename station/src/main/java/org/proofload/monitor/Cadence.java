package org.proofload.monitor;

/** The usual time between occurrences. One long pause hardly moves it, so a gap cannot excuse itself. */
final class Cadence {
    private long nanos;

    void add(long elapsedNanos) {
        if (nanos == 0) {
            nanos = elapsedNanos;
        } else if (elapsedNanos / 2 > nanos) {
            nanos += nanos / 4 + 1;
        } else {
            nanos += (elapsedNanos - nanos) / 8;
        }
    }

    /** 0 until it is known. */
    long nanos() {
        return nanos;
    }
}
