package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.history.HistoryView;
import org.proofload.history.LiveHistory;
import org.proofload.history.ReplayControls;
import org.proofload.history.TracePoints;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Monitor;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification.Outcome;
import org.proofload.replay.internal.Replayer;
import org.proofload.station.Station;
import org.proofload.station.StationOptions;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class CheckpointTest {
    private static final Plan PLAN = Plans.example("de-beek");
    private static final StationOptions OFTEN = StationOptions.DEFAULT.withSpacing(150);
    private static final ChannelId STRAIN = ChannelId.of(PLAN, PLAN.channels().get("SG1"));

    @TempDir
    Path folder;

    private Path record(String name, Plan plan, List<Event> events) throws InterruptedException {
        Path file = folder.resolve(name);
        try (Station station = Station.openOfflineWith(
                plan, file, Observer.NONE, new StationOptions(true, done -> {}, OFTEN.spacing()))) {
            for (Event event : events) {
                station.put(List.of(event), () -> {});
            }
        }
        return file;
    }

    private static List<Event> deBeek() {
        List<Event> events = new ArrayList<>(Recordings.deBeek(600, 1000, 1400));
        long start = events.get(0).arrivalNanos();
        events.addAll(
                0,
                List.of(
                        new Command(start, Command.Kind.ZERO_ON_NEXT_DATA, "site engineer", ""),
                        new Command(start, Command.Kind.START, "site engineer", "")));
        return events;
    }

    private static List<Checkpoint.Place> places(Path file) {
        try (RecordingReader reader = RecordingReader.open(file)) {
            return reader.checkpoints().usable();
        }
    }

    /** Between them, these recordings use every command, fault and criterion. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = "src/test/resources/recordings/method-1/index.csv", numLinesToSkip = 1)
    void aTestThatIsResumedFromACheckpointEndsAsAnUnbrokenOne(String name) throws InterruptedException {
        List<Event> events = new ArrayList<>();
        Plan plan;
        try (RecordingReader reader =
                RecordingReader.open(Path.of("src/test/resources/recordings/method-1", name + ".proofload"))) {
            plan = reader.plan();
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                events.add(event);
            }
        }
        int cut = new SplittableRandom(name.hashCode()).nextInt(events.size() / 2, events.size() * 9 / 10);
        Monitor unbroken = new Monitor(plan, Observer.NONE);
        events.forEach(unbroken::apply);
        Path file = folder.resolve("test");
        for (List<Event> part : List.of(events.subList(0, cut), events.subList(cut, events.size()))) {
            try (Station station = Station.openOfflineWith(
                    plan, file, Observer.NONE, StationOptions.DEFAULT.withSpacing(events.size() / 5))) {
                for (Event event : part) {
                    station.put(List.of(event), () -> {});
                }
            }
            assertThat(places(file)).isNotEmpty();
        }

        Verification found = Verification.of(file, null);

        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(found.state()).isEqualTo(unbroken.state());
    }

    @Test
    void resumingReadsOnlyWhatFollowsTheLastCheckpointAndStillShowsTheWholeHistory() throws Exception {
        Path file = record("test", PLAN, deBeek());
        LiveHistory whole = new LiveHistory(PLAN);
        Verification.of(file, null, whole::asObserver, done -> {});
        LiveHistory resumed = new LiveHistory(PLAN);
        // An entry that a start from the beginning would refuse.
        Forgery.execute(file, "UPDATE entry SET time = time + 1 WHERE id = 20");

        try (Station station = Station.openWith(PLAN, file, resumed.asObserver(PLAN), OFTEN)) {
            Awaitility.await()
                    .atMost(Duration.ofMinutes(2))
                    .until(() -> String.join(" ", station.state().reasons())
                            .contains("An earlier part of the recording is damaged"));

            assertThat(station.state().steps()).hasSize(3);
            assertThat(station.ask(() -> resumed.log(0, Long.MAX_VALUE, 500)).join())
                    .startsWith(whole.log(0, Long.MAX_VALUE, 500).toArray(LogEntry[]::new));
            assertThat(station.ask(resumed::snapshots).join()).isEqualTo(whole.snapshots());
            assertThat(station.ask(() -> points(resumed)).join()).isEqualTo(points(whole));
        }
    }

    private static List<String> points(HistoryView history) {
        TracePoints points = history.trace(STRAIN, Long.MIN_VALUE, Long.MAX_VALUE);
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.nanos(i) + " " + points.value(i))
                .toList();
    }

    @Test
    void aReplayByCheckpointsShowsWhatOneFromTheStartDoesAlsoAfterAnAmendment() throws Exception {
        List<Event> events = deBeek();
        int middle = events.size() / 2;
        events.add(
                middle,
                Command.amendPlan(
                        events.get(middle).arrivalNanos(),
                        "site engineer",
                        "the gauge factor was wrong",
                        Plans.deBeekWith("unit: microstrain}", "unit: microstrain, calibration: {gain: 1.02}}")));
        Path file = record("test", PLAN, events);
        Path bare = Files.copy(file, folder.resolve("bare"));
        Forgery.execute(bare, "DELETE FROM checkpoint");
        assertThat(places(file)).hasSizeGreaterThan(4);

        try (Replayer quick = Replayer.open(file, done -> {});
                Replayer slow = Replayer.open(bare, done -> {})) {
            assertThat(quick.verification().join().outcome()).isEqualTo(Outcome.VERIFIED);
            assertThat(quick.markers()).isEqualTo(slow.markers());
            for (long nanos : new Random(1)
                    .longs(10, quick.now(), Nanos.of(quick.playhead().to()))
                    .toArray()) {
                for (Replayer each : List.of(quick, slow)) {
                    each.control(new ReplayControls.Request(nanos, null, null, null))
                            .join();
                }
                assertThat(quick.state()).isEqualTo(slow.state());
                assertThat(quick.plan().text()).isEqualTo(slow.plan().text());
                assertThat(quick.snapshots()).isEqualTo(slow.snapshots());
                assertThat(quick.ask(() -> quick.log(0, Long.MAX_VALUE, 500)).join())
                        .isEqualTo(
                                slow.ask(() -> slow.log(0, Long.MAX_VALUE, 500)).join());
                assertThat(quick.ask(() -> points(quick)).join())
                        .isEqualTo(slow.ask(() -> points(slow)).join());
            }
        }
    }

    /** What the recording does not keep: half a character, as in a text that was cut short, and the sign of a zero. */
    @ParameterizedTest
    @ValueSource(strings = {"notice", "name", "zero"})
    void aCheckpointHoldsOnlyWhatTheRecordingDoes(String odd) throws Exception {
        String half = "cut " + Character.highSurrogate(0x1F600);
        List<Event> events = new ArrayList<>();
        for (Event event : Recordings.deBeek(600)) {
            if (event instanceof Frame frame) {
                double[] zeros = new double[frame.timesNanos().length];
                Arrays.fill(zeros, odd.equals("zero") ? -0.0 : 0.0);
                List<Frame.Series> series = new ArrayList<>(frame.series());
                series.removeIf(each -> each.channel().equals("CW1"));
                series.add(new Frame.Series(odd.equals("name") ? half : "CW1", zeros));
                events.add(new Frame(
                        frame.arrivalNanos(), frame.stream(), frame.seq(), frame.origin(), frame.timesNanos(), series));
            }
        }
        if (odd.equals("notice")) {
            events.add(1, new Notice(events.get(0).arrivalNanos(), Notice.Kind.MALFORMED, "logger", half));
        }

        Path file = record("test", PLAN, events);

        assertThat(places(file)).isNotEmpty();
        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        UPDATE checkpoint SET state = (SELECT state FROM checkpoint ORDER BY entry LIMIT 1)                  | state
        UPDATE checkpoint SET time = time + 1                                                                | state
        UPDATE checkpoint SET log = (SELECT log FROM checkpoint ORDER BY entry LIMIT 1)                      | log
        UPDATE trace SET points = (SELECT points FROM trace ORDER BY entry, channel LIMIT 1) WHERE channel = 3 | traces
        """)
    void verifyTrustsNoCheckpoint(String forgery, String part) throws Exception {
        Path file = record("test", PLAN, deBeek());
        Forgery.execute(file, forgery);

        Verification found = Verification.of(file, null);

        assertThat(found.outcome()).isEqualTo(Outcome.VERDICT_DIFFERS);
        assertThat(found.message()).contains("The checkpoint after entry", "differs in its " + part);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE checkpoint SET build = 'another'",
                "UPDATE checkpoint SET state = x'00' WHERE entry = (SELECT max(entry) FROM checkpoint)",
                "UPDATE checkpoint SET log = x'00' WHERE entry = (SELECT min(entry) FROM checkpoint)",
                "DELETE FROM checkpoint WHERE entry = (SELECT min(entry) FROM checkpoint)"
            })
    void checkpointsThatCannotBeUsedCostOnlyTimeAndAreMadeAgain(String change) throws Exception {
        List<Event> events = deBeek();
        int cut = events.size() * 3 / 4;
        Path file = record("test", PLAN, events.subList(0, cut));
        Forgery.execute(file, change);
        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.VERIFIED);

        record("test", PLAN, events.subList(cut, events.size()));

        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(found.state().verdict()).isEqualTo(Verdict.PROVEN);
        assertThat(places(file))
                .last()
                .satisfies(last -> assertThat(last.entry()).isGreaterThan(found.entries() * 3 / 4));
    }

    @Test
    void aRecordingOfFormatOneIsResumedWithItsEntriesUnchangedAndGainsCheckpoints() throws Exception {
        Path released = Path.of("src/test/resources/recordings/format-1.proofload");
        Path file = Files.copy(released, folder.resolve("test"));
        Forgery.execute(file, "DELETE FROM entry WHERE id > (SELECT max(id) * 2 / 3 FROM entry)");
        Forgery.rechain(file);
        Verification before = Verification.of(file, null);
        Plan plan;
        try (RecordingReader reader = RecordingReader.open(file)) {
            plan = reader.plan();
        }

        Station.openWith(plan, file, Observer.NONE, StationOptions.DEFAULT.withSpacing(50))
                .close();

        assertThat(places(file)).isNotEmpty();
        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.VERIFIED);
        assertThat(Verification.of(file, before.seal()).message())
                .contains("vouches for entries 1 to " + before.entries() + " only");
    }
}
