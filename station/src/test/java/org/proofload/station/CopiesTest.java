package org.proofload.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.proofload.monitor.Command;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.recording.RecordingCopy;
import org.proofload.recording.Verification;
import org.proofload.recording.Verification.Outcome;
import org.proofload.station.Storage.MirrorState;
import org.proofload.testing.Cli;

/** A copy of a recording is whole, or says that it is not. */
class CopiesTest extends OnStation {
    @Test
    void aCopyOfTheFileAloneIsWholeOnceTheTestIsFinished() throws Exception {
        command(Command.Kind.STOP);
        command(Command.Kind.FINISH);

        Verification found = Verification.of(copy(file, ""), station.seal());

        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(found.state().verdict()).isEqualTo(Verdict.STOP);
    }

    @Test
    void aCopyOfTheFileAloneHoldsTheStopAndSaysThatItWasOpen() throws Exception {
        command(Command.Kind.STOP);
        Path copy = copy(file, "");
        byte[] before = Files.readAllBytes(copy);

        for (int look = 0; look < 2; look++) {
            Cli run = Cli.run("verify", copy, "--json");
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.json().get("verdict").asText()).isEqualTo("STOP");
            assertThat(run.json().at("/verification/outcome").asText()).isEqualTo("INCOMPLETE");
            assertThatThrownBy(() -> Station.open(PLAN, copy, Observer.NONE))
                    .hasMessageContainingAll("copied while a station had it open", "salvage");
        }
        assertThat(copy).hasBinaryContent(before);
        assertThat(copy.getParent().toFile().list()).containsExactly("test.proofload");
    }

    @Test
    void anEarlyCopyByTheFirstReleaseIsNeverTakenForANewTest() throws Exception {
        Path open = folder.resolve("blank");
        try (Connection first = DriverManager.getConnection("jdbc:sqlite:" + open);
                Statement sql = first.createStatement()) {
            sql.execute("PRAGMA journal_mode = WAL");
            sql.execute("CREATE TABLE entry (id)");
            Path copy = copy(open, "");

            assertThatThrownBy(() -> Station.open(PLAN, copy, Observer.NONE))
                    .hasMessageContaining("copied while a station had it open");
        }
    }

    @Test
    void aCrashIsNoCopyEvenAfterAnotherProgramHasFoldedTheLogIn() throws Exception {
        send(0, 0, 5);
        await(state -> acknowledged.get() == 2);
        Path crashed = copy(file, "-note", "", "-wal");
        Path lost = copy(file, "-note", "");
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + crashed);
                Statement sql = other.createStatement()) {
            sql.execute("SELECT count(*) FROM entry");
        }

        assertThat(Path.of(crashed + "-wal")).doesNotExist();
        assertThat(Verification.of(crashed, null).outcome()).isEqualTo(Outcome.VERIFIED);
        assertThat(Verification.of(lost, null).message()).contains("the file ending in -wal is lost");
    }

    @Test
    void aDownloadSaysThatTheTestWasGoingOnUntilItIsFinished() throws Exception {
        RecordingCopy.snapshot(file, folder.resolve("early"), done -> {});
        command(Command.Kind.FINISH);
        RecordingCopy.snapshot(file, folder.resolve("late"), done -> {});

        assertThat(Verification.of(folder.resolve("early"), null).outcome()).isEqualTo(Outcome.INCOMPLETE);
        assertThat(Cli.run("verify", folder.resolve("early")).out())
                .contains("resume it")
                .doesNotContain("salvage");
        assertThat(Verification.of(folder.resolve("late"), station.seal()).outcome())
                .isEqualTo(Outcome.VERIFIED);
    }

    @Test
    void aCopyFromBeforeTheStartIsNeverZeroedByItself() throws Exception {
        station.close();
        file = folder.resolve("early");
        Path original = folder.resolve("original");
        try (Station waiting = Station.open(PLAN, original, Observer.NONE)) {
            RecordingCopy.snapshot(waiting.file(), file, done -> {});
        }

        for (int resumed = 0; resumed < 2; resumed++) {
            reopen();
            send(600, 165, 5);
            station.close();
            assertThat(Verification.of(file, null).state().phase()).isEqualTo(State.Phase.SETUP);
        }
    }

    @Test
    void choosingTheSameStickAgainKeepsItsOneCopy() throws Exception {
        Path stick = folder.resolve("stick");
        station.storage().mirrorTo(stick);
        awaitMirror(MirrorState.CURRENT);
        station.storage().mirrorTo(stick);
        station.close();

        assertThat(stick.toFile().list()).containsExactly("test.proofload");
    }

    private void awaitMirror(MirrorState state) {
        Awaitility.await()
                .atMost(60, TimeUnit.SECONDS)
                .until(() -> station.storage().status().mirror().state() == state);
    }

    @Test
    void theTestGoesOnFromTheMirrorOnAnotherLaptopAfterAnInspection() throws Exception {
        Path stick = folder.resolve("stick");
        station.storage().mirrorTo(stick);
        send(600, 165, 130);
        await(state -> state.steps().size() == 1);
        awaitMirror(MirrorState.CURRENT);
        Path mirror = stick.resolve("test.proofload");
        Awaitility.await()
                .atMost(60, TimeUnit.SECONDS)
                .until(() -> Verification.of(mirror, null).state().steps().size() == 1);
        Path carried = folder.resolve("carried");
        RecordingCopy.snapshot(mirror, carried, done -> {});
        station.close();
        assertThat(Verification.of(mirror, station.seal()).outcome()).isEqualTo(Outcome.VERIFIED);
        assertThat(stick.toFile().list()).containsExactly("test.proofload");

        file = carried;
        reopen();
        send(600, 165, 5);
        awaitReason("cut short here");
        command(Command.Kind.INSPECTION);
        send(600, 165, 130);

        await(state -> state.verdict() == Verdict.CONTINUE && state.steps().size() == 1);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be moved there")
    void aPulledStickHoldsUpNothingAndCatchesUp() throws Exception {
        Path stick = folder.resolve("stick");
        station.storage().mirrorTo(stick);
        awaitMirror(MirrorState.CURRENT);
        Path pulled = Files.move(stick, folder.resolve("pocket"));
        awaitMirror(MirrorState.FAILING);

        send(600, 165, 130);
        await(state -> state.verdict() == Verdict.CONTINUE && state.steps().size() == 1);
        assertThat(stick).doesNotExist();
        assertThat(Verification.of(pulled.resolve("test.proofload"), null).outcome())
                .isEqualTo(Outcome.INCOMPLETE);
        Files.move(pulled, stick);
        command(Command.Kind.FINISH);
        awaitMirror(MirrorState.WHOLE);

        assertThat(Verification.of(stick.resolve("test.proofload"), station.seal())
                        .outcome())
                .isEqualTo(Outcome.VERIFIED);
    }

    @Test
    void theMirrorNeverOverwritesAnotherTest() throws Exception {
        Path stick = Files.createDirectory(folder.resolve("stick"));
        Path other = stick.resolve("test.proofload");
        Station.open(PLAN, other, Observer.NONE).close();
        byte[] before = Files.readAllBytes(other);

        station.storage().mirrorTo(stick);
        station.close();

        assertThat(other).hasBinaryContent(before);
        assertThat(Verification.of(stick.resolve("test-2.proofload"), station.seal())
                        .outcome())
                .isEqualTo(Outcome.VERIFIED);
    }
}
