package org.proofload.web;

import java.util.List;
import org.proofload.history.LiveHistory;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/**
 * The log and the traces of a whole test, thinned so that memory stays flat. It belongs to the monitor's thread: read
 * it through {@code Feed.ask}.
 *
 * <p>Kept for programs written against it; the station itself uses {@link LiveHistory}.
 */
public final class History implements Observer, Past {
    public static final int MOST_ENTRIES = LiveHistory.MOST_ENTRIES;

    private final Plan plan;
    private final LiveHistory delegate;

    public History(Plan plan) {
        this.plan = plan;
        delegate = new LiveHistory(plan);
    }

    @Override
    public void reading(int channel, long timeNanos, double value) {
        delegate.reading(ChannelId.atPosition(plan, channel), timeNanos, value);
    }

    @Override
    public void logged(LogEntry entry) {
        delegate.logged(entry);
    }

    /** Forgets everything, and has every open page load its history afresh. */
    public void clear() {
        delegate.clear();
    }

    @Override
    public String edition() {
        return delegate.edition();
    }

    @Override
    public Points trace(int channel, long fromNanos, long toNanos) {
        return new Points(delegate.trace(ChannelId.atPosition(plan, channel), fromNanos, toNanos));
    }

    @Override
    public List<LogEntry> log(long afterId, long lastId, int most) {
        return delegate.log(afterId, lastId, most);
    }

    @Override
    public List<Snapshots.Snapshot> snapshots() {
        return Snapshots.from(delegate.snapshots());
    }
}
