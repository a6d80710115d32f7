package org.proofload.web;

import org.proofload.history.IntervalExtremes;

/**
 * The lowest and highest reading, and the last gap, in the present interval of 0.13 s.
 *
 * <p>Kept for programs written against it; the station itself uses {@link IntervalExtremes}.
 */
public final class Extremes {
    private final IntervalExtremes delegate = new IntervalExtremes();

    /** Takes a reading; one in a new interval first moves the old interval's points to {@code done}. */
    public void add(long nanos, float value, Points done) {
        delegate.add(nanos, value, done.delegate);
    }

    public void moveTo(Points points) {
        delegate.moveTo(points.delegate);
    }
}
