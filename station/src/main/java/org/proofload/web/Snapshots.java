package org.proofload.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** The shape of the structure at its first step and its latest. */
public final class Snapshots implements Observer {
    private static final int MOST_SNAPSHOTS = 6;

    /** The deflections and crack widths as a step was completed. */
    public record Snapshot(float load, Map<String, Float> values) {}

    private final Plan plan;
    private final float[] latest;
    private final List<Snapshot> snapshots = new ArrayList<>();

    public Snapshots(Plan plan) {
        this.plan = plan;
        latest = new float[plan.channels().all().size() + 1];
        Arrays.fill(latest, Float.NaN);
    }

    @Override
    public void reading(int channel, long timeNanos, double value) {
        latest[channel] = Points.narrowed(value);
    }

    @Override
    public void logged(LogEntry entry) {
        if (entry.kind() == LogEntry.Kind.STEP) {
            takeSnapshot();
        }
    }

    public List<Snapshot> all() {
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
}
