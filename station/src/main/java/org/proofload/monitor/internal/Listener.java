package org.proofload.monitor.internal;

import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/** Hears what the monitor works out, as an {@link Observer} does, but with stable channel ids. */
public interface Listener {
    default void reading(ChannelId channel, long timeNanos, double value) {}

    default void logged(LogEntry entry) {}

    default Observer asObserver(Plan plan) {
        Listener listener = this;
        return new Observer() {
            @Override
            public void reading(int position, long timeNanos, double value) {
                listener.reading(ChannelId.atPosition(plan, position), timeNanos, value);
            }

            @Override
            public void logged(LogEntry entry) {
                listener.logged(entry);
            }
        };
    }
}
