package org.proofload.monitor.internal.signal;

import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.monitor.internal.state.Part;

/** The usual time between occurrences. One long pause hardly moves it, so a gap cannot excuse itself. */
final class Cadence implements Part {
    private long nanos;

    void add(long elapsedNanos) {
        nanos = ClockRules.usualPauseNanos(nanos, elapsedNanos);
    }

    /** 0 until it is known. */
    long nanos() {
        return nanos;
    }
}
