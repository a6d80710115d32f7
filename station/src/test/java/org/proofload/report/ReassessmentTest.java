package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.report.Reassessment.Change;
import org.proofload.testing.Cli;

class ReassessmentTest {
    private static final String SG1 = "{kind: strain, unit: microstrain}";

    @TempDir
    Path folder;

    private Path recording;

    @BeforeEach
    void copyRecording() throws Exception {
        recording = Reports.deBeek(folder);
    }

    private Path changed(String from, String to) throws Exception {
        String text = Rehearsal.plan("de-beek").text();
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve("changed.yaml"), text.replace(from, to));
    }

    private Reassessment reassess(String from, String to) throws Exception {
        return Reassessment.of(recording, Plan.read(changed(from, to)), done -> {});
    }

    @Test
    void correctedGainScalesTheRawReadingsAndLeavesTheRecordingAlone() throws Exception {
        byte[] before = Files.readAllBytes(recording);

        Cli run = Cli.run(
                "reassess",
                recording,
                changed(SG1, "{kind: strain, unit: microstrain, calibration: {gain: 1.2}}"),
                "--json");

        assertThat(run.status()).as(run.err()).isZero();
        JsonNode comparison = run.json().get("reassessment");
        assertThat(comparison.get("changes").toString())
                .isEqualTo("[{\"key\":\"channels.SG1.calibration.gain\",\"from\":null,\"to\":\"1.2\"}]");
        assertThat(comparison.get("steps")).hasSize(3).allSatisfy(pair -> {
            JsonNode original = pair.at("/original/sections/0");
            JsonNode reassessed = pair.at("/reassessed/sections/0");
            assertThat(reassessed.get("indicator").asDouble() - 254)
                    .isCloseTo(1.2 * (original.get("indicator").asDouble() - 254), within(1e-6));
            assertThat(reassessed.get("betaAfter").asDouble())
                    .isLessThan(original.get("betaAfter").asDouble());
        });
        assertThat(recording).hasBinaryContent(before);
    }

    @Test
    void heavierTrafficOverturnsTheProofInTheTerminalAndOnTheReportsFirstPage() throws Exception {
        Path plan = changed("mean: 1301", "mean: 1800");
        Path out = folder.resolve("report.pdf");

        assertThat(Cli.run("reassess", recording, plan).out())
                .contains(
                        "sections[midspan].model.traffic.mean: 1301 → 1800",
                        "PROVEN → ",
                        "As recorded: PROVEN",
                        "Re-assessed: STOP");
        assertThat(Cli.run("report", recording, "--reassess", plan, "-o", out).status())
                .isZero();
        byte[] pdf = Files.readAllBytes(out);
        assertThat(Reports.firstPage(pdf)).contains("Under the changed plan the verdict is STOP, not PROVEN");
        assertThat(Reports.text(pdf)).contains("What changed in the plan", "mean: 1800");
    }

    @Test
    void commentsAndSpellingOfNumbersAreNoChange() throws Exception {
        Reassessment same = reassess("target: {beta: 4.0} ", "# checked\ntarget:\n  beta: 4 ");

        assertThat(same.changes()).isEmpty();
        assertThat(same.reassessed()).isEqualTo(same.original());
    }

    @Test
    void stepsArePairedByTimeAndOneThatNoLongerCountsStandsAlone() throws Exception {
        assertThat(reassess("hold: 2 min", "hold: 1 min").steps())
                .hasSize(3)
                .allSatisfy(pair -> assertThat(pair.reassessed().load())
                        .isCloseTo(pair.original().load(), within(5.0)));

        Reassessment longer = reassess("hold: 2 min", "hold: 5 min");
        assertThat(longer.changes()).containsExactly(new Change("load.hold", "2 min", "5 min"));
        assertThat(longer.steps()).hasSize(3).allMatch(pair -> pair.reassessed() == null);
        assertThat(longer.reassessed().verdict()).isEqualTo(Verdict.STOP);
    }

    @Test
    void unitMayChangeWithAGainThatConvertsIt() throws Exception {
        Reassessment converted =
                reassess("F1:    {kind: load, unit: kN}", "F1: {kind: load, unit: N, calibration: {gain: 1000}}");

        assertThat(converted.steps())
                .hasSize(3)
                .allSatisfy(pair -> assertThat(pair.reassessed().load())
                        .isCloseTo(pair.original().load(), within(1e-6)));
    }

    @Test
    void changeToWhatPrecededTheRecordingIsSaidToHaveNoEffect() throws Exception {
        assertThat(reassess("load:\n", "import: {zone: Europe/Berlin}\nload:\n").cautions())
                .singleElement()
                .asString()
                .contains("do not alter the readings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CW1:                                | CW2:                                                           | lacks the recorded channel CW1
            {kind: displacement, unit: mm}      | {kind: displacement, unit: m}                                  | LVDT1 in m, but it was recorded in mm
            {kind: displacement, unit: mm}      | {kind: displacement, unit: m, calibration: {gain: 1.02}}       | LVDT1 in m, but it was recorded in mm
            '  unit: kN\n  steps'               | '  unit: MN\n  steps'                                          | gives the load in MN
            '  CW1:'                            | '  SG2: {kind: strain, unit: microstrain}\n  CW1:'             | SG2, which was never recorded
            """)
    void planThatDoesNotFitTheReadingsIsRefused(String from, String to, String message) throws Exception {
        Cli run = Cli.run("reassess", recording, changed(from, to));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void damagedRecordingIsNotReassessed() throws Exception {
        Cli run = Cli.run("reassess", Reports.damaged(folder), changed("mean: 1301", "mean: 1000"), "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
    }
}
