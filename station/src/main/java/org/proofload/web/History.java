package org.proofload.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/**
 * The log and the traces of a whole test, thinned so that memory stays flat. It belongs to the monitor's thread: read
 * it through {@code Feed.ask}.
 */
public final class History implements Observer {
    static final int MOST_ENTRIES = 10_000;

    /** Shared among the channels, at 12 bytes each. */
    private static final int MOST_POINTS = 1 << 22;

    private static final int MOST_POINTS_A_TRACE = 1 << 14;
    private static final Set<LogEntry.Kind> ROUTINE =
            EnumSet.of(LogEntry.Kind.CONDITION, LogEntry.Kind.GAP, LogEntry.Kind.INFO, LogEntry.Kind.VERDICT);

    private static final int MOST_SNAPSHOTS = 6;

    /** The deflections and crack widths as a step was completed. */
    record Snapshot(float load, Map<String, Float> values) {}

    private final Plan plan;
    private final float[] latest;
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final Trace[] traces;
    private final List<LogEntry> log = new ArrayList<>();
    private volatile String edition = "";

    public History(Plan plan) {
        this.plan = plan;
        this.traces = new Trace[plan.channels().all().size() + 1];
        this.latest = new float[traces.length];
        clear();
    }

    @Override
    public void reading(int channel, long timeNanos, double value) {
        latest[channel] = Float.isFinite((float) value) ? (float) value : Float.NaN;
        if (!traces[channel].add(timeNanos, latest[channel])) {
            revise();
        }
    }

    @Override
    public void logged(LogEntry entry) {
        if (log.size() == MOST_ENTRIES) {
            List<LogEntry> older = log.subList(0, MOST_ENTRIES / 2);
            older.removeIf(each -> ROUTINE.contains(each.kind()));
            log.subList(0, Math.max(0, log.size() - MOST_ENTRIES * 9 / 10)).clear();
        }
        log.add(entry);
        if (entry.kind() == LogEntry.Kind.STEP) {
            takeSnapshot();
        }
    }

    /** Forgets everything, and has every open page load its history afresh. */
    public void clear() {
        List<Channel> channels = plan.channels().all();
        int capacity = Math.min(MOST_POINTS_A_TRACE, Integer.highestOneBit(MOST_POINTS / traces.length));
        for (int i = 0; i < channels.size(); i++) {
            traces[i] = new Trace(capacity, channels.get(i).staleAfter());
        }
        Channel cell = plan.channels().get(plan.load().cells().get(0).channel());
        traces[channels.size()] = new Trace(MOST_POINTS_A_TRACE, cell.staleAfter());
        log.clear();
        snapshots.clear();
        Arrays.fill(latest, Float.NaN);
        revise();
    }

    /** Changes whenever what a page has already fetched no longer holds. Safe from any thread. */
    String edition() {
        return edition;
    }

    Points trace(int channel, long fromNanos, long toNanos) {
        return traces[channel].between(fromNanos, toNanos);
    }

    List<LogEntry> log(long afterId, long lastId, int most) {
        return log.stream()
                .filter(entry -> entry.id() > afterId && entry.id() <= lastId)
                .limit(most)
                .toList();
    }

    List<Snapshot> snapshots() {
        return List.copyOf(snapshots);
    }

    /** The first step stays, as the shape to compare with. A step assessed again, or after its pass, adds none. */
    private void takeSnapshot() {
        float load = latest[latest.length - 1];
        double before = snapshots.isEmpty()
                ? plan.load().unloadedBelow()
                : snapshots.get(snapshots.size() - 1).load();
        if (!Loading.isAbove(load, before, plan.load().tolerance())) {
            return;
        }
        Map<String, Float> values = new HashMap<>();
        List<Channel> channels = plan.channels().all();
        for (int i = 0; i < channels.size(); i++) {
            Channel.Kind kind = channels.get(i).kind();
            if ((kind == Channel.Kind.DISPLACEMENT || kind == Channel.Kind.CRACK_WIDTH) && !Float.isNaN(latest[i])) {
                values.put(channels.get(i).name(), latest[i]);
            }
        }
        snapshots.add(new Snapshot(load, values));
        if (snapshots.size() > MOST_SNAPSHOTS) {
            snapshots.remove(1);
        }
    }

    private void revise() {
        edition = UUID.randomUUID().toString().substring(0, 8);
    }
}
