package org.proofload.web;

import java.util.List;
import java.util.Map;
import org.proofload.Internal;
import org.proofload.history.StepSnapshots;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/**
 * The shape of the structure at its first step and its latest.
 *
 * <p>Kept for programs written against it; the station itself uses {@link StepSnapshots}.
 */
public final class Snapshots implements Observer {
    /** The deflections and crack widths as a step was completed. */
    public record Snapshot(float load, Map<String, Float> values) {}

    private final Plan plan;
    private final StepSnapshots delegate;

    public Snapshots(Plan plan) {
        this.plan = plan;
        delegate = new StepSnapshots(plan);
    }

    @Internal
    public static List<Snapshot> from(List<StepSnapshots.Shape> shapes) {
        return shapes.stream()
                .map(shape -> new Snapshot(shape.load(), shape.values()))
                .toList();
    }

    @Override
    public void reading(int channel, long timeNanos, double value) {
        delegate.reading(ChannelId.atPosition(plan, channel), timeNanos, value);
    }

    @Override
    public void logged(LogEntry entry) {
        delegate.logged(entry);
    }

    public List<Snapshot> all() {
        return from(delegate.all());
    }
}
