package org.proofload.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** The shape of the structure at its first step and its latest. */
public final class StepSnapshots implements Listener, Part {
    private static final int MOST_SNAPSHOTS = 6;
    private static final Set<Channel.Kind> SHOWN = Set.of(Channel.Kind.DISPLACEMENT, Channel.Kind.CRACK_WIDTH);

    /** The deflections and crack widths as a step was completed. */
    public record Shape(float load, Map<String, Float> values) {}

    private final Plan plan;
    private float[] latest;
    private List<Shape> snapshots = new ArrayList<>();
    private List<Long> takenNanos = new ArrayList<>();
    private Deque<Long> dueNanos = new ArrayDeque<>();
    private long latestNanos;

    public StepSnapshots(Plan plan) {
        this.plan = plan;
        latest = new float[ChannelId.all(plan).size()];
        Arrays.fill(latest, Float.NaN);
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
            if (!id.isTotalLoad() && SHOWN.contains(id.channel(plan).kind()) && !Float.isNaN(value)) {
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
