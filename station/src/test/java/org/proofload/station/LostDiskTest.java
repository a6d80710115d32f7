package org.proofload.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.proofload.ingest.link.DecoderThread;
import org.proofload.monitor.Command;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Verdict;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;
import org.proofload.recording.Verification.Outcome;
import org.proofload.testing.Plans;

/** The disk, the folder or a file goes under a running station. */
class LostDiskTest extends OnStation {
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be deleted there")
    void aDeletedLogIsMadeAgainBeforeAnythingMoreIsAcknowledged() throws Exception {
        try (RecordingReader follower = RecordingReader.open(file)) {
            send(0, 0, 5);
            await(state -> acknowledged.get() == 2);
            Files.delete(Path.of(file + "-wal"));

            send(0, 0, 5);
            await(state -> acknowledged.get() == 3);
            send(0, 0, 5);
            await(state -> acknowledged.get() == 4);

            Verification afterAKill = Verification.of(copy(file, "-note", "", "-wal"), null);
            assertThat(afterAKill.outcome()).as(afterAKill.message()).isEqualTo(Outcome.VERIFIED);
            assertThat(afterAKill.state().samples()).isEqualTo(4 * 15);
            follower.catchUp();
            follower.checkToEnd();
            assertThat(follower.position()).isGreaterThanOrEqualTo(afterAKill.entries());
        }
    }

    private void deleteTheFolder() throws IOException {
        try (Stream<Path> files = Files.list(file.getParent())) {
            for (Path each : files.toList()) {
                Files.delete(each);
            }
        }
        Files.delete(file.getParent());
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be deleted there")
    void withTheFolderGoneTheOperatorMovesTheWholeRecording() throws Exception {
        deleteTheFolder();
        send(600, 165, 130);
        awaitReason("its folder or its disk is gone");

        Path moved = station.storage().moveTo(folder).get(60, TimeUnit.SECONDS);

        await(state -> state.verdict() == Verdict.CONTINUE && acknowledged.get() == 2);
        station.close();
        Verification found = Verification.of(moved, station.seal());
        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(found.state().steps()).hasSize(1);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be deleted there")
    void endingWithTheFolderGoneSavesTheWholeTestWithItsStop() throws Exception {
        deleteTheFolder();
        awaitReason("its folder or its disk is gone");
        send(600, 900, 10);
        await(state -> state.verdict() == Verdict.STOP);

        assertThatThrownBy(station::close)
                .hasMessageContaining(
                        "has been saved as " + station.file().getParent().getParent());

        Verification found = Verification.of(station.file(), null);
        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(found.state().verdict()).isEqualTo(Verdict.STOP);
        assertThat(found.state().samples()).isEqualTo(45);
        Files.delete(station.file());
        Files.delete(station.file().getParent());
    }

    @Test
    void theFileThatWasLeftSaysWhereTheTestWentOn() throws Exception {
        Path moved = station.storage().moveTo(folder).get(60, TimeUnit.SECONDS);
        station.close();

        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.INCOMPLETE);
        assertThatThrownBy(this::reopen).hasMessageContaining("moved to " + moved);

        Files.delete(file);
        assertThatThrownBy(this::reopen).hasMessageContaining("moved to " + moved);

        Files.copy(moved, file);
        assertThat(Verification.of(file, station.seal()).outcome()).isEqualTo(Outcome.VERIFIED);
        reopen();
        assertThat(station.wasResumed()).isTrue();
    }

    @Test
    void noNewTestBeginsWhereACrashedOneWasTakenFromItsLog() throws Exception {
        Path gone = copy(file, "-note", "-wal");
        byte[] log = Files.readAllBytes(Path.of(gone + "-wal"));

        assertThatThrownBy(() -> Station.open(PLAN, gone, Observer.NONE))
                .hasMessageContaining("a test was going on in it");
        assertThat(Path.of(gone + "-wal")).hasBinaryContent(log);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be deleted there")
    void anAmendmentWaitsForARecordingThatIsGoneAndJudgingGoesOn() throws Exception {
        deleteTheFolder();
        awaitReason("its folder or its disk is gone");
        Command amendment =
                Command.amendPlan(station.now(), "engineer", "one step", Plans.deBeekWith("600, 1000, 1400", "1400"));

        assertThatThrownBy(() -> station.command(amendment).get(60, TimeUnit.SECONDS))
                .hasMessageContaining("which is gone");
        send(600, 900, 10);
        await(state -> state.verdict() == Verdict.STOP);
        station.storage().moveTo(folder).get(60, TimeUnit.SECONDS);
        station.command(amendment).exceptionally(notOnDiskYet -> null).get(60, TimeUnit.SECONDS);
        assertThat(station.plan().text()).isEqualTo(amendment.plan());
    }

    @Test
    void aRecordingThatEndedOnAFailingDiskDoesNotPassForWhole() throws Exception {
        freeBytes = 0;
        awaitReason("disk is full");
        send(600, 165, 130);
        await(state -> state.steps().size() == 1);
        assertThatThrownBy(station::close).hasMessageContaining("lacks the end of the test");
        freeBytes = Long.MAX_VALUE;

        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.INCOMPLETE);
        reopen();
        send(600, 165, 5);
        awaitReason("The disk was failing when the station ended");
    }

    @Test
    void anOperatorsStopOnAFullDiskIsThereAfterAKillAndAfterAnEnd() throws Exception {
        freeBytes = 0;
        awaitReason("disk is full");
        assertThatThrownBy(() -> command(Command.Kind.STOP)).hasMessageContaining("not on disk yet");
        Path killed = copy(file, "-note", "", "-wal");
        assertThatThrownBy(station::close).hasMessageContaining("lacks the end of the test");
        freeBytes = Long.MAX_VALUE;

        for (Path left : List.of(killed, file)) {
            assertThat(Verification.of(left, null).message()).contains("a STOP that the disk did not take");
            file = left;
            reopen();
            assertThat(station.state().verdict()).isEqualTo(Verdict.STOP);
            assertThat(String.join(" ", station.state().reasons())).contains("site engineer", "as agreed");
            station.close();
            assertThat(Verification.of(left, null).outcome()).isEqualTo(Outcome.VERIFIED);
        }
    }

    @Test
    void readingsBeyondTheMemoryAreJudgedAndTheirStopIsRecorded() throws Exception {
        failing = true;
        awaitReason("cannot be written");
        sendMegabytes(43);
        awaitReason("judged, but not kept");

        send(600, 900, 10);

        await(state -> state.verdict() == Verdict.STOP);
        failing = false;
        await(state -> state.conditions().stream().anyMatch(each -> each.name().equals("record-cut")));
        station.close();
        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(found.state().verdict()).isEqualTo(Verdict.STOP);
        assertThat(found.state().counts().frames())
                .as("only what is recorded is acknowledged")
                .isEqualTo(acknowledged.get())
                .isLessThan(44);
    }

    @Test
    void aLinkGoesOnReadingWhileTheDiskFails() throws Exception {
        failing = true;
        awaitReason("cannot be written");
        try (DecoderThread link = new DecoderThread(station, "logger")) {
            link.start(now -> List.of());
            for (int i = 0; i < DecoderThread.MOST_MESSAGES + 10; i++) {
                link.awaitRoom();
                link.add(1, List::of, acknowledged::incrementAndGet);
            }
            link.add(1, () -> List.of(frame(600, 900, 10)), acknowledged::incrementAndGet);

            await(state -> state.verdict() == Verdict.STOP);
            assertThat(acknowledged).hasValue(1);
            failing = false;
            await(state -> acknowledged.get() == DecoderThread.MOST_MESSAGES + 12);
            assertThat(link.full()).isFalse();
        }
    }

    @Test
    void afterSleepTheAdviceIsNotToLowerTheRate() {
        Delays busy = new Delays();
        Delays woken = new Delays();

        busy.turn(5 * Nanos.SECOND, 0);
        woken.turn(600 * Nanos.SECOND, 600 * Nanos.SECOND);

        assertThat(busy.why()).contains("Lower the rate");
        assertThat(woken.why()).contains("slept").doesNotContain("rate");
    }
}
