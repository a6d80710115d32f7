package org.proofload.history;

import java.util.List;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.signal.ChannelId;

/** The log and the traces of a test up to its present state. Read them through {@code Feed.ask}. */
public interface HistoryView {
    /** Changes whenever what a page has already fetched no longer holds. Safe from any thread. */
    String edition();

    TracePoints trace(ChannelId channel, long fromNanos, long toNanos);

    List<LogEntry> log(long afterId, long lastId, int most);

    List<StepSnapshots.Shape> snapshots();
}
