package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.monitor.Command.Kind.ACKNOWLEDGE;
import static org.proofload.monitor.Command.Kind.AMEND_STEPS;
import static org.proofload.monitor.Command.Kind.GO_ON;
import static org.proofload.monitor.Command.Kind.INSPECTION;
import static org.proofload.monitor.Command.Kind.STOP;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Observer;
import org.proofload.recording.RecordingReader;
import org.proofload.report.chapter.Qualifications;
import org.proofload.report.document.Block.Tone;
import org.proofload.station.Station;

/** Each story that an owner would ask about, from a recording of it. */
class QualificationsTest {
    @TempDir
    Path folder;

    /** All that casts doubt, by its label. */
    private static Map<String, String> told(Path recording) {
        Map<String, String> told = new LinkedHashMap<>();
        Qualifications.of(Report.of(recording).evidence()).stream()
                .filter(each -> each.tone() != Tone.PLAIN)
                .forEach(each -> told.put(each.label(), each.text().replace('\u00A0', ' ')));
        return told;
    }

    private Map<String, String> told(Story story) throws Exception {
        return told(story.record(folder));
    }

    private Path methodOne(String name) throws Exception {
        return Files.copy(
                Path.of("src/test/resources/recordings/method-1", name + ".proofload"),
                folder.resolve(name + ".proofload"));
    }

    @Test
    void aTestThatWentByThePlanHasNoneEvenIfTheStationRestartedWithoutLoad() throws Exception {
        assertThat(told(new Story().steps(100, 200, 300, 0).finish())).isEmpty();
        Files.delete(folder.resolve("story.proofload"));
        assertThat(told(new Story()
                        .stationOff(60)
                        .stay(5)
                        .steps(100, 200, 300, 0)
                        .finish()))
                .containsOnlyKeys("Gaps and faults");
    }

    @Test
    void aStopRequestThatWasNotFollowed() throws Exception {
        Map<String, String> told = told(new Story()
                .steps(100)
                .stopRequest("I hear cracking.")
                .command(ACKNOWLEDGE, "")
                .steps(200, 300, 0)
                .finish());
        assertThat(told).containsOnlyKeys("Stop request not followed");
        assertThat(told.get("Stop request not followed"))
                .matches(
                        "At 2026-05-06 10:00:45 UTC, under (100|99.9.) kN, Supervisor asked for a stop, and the load then rose to 300(.\\d)? kN."
                                + " No operator stopped the test. The reason given: I hear cracking.");
    }

    @Test
    void aStopRequestOnARampIsFollowedIfTheLoadingEndsAtOnceThoughTheLoadStaysOn() throws Exception {
        Map<String, String> told = told(new Story()
                .steps(100)
                .to(150, 10)
                .stopRequest("")
                .to(200, 10)
                .command(STOP, "As asked.")
                .stay(60)
                .steps(0)
                .finish());
        assertThat(told).doesNotContainKeys("Stop request not followed", "Loaded despite STOP", "STOP lifted");
        assertThat(told.get("Stop requested")).contains("the loading ended at 200", "STOP came 10 s later.");
    }

    @Test
    void aHoldThatIsSeenOutAfterAStopRequestDoesNotFollowIt() throws Exception {
        Story story = new Story(Story.PLAN.replace("10 s", "60 s"))
                .to(100, 20)
                .stopRequest("")
                .stay(70)
                .steps(0)
                .finish();
        assertThat(told(story).get("Stop request not followed"))
                .containsPattern("the step at (100|99.9.) kN was then completed");
    }

    @Test
    void loadingAgainToALowerLoadUnderAStopIsLoadingDespiteIt() throws Exception {
        Story story = new Story()
                .steps(100, 200)
                .command(STOP, "Spalling.")
                .steps(0, 100, 0)
                .finish();
        assertThat(told(story).get("Loaded despite STOP")).contains("the load still rose to 100");
    }

    @Test
    void aRampThatRunsOnBrieflyAfterAStop() throws Exception {
        Map<String, String> told = told(
                new Story().steps(100).to(150, 10).command(STOP, "Spalling.").steps(200, 0));
        assertThat(told).doesNotContainKey("Loaded despite STOP");
        assertThat(told.get("Load ran on after STOP")).contains("the loading ended only at 200");
    }

    @Test
    void aJumpThatReturnsIsNotTold() throws Exception {
        assertThat(told(new Story()
                        .steps(100)
                        .slips(3)
                        .stay(4)
                        .slips(-3)
                        .stay(10)
                        .steps(200, 300, 0)
                        .finish()))
                .isEmpty();
    }

    @Test
    void theStationDownUnderLoad() throws Exception {
        Map<String, String> told = told(
                new Story().steps(100, 200).stationOff(95).stay(5).steps(300, 0).finish());
        assertThat(told.get("Station down under load"))
                .contains("off for up to 1 min 35 s, until 2026-05-06 10:03:00 UTC, with up to 200");
        assertThat(told.get("Gaps and faults")).contains("Data is missing under load.");
    }

    @Test
    void finishingWithTheLoadOn() throws Exception {
        Map<String, String> told = told(new Story().steps(100, 200, 300).finish());
        assertThat(told).containsOnlyKeys("Finished under load");
        assertThat(told.get("Finished under load")).startsWith("The last load read was 300");
    }

    @Test
    void cyclesAndStepsThatWereNotDone() throws Exception {
        // The second hold at 200 kN has no unloading before it, so it is no cycle.
        Story story = new Story(Story.PLAN.replace("hold:", "cycles: 2, hold:").replace("300]", "300, 400]"))
                .steps(100, 0, 100, 0, 200, 150, 200, 0)
                .command(AMEND_STEPS, "The ballast is short.", "", 300.0)
                .finish();
        assertThat(told(story).get("Cycles not done"))
                .isEqualTo(
                        "Cycles completed: 1 of 2 at 200 kN. Planned and not held: 300 kN. Taken out of the plan during the test: 400 kN.");
    }

    @Test
    void aProofThatLoadingOnTookBack() throws Exception {
        Map<String, String> told =
                told(new Story().steps(100, 200, 300).to(470, 30).steps(0).finish());
        assertThat(told.get("PROVEN withdrawn")).contains("the station showed PROVEN, and took it back", "for good");
        assertThat(told.get("Loaded beyond the proof")).contains("rose to 470", "No order to go on was recorded.");
        assertThat(told.get("Overload")).contains("reached 470", "No inspection was recorded after it.");
    }

    @Test
    void goingOnByOrderWithdrawsNothingAndIsTold() throws Exception {
        Map<String, String> told = told(new Story(Story.WITH_A_SECTION)
                .steps(100, 200)
                .command(GO_ON, "The client asks.", "", 250.0)
                .steps(250, 0)
                .finish());
        assertThat(told).containsOnlyKeys("Loaded beyond the proof", "1 override", "Steps not done");
        assertThat(told.get("Loaded beyond the proof")).contains("rose to 250", "Operator gave the order");
    }

    @Test
    void aJumpAndALossOfLoadWithTheirInspections() throws Exception {
        Map<String, String> told = told(new Story()
                .steps(100)
                .slips(0.6)
                .stay(20)
                .command(INSPECTION, "A ladder hit W1.")
                .steps(200)
                .to(60, 1)
                .stay(10)
                .steps(0)
                .finish());
        assertThat(told.get("Jump in a reading"))
                .contains("W1 jumped", "Operator then inspected the structure: A ladder hit W1.");
        assertThat(told.get("Sudden loss of load")).contains("from 200", "No inspection");
    }

    @Test
    void loadsAreThoseOfTheFinalCalibration() throws Exception {
        Story story = new Story().steps(100).stopRequest("").steps(200, 0);
        story.add(Command.amendPlan(
                story.now(),
                "Operator",
                "The wrong certificate.",
                Story.PLAN.replace("kN}", "kN, calibration: {gain: 1.01}}")));
        assertThat(told(story.stay(2).finish()).get("Stop request not followed"))
                .containsPattern("under (101|100.9) kN.* the step at 202");
    }

    @Test
    void recordingsOfMethodOneTellTheirStoriesToo() throws Exception {
        assertThat(told(methodOne("stop-by-curve"))).containsKeys("PROVEN withdrawn", "Loaded beyond the proof");
        assertThat(told(methodOne("stop-by-operator"))).containsKey("Stop requested");
        assertThat(told(methodOne("resumed"))).containsKeys("Station down under load", "Station at fault");
    }

    @Test
    void aTestThatTheNewerMethodResumed() throws Exception {
        Path file = methodOne("transport-faults");
        try (RecordingReader reader = RecordingReader.open(file)) {
            Station.openOffline(reader.plan(), file, Observer.NONE).close();
        }
        assertThat(told(file).get("Method changed")).contains("given by method 1");
    }
}
