package org.proofload.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.recording.Verification;
import org.proofload.testing.Plans;
import org.proofload.testing.Posix;

class StationTest extends OnStation {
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
        sendMegabytes(34);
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
