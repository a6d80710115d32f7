package org.proofload.web;

import org.proofload.history.ChannelTrace;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/**
 * One channel over the whole test, in a bounded number of points. The latest are the finest.
 *
 * <p>Kept for programs written against it; the station itself uses {@link ChannelTrace}.
 */
public final class Trace {
    private final ChannelTrace delegate;

    private Trace(ChannelTrace delegate) {
        this.delegate = delegate;
    }

    /** Channels are numbered as in the plan, and the total load comes after the last of them. */
    public static Trace of(Plan plan, int channel) {
        return new Trace(ChannelTrace.of(plan, ChannelId.atPosition(plan, channel)));
    }

    /** Returns false if time went back. What came before is then moved to end just ahead of this reading. */
    public boolean add(long nanos, float value) {
        return delegate.add(nanos, value);
    }

    /** A copy of the points from one time up to another, which is left out. */
    public Points between(long fromNanos, long toNanos) {
        return new Points(delegate.between(fromNanos, toNanos));
    }
}
