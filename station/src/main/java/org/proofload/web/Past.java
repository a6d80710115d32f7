package org.proofload.web;

import java.util.List;
import org.proofload.history.HistoryView;
import org.proofload.monitor.LogEntry;

/**
 * The log and the traces of a test up to its present state. Read them through {@code Feed.ask}.
 *
 * <p>Kept for programs written against it; the station itself uses {@link HistoryView}.
 */
public interface Past {
    /** Changes whenever what a page has already fetched no longer holds. Safe from any thread. */
    String edition();

    /** Channels are numbered as in the plan, and the total load comes after the last of them. */
    Points trace(int channel, long fromNanos, long toNanos);

    List<LogEntry> log(long afterId, long lastId, int most);

    List<Snapshots.Snapshot> snapshots();
}
