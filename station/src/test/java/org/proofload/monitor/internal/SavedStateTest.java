package org.proofload.monitor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordingReader;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

/** The recordings of method 1 use every command, fault, criterion and code test, so they reach every part. */
class SavedStateTest {
    private static final int BREAKS = 8;

    private static final class Heard implements Listener {
        final List<LogEntry> log = new ArrayList<>();
        long readings;

        @Override
        public void reading(ChannelId channel, long timeNanos, double value) {
            readings = 31 * readings + Objects.hash(channel, timeNanos, value);
        }

        @Override
        public void logged(LogEntry entry) {
            log.add(entry);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = "src/test/resources/recordings/method-1/index.csv", numLinesToSkip = 1)
    void savingAndRestoringAtRandomPointsEqualsAnUnbrokenRun(String name) {
        List<Event> events = new ArrayList<>();
        Plan plan;
        try (RecordingReader reader =
                RecordingReader.open(Path.of("src/test/resources/recordings/method-1", name + ".proofload"))) {
            plan = reader.plan();
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                events.add(event);
            }
        }
        SplittableRandom random = new SplittableRandom(name.hashCode());
        Heard whole = new Heard();
        Heard pieces = new Heard();
        Pipeline unbroken = MonitorFactory.create(plan, whole);
        Pipeline broken = MonitorFactory.create(plan, pieces);
        for (Event event : events) {
            assertThat(broken.apply(event)).isEqualTo(unbroken.apply(event));
            // A command leaves the most behind that is half done.
            if (random.nextInt(event instanceof Command ? 3 : events.size() / BREAKS) == 0) {
                broken = MonitorFactory.restore(plan, pieces, broken.save());
                assertThat(broken.state()).isEqualTo(unbroken.state());
            }
        }
        assertThat(MonitorFactory.restore(plan, pieces, broken.save()).state()).isEqualTo(unbroken.state());
        assertThat(pieces.log).isEqualTo(whole.log);
        assertThat(pieces.readings).isEqualTo(whole.readings);
    }

    @Test
    void askingForTheStateChangesNothing() {
        Pipeline monitor = MonitorFactory.create(Plans.example("de-beek-criteria"), new Heard());
        for (Event event : Recordings.deBeek(600)) {
            monitor.apply(event);
        }
        byte[] before = monitor.save();
        monitor.state();
        monitor.refusal(new Command(0, Command.Kind.ZERO, "site engineer", "again"));
        assertThat(monitor.save()).isEqualTo(before);
    }

    @Test
    void theStateOfAnotherPlanIsRefused() {
        byte[] saved =
                MonitorFactory.create(Plans.example("de-beek"), new Heard()).save();
        assertThatThrownBy(() -> MonitorFactory.restore(Plans.example("de-beek-criteria"), new Heard(), saved))
                .hasMessageContaining("another plan");
    }
}
