package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.testing.Cli;

class ExportTest {
    private static final Plan PLAN = Plan.parse("plan", """
            format: 1
            name: Export
            channels:
              F1: {kind: load, unit: kN}
              W: {kind: displacement, unit: mm, calibration: {gain: 2, offset: 1}, range: [-50, 50]}
            load: {channels: [F1], unit: kN, steps: [100], hold: 1 min, tolerance: 2 %}
            """);

    @TempDir
    Path folder;

    private List<NamedCsvRecord> export(Path recording, String... options) throws IOException {
        Path out = folder.resolve("out.csv");
        Cli run = Cli.run(Stream.concat(Stream.of("export", recording, "-o", out), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(out)) {
            return csv.stream().toList();
        }
    }

    /** Two samples a second from this second on, beside a load of zero. */
    private static Frame frame(int second, String channel, double... values) {
        long[] times = LongStream.range(0, values.length)
                .map(i -> Rehearsal.at(second + i / 2.0))
                .toArray();
        return new Frame(
                times[times.length - 1],
                "logger",
                Frame.NO_SEQ,
                Frame.Origin.SOURCE,
                times,
                List.of(new Frame.Series("F1", new double[values.length]), new Frame.Series(channel, values)));
    }

    @Test
    void readingsAreGivenRawAndZeroedWithMissingAsEmpty() throws Exception {
        Path recording = new Rehearsal(PLAN)
                .add(frame(1, "W", 3, 3, 3, 3))
                .add(frame(3, "W", 3.25, Double.NaN, 99, 0.1 + 0.2))
                .add(frame(5, "=cmd", 7, 7))
                .command(6, Command.Kind.ZERO_ON_NEXT_DATA, "Reset the gauge.")
                .record(folder.resolve("test.proofload"));

        List<NamedCsvRecord> rows = export(recording);

        // Raw 3 reads 2 × 3 + 1 = 7, which is the zero.
        assertThat(rows.stream().map(row -> String.join("|", row.getFields().subList(0, 6))))
                .hasSize(20)
                .contains(
                        "2026-05-06T10:00:01Z|W|3.0|0.0|mm|",
                        "2026-05-06T10:00:03Z|W|3.25|0.5|mm|",
                        "2026-05-06T10:00:03.500Z|W|||mm|missing",
                        "2026-05-06T10:00:04Z|W|99.0||mm|out-of-range",
                        "2026-05-06T10:00:04.500Z|W|0.30000000000000004|-5.4|mm|",
                        "2026-05-06T10:00:05Z|'=cmd|7.0|||not-in-plan");
    }

    @Test
    void everyValueIsTheOneThatTheMonitorJudgedAlsoAfterANewZero() throws Exception {
        Path recording = Rehearsal.deBeek(Rehearsal.plan("de-beek"))
                .command(614, Command.Kind.ZERO, "Drift.")
                .record(folder.resolve("test.proofload"));
        Map<String, Double> judged = new HashMap<>();
        List<String> names = Rehearsal.plan("de-beek").channels().names();
        Observer observer = new Observer() {
            @Override
            public void reading(int channel, long timeNanos, double value) {
                if (channel < names.size() && !Double.isNaN(value)) {
                    judged.put(Nanos.instant(timeNanos) + names.get(channel), value);
                }
            }
        };
        State state =
                Verification.of(recording, null, plan -> observer, done -> {}).state();

        List<NamedCsvRecord> rows = export(recording);

        assertThat(export(recording, "--log"))
                .anyMatch(row -> row.getField("kind").equals("OVERRIDE"));
        assertThat(rows).hasSize((int) state.samples());
        Map<String, Double> exported = new HashMap<>();
        rows.stream()
                .filter(row -> !row.getField("value").isEmpty())
                .forEach(row -> exported.put(
                        row.getField("time") + row.getField("channel"), Double.valueOf(row.getField("value"))));
        assertThat(judged).hasSizeGreaterThan(12_000);
        assertThat(judged.keySet().stream().filter(key -> !judged.get(key).equals(exported.get(key))))
                .isEmpty();
    }

    @Test
    void stepsKeepEveryDigit() throws Exception {
        Path recording = Reports.deBeek(folder);
        List<Step> steps = Verification.of(recording, null).state().steps();

        List<NamedCsvRecord> rows = export(recording, "--steps");

        assertThat(rows).extracting(row -> row.getField("verdict")).containsExactly("CONTINUE", "CONTINUE", "PROVEN");
        assertThat(rows)
                .extracting(row -> Double.valueOf(row.getField("betaAfter")))
                .containsExactlyElementsOf(steps.stream()
                        .map(step -> step.sections().get(0).betaAfter())
                        .toList());
        assertThat(rows.get(2).getField("loadToTarget")).isEmpty();
    }

    @Test
    void usersTextNeverBecomesAFormula() throws Exception {
        List<String> notes = List.of("=1+1", " +1", "-2", "@A1", "a;=1", "a,\"b\"\nc");
        Rehearsal test = new Rehearsal(PLAN);
        notes.forEach(note -> test.command(1, Command.Kind.NOTE, note));

        List<NamedCsvRecord> rows = export(test.record(folder.resolve("test.proofload")), "--log");

        assertThat(rows.stream()
                        .filter(row -> row.getField("kind").equals("NOTE"))
                        .map(row -> row.getField("text")))
                .containsExactly("'=1+1", "' +1", "'-2", "'@A1", "a;'=1", "a,\"b\"\nc");
    }

    @Test
    void damagedRecordingLeavesAnEarlierExportAsItWas() throws Exception {
        Path recording = Reports.damaged(folder);
        Path out = Files.writeString(folder.resolve("out.csv"), "earlier");

        for (String table : List.of("--steps", "--log", "--steps=false")) {
            assertThat(Cli.run("export", recording, "-o", out, table).status()).isEqualTo(1);
        }

        assertThat(out).hasContent("earlier");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void failedWriteLeavesNoFile() {
        OutputFile file = new OutputFile(folder.resolve("out.csv"), List.of(), ".csv");

        assertThatThrownBy(() -> file.write(out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void outputNeverReplacesTheRecordingOrThePlan() throws Exception {
        Path recording = Files.move(Reports.deBeek(folder), folder.resolve("test.csv"));
        Path plan = Files.writeString(
                folder.resolve("plan.html"), Rehearsal.plan("de-beek").text());
        Path alias = Files.createLink(folder.resolve("alias.pdf"), recording);
        List<Cli> runs = new ArrayList<>();

        runs.add(Cli.run("export", recording, "-o", folder.resolve(".").resolve("test.csv")));
        runs.add(Cli.run("report", recording, "-o", alias));
        runs.add(Cli.run("report", recording, "--reassess", plan, "-o", plan));

        assertThat(runs).allMatch(run -> run.status() == 2 && run.err().contains("would destroy"));
    }

    @Test
    void slipsOnTheCommandLineAreNamed() throws Exception {
        Path recording = Reports.deBeek(folder);
        Path pdf = folder.resolve("r.pdf");

        assertThat(Cli.run("report", recording, "-o", folder.resolve("r.odt")).err())
                .contains("must end in .pdf or .html or .htm or .docx");
        assertThat(Cli.run("report", recording, "-o", folder.resolve("no/r.pdf"))
                        .err())
                .contains("folder does not exist");
        assertThat(Cli.run("report", recording, "-o", pdf, "--zone", "Delft").err())
                .contains("no time zone");
        assertThat(Cli.run("report", Cli.CONFIG.resolve("de-beek.yaml"), "-o", pdf)
                        .status())
                .isEqualTo(2);
        assertThat(pdf).doesNotExist();
    }
}
