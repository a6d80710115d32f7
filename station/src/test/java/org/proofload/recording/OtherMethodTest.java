package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification.Outcome;
import org.proofload.replay.Player;
import org.proofload.report.Report;
import org.proofload.station.Station;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;
import org.proofload.web.Playback;

/** A recording is relabelled as another method's, and its verdicts are changed to what that method might have said. */
class OtherMethodTest {
    private static final Plan PLAN = Plans.example("de-beek");
    private static final String LAST_VERDICT = " WHERE id = (SELECT max(id) FROM entry WHERE kind = 'verdict')";
    private static final String TO_STOP =
            "UPDATE entry SET body = json_set(body, '$.verdict', 'STOP', '$.action', 'DONE', '$.reasons', json_array('The old rule fired.'))"
                    + LAST_VERDICT;

    @TempDir
    Path folder;

    private Path recorded(int method, String change) throws InterruptedException, SQLException {
        Path file = folder.resolve("test.proofload");
        Recordings.write(PLAN, file, Recordings.deBeek(600, 1000));
        Forgery.execute(
                file,
                change + ";UPDATE entry SET body = json_set(body, '$.method', " + method + ") WHERE kind = 'opened'");
        Forgery.rechain(file);
        return file;
    }

    @Test
    void otherVerdictsOnTheWayToTheSameConclusionVerify() throws Exception {
        Path file = recorded(
                0,
                "DELETE FROM entry WHERE kind = 'verdict' AND body LIKE '%\"verdict\":\"HOLD\",\"action\":\"HOLD\"%'");
        Cli run = Cli.run("verify", file.toString());
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("VERIFIED", "Method 0 gave verdicts");
    }

    @Test
    void anotherConclusionIsShownAsRecordedAndBothAreNamed() throws Exception {
        Path file = recorded(0, TO_STOP);
        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).isEqualTo(Outcome.METHOD_DIFFERS);
        assertThat(found.message())
                .contains("judged this test STOP", "the same readings CONTINUE", "short of the target");
        assertThat(found.state().verdict()).isEqualTo(Verdict.STOP);
        assertThat(found.state().reasons()).containsExactly("The old rule fired.");
        assertThat(Report.of(file).conclusion()).isEqualTo("NOT PROVEN");
        try (Player player = Player.open(file, done -> {})) {
            player.control(new Playback.Order(Long.MAX_VALUE, null, null, null)).join();
            assertThat(player.state().verdict()).isEqualTo(Verdict.STOP);
        }
    }

    @Test
    void anOlderMethodIsNoCoverForAForgedBeta() throws Exception {
        Verification found = Verification.of(
                recorded(0, "UPDATE entry SET body = replace(body, ':3.9', ':4.9') WHERE kind = 'verdict'"), null);
        assertThat(found.outcome()).isEqualTo(Outcome.VERDICT_DIFFERS);
        assertThat(found.message())
                .containsPattern("betaAfter of the step at .* is 4\\.9.* in the recording and 3\\.9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'$.verdict', 'MAYBE'",
                "'$.reasons', null",
                "'$.steps', json_array(json_object())",
                "'$.steps[0].load', -5",
                "'$.steps[0].time', 'noon'"
            })
    void anOlderMethodIsNoCoverForNonsense(String change) throws Exception {
        Path file = recorded(0, "UPDATE entry SET body = json_set(body, " + change + ") WHERE kind = 'verdict'");
        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.VERDICT_DIFFERS);
    }

    @Test
    void aNewerMethodsMathematicsIsNotCalledTampering() throws Exception {
        Verification found = Verification.of(
                recorded(
                        Versions.METHOD + 1,
                        "UPDATE entry SET body = replace(body, ':3.9', ':3.8') WHERE kind = 'verdict'"),
                null);
        assertThat(found.outcome()).isEqualTo(Outcome.METHOD_DIFFERS);
        assertThat(found.message()).contains("newer release");
    }

    @Test
    void resumingKeepsAStopThatThePresentMethodWouldNotGiveUntilAnOperatorLiftsIt() throws Exception {
        Path file = recorded(0, TO_STOP);
        List<String> log = new ArrayList<>();
        Observer observer = new Observer() {
            @Override
            public void logged(LogEntry entry) {
                log.add(entry.text());
            }
        };
        Station.open(PLAN, file, observer).close();
        assertThat(log)
                .anyMatch(line -> line.contains("given by method 0") && line.contains("The recorded STOP stands"));
        Verification resumed = Verification.of(file, null);
        assertThat(resumed.outcome()).as(resumed.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(resumed.state().verdict()).isEqualTo(Verdict.STOP);
        assertThat(resumed.state().reasons()).containsExactly("The old rule fired.");

        try (Station station = Station.open(PLAN, file, Observer.NONE)) {
            station.command(new Command(
                            station.now(),
                            Command.Kind.AMEND_STEPS,
                            "site engineer",
                            "inspected",
                            "",
                            List.of(1200.0),
                            0,
                            0))
                    .join();
        }
        Verification lifted = Verification.of(file, null);
        assertThat(lifted.outcome()).as(lifted.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(lifted.state().verdict()).isEqualTo(Verdict.HOLD);
    }
}
