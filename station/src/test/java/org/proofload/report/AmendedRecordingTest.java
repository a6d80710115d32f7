package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.history.ReplayControls;
import org.proofload.history.TracePoints;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.replay.internal.Replayer;
import org.proofload.testing.Plans;

/** Whatever reads a recording follows a test with typed values, a correction, a night, an amendment and a drop. */
class AmendedRecordingTest {
    private static final String FIRST = """
            format: 1
            name: Slab
            channels:
              Q:  {kind: load, unit: kN, entry: manual}
              W1: {kind: displacement, unit: mm}
              W2: {kind: displacement, unit: mm}
              G1: {kind: displacement, unit: mm, entry: manual}
            load: {channels: [Q], unit: kN, steps: [100, 200], hold: 20 s, tolerance: 2 %}
            criteria:
              - {kind: deflection, channel: W1, limit: 10 mm}
            """;
    private static final String FINAL = FIRST.replace(
                    "  W1: {", "  C1: {kind: crack-width, unit: mm}\n  W1: {calibration: {gain: 2}, ")
            .replace("10 mm", "12 mm");
    private static final int MORNING = 50_000;

    private static Path file;

    private static void log(Rehearsal test, int from, int to, double start, double end) {
        for (int second = from; second < to; second++) {
            double sag = 5 + start + (end - start) * Math.min(1, (second - from + 1) / 4.0) + second % 3 * 1e-3;
            long time = Rehearsal.at(second);
            test.add(new Frame(
                    time,
                    "logger",
                    Frame.NO_SEQ,
                    Frame.Origin.SOURCE,
                    new long[] {time},
                    List.of(
                            new Frame.Series("W1", new double[] {sag}),
                            new Frame.Series("W2", new double[] {second > MORNING + 40 ? sag + 6.3 : sag}),
                            new Frame.Series("C1", new double[] {second % 3 * 1e-3}))));
        }
    }

    private static void enter(Rehearsal test, double second, String label, Map<String, Double> values) {
        test.add(Command.enter(Rehearsal.at(second), "Ann", label, values));
    }

    @BeforeAll
    static void record(@TempDir Path folder) throws Exception {
        Rehearsal test = new Rehearsal(Plans.parse(FIRST));
        log(test, 0, 10, 0, 0);
        enter(test, 3.5, "", Map.of("Q", 0.0, "G1", 1.0));
        log(test, 10, 50, 0, 1);
        enter(test, 15.5, "truck 1, path B", Map.of("Q", 100.0));
        enter(test, 40.5, "", Map.of("G1", 2.25));
        log(test, 50, 70, 1, 0);
        enter(test, 55.5, "", Map.of("Q", 0.0, "G1", 1.0));
        test.add(Command.correct(Rehearsal.at(60.5), "Ann", "misread", Rehearsal.at(40.5), Map.of("G1", 2.5)));
        test.command(69.5, Command.Kind.SUSPEND, "").command(MORNING + 2.5, Command.Kind.RESUME, "");
        log(test, MORNING, MORNING + 20, 0, 0);
        enter(test, MORNING + 5.5, "", Map.of("G1", 1.0));
        test.add(Command.amendPlan(Rehearsal.at(MORNING + 10.5), "Ann", "wrong gain", FINAL));
        log(test, MORNING + 20, MORNING + 60, 0, 2);
        enter(test, MORNING + 25.5, "truck 2", Map.of("Q", 200.0));
        test.add(new Command(Rehearsal.at(MORNING + 45.5), Command.Kind.DROP, "Ann", "knocked", "W2"));
        file = test.finished().record(folder.resolve("slab.proofload"));
    }

    @Test
    void theReportListsEntriesAmendmentsAndBreaks() throws Exception {
        byte[] pdf = Reports.pdf(Report.of(file));
        assertThat(Reports.firstPage(pdf))
                .contains("Typed values", "Amended the plan", "G1 from 2.25 to 2.5")
                .doesNotContain("Gaps in W1");
        assertThat(Reports.text(pdf))
                .contains(
                        "truck 1, path B",
                        "G1 2.5 G1 2.25",
                        "channels.W1.calibration.gain: not given → 2",
                        "The first plan",
                        "The final plan",
                        "without breaks",
                        "Dropped gauges are left out")
                .doesNotContain("8.30");
    }

    @Test
    void theExportHasTheFinalCalibrationAndBothTypedValues() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Export.readings(file, out, done -> {});
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains(",G1,2.25,,mm,typed-replaced,", ",G1,2.5,1.5,mm,typed,", ",,mm,dropped,")
                .containsPattern(",W1,6(\\.0)?,(2|1\\.99)");
    }

    @Test
    void aReassessmentStartsFromTheFinalPlan() {
        Reassessment same = Reassessment.of(file, Plans.parse(FINAL), done -> {});
        assertThat(same.changes()).isEmpty();
        assertThat(same.reassessed().steps())
                .isNotEmpty()
                .isEqualTo(same.original().steps());
        Reassessment strict = Reassessment.of(file, Plans.parse(FINAL.replace("12 mm", "3 mm")), done -> {});
        assertThat(strict.reassessed().reasons().toString()).contains("W1");
    }

    @Test
    void aReplayShowsThePlanAndTheTracesOfItsMoment() {
        try (Replayer replay = Replayer.open(file, done -> {})) {
            assertThat(firstStepOfW1(replay, MORNING + 15)).isBetween(1.9f, 2.1f);
            assertThat(replay.plan().text()).isEqualTo(FINAL);
            assertThat(firstStepOfW1(replay, 65)).isBetween(0.9f, 1.1f);
            assertThat(replay.plan().text()).isEqualTo(FIRST);
        }
    }

    private static float firstStepOfW1(Replayer replay, int second) {
        replay.control(new ReplayControls.Request(Rehearsal.at(second), null, null, null))
                .join();
        ChannelId gauge = ChannelId.of(replay.plan(), replay.plan().channels().get("W1"));
        TracePoints points = replay.ask(() -> replay.trace(gauge, Rehearsal.at(20), Rehearsal.at(30)))
                .join();
        return points.value(0);
    }
}
