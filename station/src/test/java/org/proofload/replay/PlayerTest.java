package org.proofload.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Monitor;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.recording.Recording;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;
import org.proofload.web.History;
import org.proofload.web.Past;
import org.proofload.web.Playback.Jump;
import org.proofload.web.Playback.Mark;
import org.proofload.web.Playback.Order;
import org.proofload.web.Points;

class PlayerTest {
    private static final Plan PLAN = Plans.example("de-beek");
    private static final List<Event> FRAMES = Recordings.deBeek(600, 1000, 1400);
    private static final long END = FRAMES.get(FRAMES.size() - 1).arrivalNanos();
    private static final int STRAIN = 2;

    private static Path stopped;

    @TempDir
    Path folder;

    @BeforeAll
    static void record(@TempDir Path shared) throws InterruptedException {
        stopped = shared.resolve("test.proofload");
        List<Event> events = new ArrayList<>(FRAMES);
        events.add(new Command(END + Nanos.SECOND, Command.Kind.STOP, "site engineer", "a crack"));
        Recordings.write(PLAN, stopped, events);
    }

    private static Player open(Path file) {
        return Player.open(file, done -> {});
    }

    private static State seek(Player player, long nanos) {
        player.control(new Order(nanos, null, null, null)).join();
        return player.state();
    }

    private static State jump(Player player, Mark.Kind kind, boolean forward) {
        player.control(new Order(null, new Jump(kind, forward), null, null)).join();
        return player.state();
    }

    private static List<String> trace(Past past, int channel) {
        Points points = past.trace(channel, Long.MIN_VALUE, Long.MAX_VALUE);
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.nanos(i) + " " + points.value(i))
                .toList();
    }

    /** Against a monitor and a live page's history that have been told nothing later. */
    private static void assertShowsOnlyWhatWasKnown(Player player, Path file, long nanos) {
        State shown = seek(player, nanos);
        long shownNanos = Nanos.of(shown.time());
        History history = new History(PLAN);
        Monitor monitor = new Monitor(PLAN, history);
        try (RecordingReader reader = RecordingReader.open(file)) {
            Event event = reader.nextEvent();
            for (; event != null && event.arrivalNanos() <= shownNanos; event = reader.nextEvent()) {
                monitor.apply(event);
            }
            assertThat(shown).isEqualTo(monitor.state());
            assertThat(shownNanos).isLessThanOrEqualTo(nanos);
            if (event != null && event.arrivalNanos() <= nanos) {
                assertThat(nanos - shownNanos).isLessThanOrEqualTo(2 * Nanos.SECOND);
            }
        }
        assertThat(player.ask(() -> player.log(0, Long.MAX_VALUE, 500)).join())
                .isEqualTo(history.log(0, Long.MAX_VALUE, 500));
        assertThat(player.snapshots()).isEqualTo(history.snapshots());
        for (int channel : List.of(STRAIN, PLAN.channels().all().size())) {
            assertThat(player.ask(() -> trace(player, channel)).join()).isEqualTo(trace(history, channel));
        }
    }

    @Test
    void everySeekShowsWhatWasKnownThenAndNothingLater() throws Exception {
        byte[] before = Files.readAllBytes(stopped);
        try (Player player = open(stopped)) {
            long from = player.now();
            List<Long> times = new ArrayList<>(List.of(from, END, END + Nanos.SECOND));
            new Random(1).longs(12, from, END).forEach(times::add);
            Collections.shuffle(times, new Random(2));
            times.forEach(nanos -> assertShowsOnlyWhatWasKnown(player, stopped, nanos));
            assertThat(player.position().warning()).isNull();
        }
        assertThat(stopped).hasBinaryContent(before);
        assertThat(stopped.getParent().toFile().list()).containsExactly("test.proofload");
    }

    @Test
    void readingsThatCameLateAreNotShownBeforeTheyCame() throws InterruptedException {
        long cut = FRAMES.get(FRAMES.size() / 2).arrivalNanos();
        long mended = cut + 20 * Nanos.SECOND;
        List<Event> events = new ArrayList<>();
        for (Event event : FRAMES) {
            Frame frame = (Frame) event;
            boolean held = frame.stream().contains("gauges") && frame.arrivalNanos() > cut;
            long arrival = held ? Math.max(mended, frame.arrivalNanos()) : frame.arrivalNanos();
            events.add(new Frame(
                    arrival, frame.stream(), frame.seq(), frame.origin(), frame.timesNanos(), frame.series()));
        }
        events.sort((a, b) -> Long.compare(a.arrivalNanos(), b.arrivalNanos()));
        Path file = folder.resolve("late.proofload");
        Recordings.write(PLAN, file, events);
        try (Player player = open(file)) {
            assertShowsOnlyWhatWasKnown(player, file, END);
            assertShowsOnlyWhatWasKnown(player, file, mended - Nanos.SECOND);
            assertThat(player.ask(() ->
                                    player.trace(STRAIN, cut, Long.MAX_VALUE).size())
                            .join())
                    .isZero();
        }
    }

    @Test
    void jumpsLandOnTheVeryMomentOfAStepOrAnAlarm() {
        try (Player player = open(stopped)) {
            for (int step = 1; step <= 3; step++) {
                assertThat(jump(player, Mark.Kind.STEP, true).steps()).hasSize(step);
            }
            assertThat(player.state().verdict()).isEqualTo(Verdict.PROVEN);
            assertThat(seek(player, player.now() - 1).verdict()).isEqualTo(Verdict.HOLD);
            assertThat(jump(player, Mark.Kind.STEP, false).steps()).hasSize(2);
            assertThat(jump(player, Mark.Kind.ALARM, true).verdict()).isEqualTo(Verdict.STOP);
            assertThat(jump(player, Mark.Kind.ALARM, true).verdict()).isEqualTo(Verdict.STOP);
        }
    }

    @Test
    void playPausesAtTheEndAndThenStartsAgain() {
        try (Player player = open(stopped)) {
            player.control(new Order(null, null, true, 10_000.0)).join();
            await().atMost(Duration.ofMinutes(2)).until(() -> !player.position().playing());
            assertThat(player.position().time()).isEqualTo(player.position().to());
            assertThat(player.state().verdict()).isEqualTo(Verdict.STOP);
            String edition = player.edition();
            player.control(new Order(null, null, true, 0.01)).join();
            assertThat(player.state().steps()).isEmpty();
            assertThat(player.edition()).isNotEqualTo(edition);
        }
    }

    @Test
    void noContinueIsShownForATimeWhenTheStationWasDown() throws InterruptedException {
        Path file = folder.resolve("resumed.proofload");
        List<Event> first = FRAMES.subList(0, 20);
        long down = first.get(19).arrivalNanos();
        Recordings.write(PLAN, file, first);
        Recordings.write(PLAN, file, List.of(new Event.Tick(down + 600 * Nanos.SECOND)));
        try (Player player = open(file)) {
            assertThat(seek(player, down).verdict()).isEqualTo(Verdict.CONTINUE);
            assertThat(seek(player, down + 60 * Nanos.SECOND).reasons())
                    .containsExactly("The station was not running at this time.");
        }
    }

    private Path changed(String statement) throws Exception {
        Path file = Files.copy(stopped, folder.resolve("changed.proofload"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = connection.createStatement()) {
            sql.executeUpdate(statement);
        }
        return file;
    }

    @Test
    void aDamagedRecordingSaysSoAndEndsAtTheDamage() throws Exception {
        Path file = changed("DELETE FROM entry WHERE id = 100");
        try (Player player = open(file)) {
            assertThat(player.position().warning()).contains("damaged at entry 100");
            assertThat(seek(player, END)).isEqualTo(Verification.of(file, null).state());
        }
    }

    @Test
    void recordedVerdictsThatDoNotFollowAreFlagged() throws Exception {
        Path file = folder.resolve("forged.proofload");
        Event tick = new Event.Tick(END);
        try (Recording recording = Recording.open(file, PLAN, END, earlier -> {})) {
            recording.chain().add(tick);
            Decision truth = new Monitor(PLAN, Observer.NONE).apply(tick);
            recording.chain().add(new Decision(Verdict.PROVEN, truth.action(), truth.conditions(), null, List.of()));
            recording.commit(recording.chain().take());
        }
        try (Player player = open(file)) {
            assertThat(player.position().warning()).contains("do not follow from the readings", "recomputed");
            assertThat(player.state().verdict()).isEqualTo(Verdict.HOLD);
        }
    }

    @Test
    void aFileWithNothingToShowIsRefusedWithItsCause() throws Exception {
        Path empty = folder.resolve("empty.proofload");
        Recording.open(empty, PLAN, END, earlier -> {}).close();
        assertRefused(empty, "nothing was recorded");
        assertRefused(changed("UPDATE entry SET time = 0 WHERE id = 1"), "damaged from its start");
        assertRefused(Cli.CONFIG.resolve("de-beek.yaml"), "not a Proofload recording");
    }

    private static void assertRefused(Path file, String cause) {
        Cli run = Cli.run("replay", file, "--port", 0);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
