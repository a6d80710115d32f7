package org.proofload.history;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.Deck;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** The shape of the structure at its first step and its latest. */
public final class StepSnapshots implements Listener, Part {
    private static final int MOST_SNAPSHOTS = 6;
    private static final Set<Channel.Kind> SHOWN = Set.of(Channel.Kind.DISPLACEMENT, Channel.Kind.CRACK_WIDTH);

    /** The deflections, the crack widths and the gauges of the deck's lines as a step was completed. */
    public record Shape(float load, Map<String, Float> values) {}

    private final Plan plan;
    private float[] latest;
    private long[] heardNanos;
    private List<Shape> snapshots = new ArrayList<>();
    private List<Long> takenNanos = new ArrayList<>();
    private Deque<Long> dueNanos = new ArrayDeque<>();
    private long latestNanos;

    public StepSnapshots(Plan plan) {
        this.plan = plan;
        latest = new float[ChannelId.all(plan).size()];
        Arrays.fill(latest, Float.NaN);
        heardNanos = new long[latest.length];
    }

    /** For readings that come again without their log: the shapes are taken at the same moments as these. */
    public StepSnapshots again(Plan amended) {
        takeDue(Long.MAX_VALUE);
        StepSnapshots fresh = new StepSnapshots(amended);
        fresh.dueNanos.addAll(takenNanos);
        return fresh;
    }

    private void takeDue(long beforeNanos) {
        while (!dueNanos.isEmpty() && dueNanos.getFirst() < beforeNanos) {
            dueNanos.removeFirst();
            takeSnapshot();
        }
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        takeDue(timeNanos);
        latestNanos = Math.max(latestNanos, timeNanos);
        latest[channel.number()] = TracePoints.narrowed(value);
        heardNanos[channel.number()] = timeNanos;
    }

    @Override
    public void readings(ChannelId channel, long[] timesNanos, double[] values, int count) {
        // With no shape due, only the last one counts.
        for (int i = dueNanos.isEmpty() ? count - 1 : 0; i < count; i++) {
            reading(channel, timesNanos[i], values[i]);
        }
    }

    @Override
    public void logged(LogEntry entry) {
        takeDue(Long.MAX_VALUE);
        if (entry.kind() == LogEntry.Kind.STEP) {
            takeSnapshot();
        }
    }

    public List<Shape> all() {
        takeDue(Long.MAX_VALUE);
        return List.copyOf(snapshots);
    }

    private boolean isShown(Channel channel) {
        Deck deck = Objects.requireNonNullElse(plan.deck(), Deck.BARE);
        return SHOWN.contains(channel.kind())
                || deck.lines().stream().anyMatch(line -> line.channels().contains(channel.name()));
    }

    /** A gauge that fell silent before the hold began still has the reading of a lower load. */
    private boolean isOfThisStep(ChannelId id) {
        Duration allowed = Objects.requireNonNullElse(id.channel(plan).staleAfter(), Duration.ZERO);
        long silentNanos = heardNanos[ChannelId.TOTAL_LOAD.number()] - heardNanos[id.number()];
        return silentNanos
                <= Math.max(ClockRules.STALE_NANOS, Math.max(plan.load().hold().toNanos(), allowed.toNanos()));
    }

    /** The first step stays, as the shape to compare with. A step assessed again, or after its pass, adds none. */
    private void takeSnapshot() {
        float load = latest[ChannelId.TOTAL_LOAD.number()];
        double before = snapshots.isEmpty()
                ? plan.load().unloadedBelow()
                : snapshots.get(snapshots.size() - 1).load();
        if (!Loading.isAbove(load, before, plan.load().tolerance())) {
            return;
        }
        Map<String, Float> values = new HashMap<>();
        for (ChannelId id : ChannelId.all(plan)) {
            float value = latest[id.number()];
            if (!id.isTotalLoad() && isShown(id.channel(plan)) && !Float.isNaN(value) && isOfThisStep(id)) {
                values.put(id.channel(plan).name(), value);
            }
        }
        snapshots.add(new Shape(load, values));
        takenNanos.add(latestNanos);
        if (snapshots.size() > MOST_SNAPSHOTS) {
            snapshots.remove(1);
            takenNanos.remove(1);
        }
    }
}
