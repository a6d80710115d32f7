package org.proofload.web;

import org.proofload.Internal;
import org.proofload.history.TracePoints;

/**
 * Readings in order of time. A NaN stands for a gap.
 *
 * <p>Kept for programs written against it; the station itself uses {@link TracePoints}.
 */
public final class Points {
    final TracePoints delegate;

    public Points() {
        this(new TracePoints());
    }

    @Internal
    public Points(TracePoints delegate) {
        this.delegate = delegate;
    }

    /** A reading as it is kept: a gap if no float can hold it. */
    public static float narrowed(double value) {
        return TracePoints.narrowed(value);
    }

    public int size() {
        return delegate.size();
    }

    public long nanos(int index) {
        return delegate.nanos(index);
    }

    public float value(int index) {
        return delegate.value(index);
    }
}
