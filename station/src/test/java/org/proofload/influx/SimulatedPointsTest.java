package org.proofload.influx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Event;
import org.proofload.monitor.SimulatedMark;
import org.proofload.plan.Plan;
import org.proofload.recording.Item;
import org.proofload.recording.RecordingReader;
import org.proofload.replay.internal.Replayer;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class SimulatedPointsTest {
    @Test
    void everyReadingAndStepOfARehearsalIsTaggedAndItsReplaySaysSo(@TempDir Path folder) throws Exception {
        Plan plan = Plans.example("de-beek");
        List<Event> events = new ArrayList<>(Recordings.deBeek(600));
        events.add(0, SimulatedMark.ofRehearsal(events.get(0).arrivalNanos()));
        Path file = folder.resolve("rehearsal.proofload");
        Recordings.write(plan, file, events);

        List<String> lines = new ArrayList<>();
        Transcript transcript = new Transcript(file, plan, "id", lines::add);
        try (RecordingReader reader = RecordingReader.open(file)) {
            for (Item item = reader.next(); item != null; item = reader.next()) {
                transcript.take(item);
            }
        }

        for (String measurement : List.of("raw", "reading", "load", "verdict", "step", "section")) {
            assertThat(lines)
                    .filteredOn(line -> line.startsWith("proofload_" + measurement + ","))
                    // The HOLD of a station that has only just opened comes before the mark.
                    .filteredOn(line -> !line.contains("F1 has sent no data"))
                    .isNotEmpty()
                    .allMatch(line -> line.contains(",simulated=true"));
        }
        try (Replayer replay = Replayer.open(file, done -> {})) {
            assertThat(replay.state().simulated()).isTrue();
        }
    }
}
