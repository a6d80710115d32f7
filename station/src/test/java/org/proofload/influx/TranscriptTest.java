package org.proofload.influx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.plan.Plan;
import org.proofload.recording.Item;
import org.proofload.recording.RecordingReader;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class TranscriptTest {
    @Test
    void holdAtTheTargetAndTheProofAfterAWaiverAreBothCopied(@TempDir Path folder) throws Exception {
        Plan plan = Plans.parse(
                Plans.deBeekWith(
                        "sections:",
                        "criteria:\n  - {kind: residual-deflection, channel: LVDT1, limit: 20 %, wait: 5 min, name: set}\nsections:"));
        List<Event> events = new ArrayList<>(Recordings.deBeek(600, 1000, 1400));
        long end = events.get(events.size() - 1).arrivalNanos();
        events.add(new Command(end, Command.Kind.INSPECTION, "site engineer", "No cracks."));
        events.add(new Command(end, Command.Kind.INDEPENDENT_CHECK, "site engineer", "It agrees.", "SG1"));
        events.add(new Command(end, Command.Kind.WAIVE, "site engineer", "The road must open.", "set"));
        Path file = folder.resolve("test.proofload");
        Recordings.write(plan, file, events);

        List<String> lines = new ArrayList<>();
        Transcript transcript = new Transcript(file, plan, "test", lines::add);
        try (RecordingReader reader = RecordingReader.open(file)) {
            for (Item item = reader.next(); item != null; item = reader.next()) {
                transcript.take(item);
            }
        }

        assertThat(lines.stream().filter(line -> line.startsWith("proofload_verdict")))
                .anyMatch(line -> line.contains("verdict=\"HOLD\"") && line.contains("Target reached. Unload"))
                .last()
                .asString()
                .contains("verdict=\"PROVEN\"", "waived the criterion set");
    }
}
