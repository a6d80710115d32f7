package org.proofload.history;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/**
 * The log and the traces of a whole test, thinned so that memory stays flat. It belongs to the monitor's thread: read
 * it through {@code Feed.ask}.
 */
public final class LiveHistory implements Listener, HistoryView {
    public static final int MOST_ENTRIES = 10_000;

    private static final Set<LogEntry.Kind> ROUTINE =
            EnumSet.of(LogEntry.Kind.CONDITION, LogEntry.Kind.GAP, LogEntry.Kind.INFO, LogEntry.Kind.VERDICT);

    private final List<LogEntry> log = new ArrayList<>();

    private Function<ChannelId, TracePoints> earlier = channel -> new TracePoints();
    private Plan plan;
    private ChannelTrace[] traces;
    private StepSnapshots snapshots;
    private String latestAmendment = "";
    private volatile String edition = "";

    public LiveHistory(Plan plan) {
        this.plan = plan;

        clear();
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        snapshots.reading(channel, timeNanos, value);
        if (!traces[channel.number()].add(timeNanos, TracePoints.narrowed(value))) {
            revise();
        }
    }

    @Override
    public void readings(ChannelId channel, long[] timesNanos, double[] values, int count) {
        snapshots.readings(channel, timesNanos, values, count);
        if (!traces[channel.number()].add(timesNanos, values, count)) {
            revise();
        }
    }

    @Override
    public void logged(LogEntry entry, LogEvent event) {
        if (event instanceof CommandGiven given && given.command().kind() == Command.Kind.AMEND_PLAN) {
            latestAmendment = entry.text();
        }
        logged(entry);
    }

    public String latestAmendment() {
        return latestAmendment;
    }

    @Override
    public void logged(LogEntry entry) {
        keep(entry);
        snapshots.logged(entry);
    }

    private void keep(LogEntry entry) {
        if (log.size() == MOST_ENTRIES) {
            List<LogEntry> older = log.subList(0, MOST_ENTRIES / 2);
            older.removeIf(each -> ROUTINE.contains(each.kind()));
            log.subList(0, Math.max(0, log.size() - MOST_ENTRIES * 9 / 10)).clear();
        }
        log.add(entry);
    }

    /**
     * Goes on from a checkpoint.
     *
     * @param saved what a {@link HistoryCutter} carried over it
     * @param earlierTraces gives each trace up to it, and must not block
     */
    public void restore(
            Plan then, List<byte[]> saved, List<LogEntry> earlierLog, Function<ChannelId, TracePoints> earlierTraces) {
        plan = then;
        traces = HistoryCutter.tracesFrom(then, saved);
        snapshots = HistoryCutter.snapshotsFrom(then, saved);
        earlier = earlierTraces;
        log.clear();
        earlierLog.forEach(this::keep);
        revise();
    }

    /** The readings come again under the amended plan. The log stays as the crew saw it. */
    @Override
    public boolean revising(Plan amended) {
        plan = amended;
        traces = ChannelTrace.all(plan);
        earlier = channel -> new TracePoints();
        snapshots = snapshots.again(plan);
        revise();
        return true;
    }

    /** Forgets everything, and has every open page load its history afresh. */
    public void clear() {
        traces = ChannelTrace.all(plan);
        earlier = channel -> new TracePoints();
        log.clear();
        snapshots = new StepSnapshots(plan);
        revise();
    }

    @Override
    public String edition() {
        return edition;
    }

    @Override
    public TracePoints trace(ChannelId channel, long fromNanos, long toNanos) {
        return traces[channel.number()].between(earlier.apply(channel), fromNanos, toNanos);
    }

    @Override
    public List<LogEntry> log(long afterId, long lastId, int most) {
        return log.stream()
                .filter(entry -> entry.id() > afterId && entry.id() <= lastId)
                .limit(most)
                .toList();
    }

    @Override
    public List<StepSnapshots.Shape> snapshots() {
        return snapshots.all();
    }

    /** Has every open page load its history afresh. Safe from any thread. */
    public void revise() {
        edition = UUID.randomUUID().toString().substring(0, 8);
    }
}
