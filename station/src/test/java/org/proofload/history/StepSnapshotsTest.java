package org.proofload.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

class StepSnapshotsTest {
    private final Plan plan = Plans.parse("""
            format: 1
            name: A slab
            load: {channels: [F], unit: kN, steps: [600], hold: 1 min, tolerance: 2 %}
            channels:
              F: {kind: load, unit: kN}
              D: {kind: displacement, unit: mm}
              SILENT: {kind: displacement, unit: mm}
              G1: {kind: strain, unit: microstrain, position: 1 m}
              G2: {kind: strain, unit: microstrain, position: 2 m}
              OFF: {kind: strain, unit: microstrain}
            deck: {lines: [{name: Strains, channels: [G1, G2]}]}
            """);

    @Test
    void aShapeHasTheGaugesOfEveryLineButNoReadingFromBeforeItsHold() {
        StepSnapshots snapshots = new StepSnapshots(plan);
        snapshots.reading(id("SILENT"), 30 * Nanos.SECOND, 0.5);
        snapshots.reading(id("D"), 50 * Nanos.SECOND, 4);
        snapshots.reading(id("G1"), 100 * Nanos.SECOND, 120);
        snapshots.reading(id("OFF"), 100 * Nanos.SECOND, 80);
        snapshots.reading(ChannelId.TOTAL_LOAD, 100 * Nanos.SECOND, 600);
        snapshots.logged(new LogEntry(1, Instant.EPOCH, null, LogEntry.Kind.STEP, "", null, null));

        assertThat(snapshots.all()).containsExactly(new StepSnapshots.Shape(600, Map.of("D", 4f, "G1", 120f)));
    }

    private ChannelId id(String name) {
        return ChannelId.of(plan, plan.channels().get(name));
    }
}
