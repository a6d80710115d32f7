package org.proofload.monitor.internal;

import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.signal.Tap;
import org.proofload.plan.Plan;

/** Hears what the monitor works out, as an {@link Observer} does, but with stable channel ids. */
public interface Listener extends Tap {
    Listener NONE = new Listener() {
        @Override
        public void readings(ChannelId channel, long[] timesNanos, double[] values, int count) {}
    };

    @Override
    default void reading(ChannelId channel, long timeNanos, double value) {}

    default void logged(LogEntry entry) {}

    /** The same with the facts that the line was made from. */
    default void logged(LogEntry entry, LogEvent event) {
        logged(entry);
    }

    /**
     * The test is about to be worked out again under this plan, after an amendment or a correction. The log goes on as
     * it is.
     *
     * @return true to hear every reading again from the start, with that plan's channel ids from now on. With false,
     *     readings just go on, with the ids that the listener has had so far
     */
    default boolean revising(Plan plan) {
        return false;
    }

    /** Tells an observer, in the released numbering of channels. An observer made by {@link #asObserver} is unwrapped. */
    static Listener of(Plan plan, Observer observer) {
        if (Observer.NONE.equals(observer)) {
            return NONE;
        }
        if (observer instanceof Wrapped wrapped) {
            return wrapped.listener;
        }

        return new Listener() {
            @Override
            public void reading(ChannelId channel, long timeNanos, double value) {
                observer.reading(channel.position(plan), timeNanos, value);
            }

            @Override
            public void logged(LogEntry entry) {
                observer.logged(entry);
            }
        };
    }

    /** For the released methods that take an observer. */
    default Observer asObserver(Plan plan) {
        return new Wrapped(plan, this);
    }

    /** A listener in an observer's place. */
    record Wrapped(Plan plan, Listener listener) implements Observer {
        @Override
        public void reading(int position, long timeNanos, double value) {
            listener.reading(ChannelId.atPosition(plan, position), timeNanos, value);
        }

        @Override
        public void logged(LogEntry entry) {
            listener.logged(entry);
        }
    }
}
