package org.proofload.web;

import java.util.List;
import org.proofload.history.HistoryView;
import org.proofload.history.StepSnapshots.Shape;
import org.proofload.history.TracePoints;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/** Lets the server show the {@link Past} that another program gives it. */
record PastAdapter(Plan plan, Past past) implements HistoryView {
    @Override
    public String edition() {
        return past.edition();
    }

    @Override
    public TracePoints trace(ChannelId channel, long fromNanos, long toNanos) {
        return past.trace(channel.position(plan), fromNanos, toNanos).delegate;
    }

    @Override
    public List<LogEntry> log(long afterId, long lastId, int most) {
        return past.log(afterId, lastId, most);
    }

    @Override
    public List<Shape> snapshots() {
        return past.snapshots().stream()
                .map(snapshot -> new Shape(snapshot.load(), snapshot.values()))
                .toList();
    }
}
