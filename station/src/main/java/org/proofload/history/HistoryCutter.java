package org.proofload.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.state.SavedState;
import org.proofload.plan.Plan;

/**
 * Collects a test's log and traces, and hands them over a stretch at a time. A stretch depends only on the readings and
 * on where it is cut, so it can be made again and compared.
 */
public final class HistoryCutter implements Listener {
    /** What the log and each trace gained between two cuts. */
    public record Stretch(List<LogEntry> log, List<TracePiece> traces) {}

    private ChannelTrace[] traces;
    private StepSnapshots snapshots;
    private List<LogEntry> log = new ArrayList<>();
    private boolean afresh;

    public HistoryCutter(Plan plan) {
        traces = ChannelTrace.all(plan);
        snapshots = new StepSnapshots(plan);
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        snapshots.reading(channel, timeNanos, value);
        traces[channel.number()].add(timeNanos, TracePoints.narrowed(value));
    }

    @Override
    public void readings(ChannelId channel, long[] timesNanos, double[] values, int count) {
        snapshots.readings(channel, timesNanos, values, count);
        traces[channel.number()].add(timesNanos, values, count);
    }

    @Override
    public void logged(LogEntry entry) {
        log.add(entry);
        snapshots.logged(entry);
    }

    @Override
    public boolean revising(Plan amended) {
        traces = ChannelTrace.all(amended);
        snapshots = snapshots.again(amended);
        afresh = true;
        return true;
    }

    /** Whether the traces have been made anew since the last cut. */
    public boolean isAfresh() {
        return afresh;
    }

    public Stretch cut() {
        Stretch stretch = new Stretch(
                log, Stream.of(traces).map(trace -> trace.cut(afresh)).toList());
        log = new ArrayList<>();
        afresh = false;
        return stretch;
    }

    /** What is carried over a cut, in parts. */
    public List<byte[]> save() {
        return List.of(SavedState.pack(Stream.of(traces).map(ChannelTrace::pace).toList()), SavedState.save(snapshots));
    }

    public void restore(Plan plan, List<byte[]> saved) {
        traces = tracesFrom(plan, saved);
        snapshots = snapshotsFrom(plan, saved);
    }

    static ChannelTrace[] tracesFrom(Plan plan, List<byte[]> saved) {
        ChannelTrace[] traces = ChannelTrace.all(plan);
        ChannelTrace.Pace[] paces = SavedState.unpack(saved.get(0), ChannelTrace.Pace[].class);
        for (int i = 0; i < traces.length; i++) {
            traces[i].goOnAt(paces[i]);
        }
        return traces;
    }

    static StepSnapshots snapshotsFrom(Plan plan, List<byte[]> saved) {
        StepSnapshots snapshots = new StepSnapshots(plan);
        SavedState.restore(snapshots, saved.get(1));
        return snapshots;
    }
}
