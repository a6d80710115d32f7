package org.proofload.station;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Chain;
import org.proofload.recording.Verification;
import org.proofload.testing.Plans;
import org.proofload.testing.Posix;

class StationTest {
    // Readings come only when a test sends them, so they must not go stale meanwhile.
    private static final Plan PLAN = Plans.parse(Plans.deBeekWith(
            "kN}", "kN, staleAfter: 10 min}", "unit: microstrain}", "unit: microstrain, staleAfter: 10 min}"));

    private Path file;
    private Station station;
    private volatile boolean failing;
    private volatile long freeBytes = Long.MAX_VALUE;
    private final AtomicInteger acknowledged = new AtomicInteger();
    private final List<Verdict> shown = new CopyOnWriteArrayList<>();
    private long seconds;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        file = folder.resolve("test.proofload");
        reopen();
        send(0, 0, 5);
        await(state -> state.verdict() == Verdict.CONTINUE && acknowledged.get() == 1);
    }

    private void reopen() throws Exception {
        station = Station.open(PLAN, file, Observer.NONE, real -> new Disk() {
            @Override
            public void commit(Chain.Batch batch) throws IOException {
                if (failing) {
                    throw new IOException("input/output error");
                }
                real.commit(batch);
            }

            @Override
            public long freeBytes() {
                return freeBytes;
            }

            @Override
            public long mostUnwrittenBytes() {
                return 64 << 20;
            }
        });
        station.onChange(state -> shown.add(state.verdict()));
        station.startOnFirstData("site engineer").get(60, SECONDS);
    }

    @AfterEach
    void close() {
        failing = false;
        freeBytes = Long.MAX_VALUE;
        await(state -> state.conditions().stream().noneMatch(each -> each.name().equals("recording-failing")));
        station.close();
    }

    private Frame frame(double load, double strain, int samples) {
        long[] times = LongStream.range(seconds, seconds + samples)
                .map(s -> s * Nanos.SECOND)
                .toArray();
        seconds += samples;
        return new Frame(
                station.now(),
                "all",
                seconds,
                Frame.Origin.SOURCE,
                times,
                List.of(
                        series("F1", 5 + load / 2, samples),
                        series("F2", load / 2, samples),
                        series("SG1", 30 + strain, samples)));
    }

    private static Frame.Series series(String name, double value, int samples) {
        double[] values = new double[samples];
        Arrays.fill(values, value);
        return new Frame.Series(name, values);
    }

    private void send(double load, double strain, int samples) throws InterruptedException {
        station.put(List.of(frame(load, strain, samples)), acknowledged::incrementAndGet);
    }

    private void await(Predicate<State> condition) {
        Awaitility.await().atMost(60, SECONDS).until(station::state, condition);
    }

    private void command(Command.Kind kind) throws Exception {
        station.command(new Command(station.now(), kind, "site engineer", "as agreed"))
                .get(60, SECONDS);
    }

    @Test
    void provenIsShownAndDataAcknowledgedOnlyOnceTheyAreOnDisk() throws Exception {
        station.command(Command.amendPlan(
                        station.now(), "engineer", "one step", Plans.deBeekWith("600, 1000, 1400", "1400")))
                .join();
        failing = true;
        send(1400, 570, 130);
        await(state -> state.steps().size() == 1 && state.reasons().get(0).contains("cannot be written"));
        assertThat(shown).doesNotContain(Verdict.PROVEN);
        assertThat(acknowledged).hasValue(1);

        failing = false;
        await(state -> state.verdict() == Verdict.PROVEN && acknowledged.get() == 2);
        station.close();
        assertThat(Verification.of(file, station.seal()).outcome()).isEqualTo(Verification.Outcome.VERIFIED);
    }

    @Test
    void stopIsShownEvenIfTheDiskFails() throws Exception {
        failing = true;
        send(600, 900, 10);
        await(state -> state.verdict() == Verdict.STOP);
        assertThat(acknowledged).hasValue(1);
    }

    @Test
    void readingsThatAFailingDiskLeavesInMemoryAreAllJudgedAndNothingIsLost() throws Exception {
        failing = true;
        send(0, 0, 1);
        await(state -> state.counts().frames() == 2 && state.reasons().get(0).contains("cannot be written"));
        List<Frame.Series> megabyte = noise(128, 1024);
        long[] times = LongStream.range(0, 1024).toArray();
        for (int seq = 0; seq < 34; seq++) {
            station.put(
                    List.of(new Frame(station.now(), "noise", seq, Frame.Origin.SOURCE, times, megabyte)),
                    acknowledged::incrementAndGet);
        }
        send(600, 900, 10);
        await(state -> state.verdict() == Verdict.STOP);
        assertThat(acknowledged).hasValue(1);

        failing = false;
        await(state -> state.verdict() == Verdict.STOP && acknowledged.get() == 37);
        await(state -> state.conditions().stream().noneMatch(each -> each.name().equals("recording-failing")));
        station.close();
        Verification verification = Verification.of(file, station.seal());
        assertThat(verification.outcome()).isEqualTo(Verification.Outcome.VERIFIED);
        assertThat(verification.state().samples()).isEqualTo(3 * 16 + 34 * 128 * 1024);
    }

    /** Values that cannot be packed, so that each takes its 8 bytes. */
    private static List<Frame.Series> noise(int channels, int samples) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, channels)
                .mapToObj(i ->
                        new Frame.Series("spare" + i, random.doubles(samples).toArray()))
                .toList();
    }

    @Test
    void aFillingDiskWarnsAndThenHolds() throws Exception {
        freeBytes = 100 << 20;
        await(state -> state.alarms().stream().anyMatch(alarm -> alarm.text().contains("Only 100 MB")));
        freeBytes = 1 << 20;
        await(state -> state.verdict() == Verdict.HOLD && state.reasons().get(0).contains("disk is full"));
        freeBytes = Long.MAX_VALUE;
        await(state -> state.verdict() == Verdict.CONTINUE);
    }

    @Test
    void aRecordingThatIsMovedAwayGivesHold() throws IOException {
        Posix.require("a way to move an open file");
        Path aside = Files.move(file, file.resolveSibling("aside"));
        await(state -> state.verdict() == Verdict.HOLD && state.reasons().get(0).contains("moved or deleted"));
        Files.move(aside, file);
    }

    @Test
    void aFullQueueRefusesAndSaysSoAndDropsNothing() throws Exception {
        int taken = 1;
        while (station.offer(List.of(frame(0, 0, 50_000)), acknowledged::incrementAndGet)) {
            taken++;
        }
        await(state -> state.verdict() == Verdict.HOLD
                && state.conditions().stream().anyMatch(each -> each.name().equals("overload")));
        station.close();
        assertThat(acknowledged).hasValue(taken);
    }

    @Test
    void aResumedTestKeepsItsZerosStepsAndStopAndTakesNoFrameTwice() throws Exception {
        Frame held = frame(600, 165, 130);
        station.put(List.of(held), () -> {});
        await(state -> state.steps().size() == 1);
        command(Command.Kind.STOP);
        State before = station.state();
        station.close();

        reopen();
        station.put(List.of(held), () -> {});
        send(600, 165, 3);
        await(state -> state.samples() == before.samples() + 9);
        assertThat(station.state().verdict()).isEqualTo(Verdict.STOP);
        assertThat(station.state().steps()).isEqualTo(before.steps());
        assertThat(station.state().channels().get(2).value()).isEqualTo(165);
        assertThat(station.state().counts().duplicates()).isEqualTo(1);
    }

    @Test
    void aSecondStationAndADifferentPlanAreRefused() throws IOException {
        assertThatThrownBy(() -> Station.open(PLAN, file, Observer.NONE)).hasMessageContaining("another station");
        station.close();
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> Station.open(Plans.example("de-beek"), file, Observer.NONE))
                .hasMessageContaining("different plan");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aFileThatIsNoRecordingIsNeverOverwritten() throws IOException {
        Path notes = Files.writeString(file.resolveSibling("notes.txt"), "site notes");
        assertThatThrownBy(() -> Station.open(PLAN, notes, Observer.NONE))
                .hasMessageContaining("not a Proofload recording");
        assertThat(notes).hasContent("site notes");
    }

    @Test
    void finishingSealsTheRecording() throws Exception {
        command(Command.Kind.FINISH);
        String seal = station.seal();
        send(0, 0, 5);
        assertThatThrownBy(() -> command(Command.Kind.NOTE)).hasCauseInstanceOf(InputException.class);
        station.close();
        assertThat(acknowledged).hasValue(1);
        assertThat(Verification.of(file, seal).outcome()).isEqualTo(Verification.Outcome.VERIFIED);
        assertThatThrownBy(() -> Station.open(PLAN, file, Observer.NONE)).hasMessageContaining("finished and sealed");
    }
}
