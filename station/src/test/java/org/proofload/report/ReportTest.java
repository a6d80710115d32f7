package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.report.Reports.firstPage;
import static org.proofload.report.Reports.html;
import static org.proofload.report.Reports.pdf;
import static org.proofload.report.Reports.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.sim.Bridge;
import org.proofload.sim.Fault;
import org.proofload.sim.Schedule;
import org.proofload.station.Station;
import org.proofload.testing.Cli;

class ReportTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("test.proofload");
    }

    @Test
    void provenTestGivesItsConclusionFirstAndASealThatVerifies() throws Exception {
        Path recording = Reports.deBeek(folder);
        byte[] before = Files.readAllBytes(recording);
        Path out = folder.resolve("report.PDF");

        Cli run = Cli.run("report", recording, "-o", out, "--zone", "europe/amsterdam");

        assertThat(run.status()).as(run.err()).isZero();
        byte[] pdf = Files.readAllBytes(out);
        assertThat(firstPage(pdf))
                .contains(
                        "Conclusion PROVEN",
                        "Annual reliability index β ≥ 4.00",
                        "2026-05-06 12:00:00 +02:00",
                        "Page 1 of")
                .doesNotContain("NOT PROVEN", "Not finished");
        String text = text(pdf);
        // De Vries gives 3.57, 3.99 and 4.95 for these steps; rounded down, the second must not read 4.0.
        assertThat(text).containsPattern("3\\.5\\d ±0\\.00\\d .* 3\\.9\\d ±0\\.00\\d .* 4\\.9\\d ±0\\.00\\d");
        assertThat(text)
                .contains("site engineer: No new cracks at the soffit.", "effectPerLoad: 1.875", "µε", "Signature");
        String seal = text.replaceAll(".*--seal (\\p{XDigit}{64}).*", "$1");
        assertThat(Verification.of(recording, seal).outcome()).isEqualTo(Verification.Outcome.VERIFIED);
        assertThat(recording).hasBinaryContent(before);
    }

    @Test
    void damagedRecordingNeverReadsProven() throws Exception {
        Path out = folder.resolve("report.html");
        Path recording = Reports.damaged(folder);

        Cli run = Cli.run("report", recording, "-o", out);

        assertThat(run.status()).isEqualTo(1);
        assertThat(Files.readString(out))
                .contains("NOT VERIFIED")
                .doesNotContain("PROVEN", "meets the target", "--seal");
        assertThat(firstPage(pdf(Report.of(recording))))
                .contains("NOT VERIFIED", "has been altered")
                .doesNotContain("PROVEN");
    }

    @Test
    void anotherSealFailsTheReport() throws Exception {
        Path out = folder.resolve("report.html");

        Cli run = Cli.run("report", Reports.deBeek(folder), "-o", out, "--seal", "ab".repeat(32));

        assertThat(run.status()).isEqualTo(1);
        assertThat(Files.readString(out)).contains("The seal does not match").doesNotContain("PROVEN");
    }

    @Test
    void damagedPlanGivesNoReport() throws Exception {
        Path recording = Reports.deBeek(folder);
        Rehearsal.tamper(recording, "UPDATE entry SET time = time + 1 WHERE id = 1");

        Cli run = Cli.run("report", recording, "-o", folder.resolve("report.pdf"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("fails verification", "Entry 1");
        assertThat(folder.resolve("report.pdf")).doesNotExist();
    }

    @Test
    void liftedStopOverridesAndGapsAreOnTheFirstPageWithUsersTextAsText() throws Exception {
        String reason = "Knocked <script>alert(1)</script> (a\\b) & refitted";
        Report report = Report.of(
                Rehearsal.overridden("Ελένη Жанна Łucja 橋", reason).finished().record(file()));

        assertThat(firstPage(pdf(report)))
                .contains(
                        "Conclusion PROVEN",
                        "STOP lifted",
                        "2 overrides",
                        "Voided LVDT1",
                        "Amended the steps to 1000, 1400 kN")
                .contains("Ελένη Жанна Łucja [U+6A4B]", reason, "outside what was voided")
                .contains("Gaps in SG1; the longest lasted 20 s", "The loading and the limits are invented");
        assertThat(html(report))
                .contains(
                        "Łucja 橋", "Knocked &lt;script&gt;", ">Voided</text>", ">No data</text>", ">Limit 20 mm</text>")
                .doesNotContain("<script", "src=", "href=\"http", "url(");
    }

    @Test
    void suspectGaugeInARunningTestIsNotProven() throws Exception {
        Rehearsal test = Rehearsal.deBeek(
                Rehearsal.plan("de-beek"), Fault.of(Fault.Kind.LOOSE, "SG1").atLoad(620));
        try (Station station = test.running(file(), Observer.NONE)) {
            byte[] pdf = pdf(Report.of(station.file()));

            assertThat(firstPage(pdf))
                    .contains("NOT PROVEN", "ends at HOLD", "Not finished", "SG1 (loose)", "no β", station.seal());
            assertThat(text(pdf)).contains("Untrusted");
        }
    }

    @Test
    void codeTestShowsItsCriteriaAndNoBeta() throws Exception {
        Report report = Report.of(Rehearsal.codeTest().finished().record(file()));

        assertThat(report.conclusion()).isEqualTo("PROVEN");
        String html = html(report);
        assertThat(html).contains("ACI 437.2 cyclic", "Deviation from linearity", "departs from the code");
        assertThat(html.substring(0, html.lastIndexOf("<pre>"))).doesNotContain("β");
    }

    @Test
    void buildingsBetaIsForItsReferencePeriod() throws Exception {
        Plan floor = Plan.parse("floor", """
                format: 1
                name: Floor
                target: {beta: 3.8}
                risk: {minBeta: 1.5}
                channels: {F1: {kind: load, unit: kN}, F2: {kind: load, unit: kN}}
                load: {channels: [F1, F2], unit: kN, steps: [200, 400], hold: 10 s, tolerance: 2 %}
                sections:
                  - name: bay
                    unit: kNm
                    effectPerLoad: 1
                    model: {loadStatistics: cast-in-place, deadLoad: 200, liveLoad: 150}
                """);
        Path recording = new Rehearsal(floor)
                .load(Bridge.floor(), Schedule.steps(15, 200))
                .record(file());

        assertThat(html(Report.of(recording)))
                .contains("50-year reliability index β ≥ 3.80")
                .doesNotContainIgnoringCase("annual");
    }

    @Test
    void recordingWithoutReadingsStillGivesAReport() throws Exception {
        Report report = Report.of(
                new Rehearsal(Rehearsal.plan("de-beek-criteria")).finished().record(file()));

        assertThat(firstPage(pdf(report)))
                .contains("NOT PROVEN", "No step was completed", "No usable readings from F1");
    }

    @Test
    void longTextsLeaveEveryKindOfQualificationOnTheFirstPageAndAreGivenWholeLater() throws Exception {
        String words = "Many more words than anyone should write. ".repeat(90);
        String yaml = Rehearsal.plan("de-beek-criteria")
                .text()
                .replace("name: De Beek viaduct", "name: " + words.substring(0, 150))
                .replace("assumptions:\n", "assumptions:\n" + ("  - " + words.substring(0, 400) + "\n").repeat(8));
        Plan plan = Plan.parse("long", yaml);
        Rehearsal test = new Rehearsal(plan)
                .load(
                        Bridge.deBeek(),
                        Schedule.steps(130, 600),
                        Fault.of(Fault.Kind.LOST, null).atSecond(20).lasting(9));
        for (int i = 0; i < 6; i++) {
            test.command(5 + 2 * i, Command.Kind.STOP, words.substring(0, 500));
            test.add(new Command(
                    Rehearsal.at(6 + 2 * i),
                    Command.Kind.AMEND_STEPS,
                    "W".repeat(100),
                    (i == 0 ? words : words.substring(0, 300)) + "End" + i,
                    "",
                    List.of(600.0),
                    0,
                    0));
        }
        test.command(30, Command.Kind.STOP, words.substring(0, 500));

        byte[] pdf = pdf(Report.of(test.record(file()), new Report.Options(ZoneOffset.UTC, null, plan), done -> {}));

        assertThat(firstPage(pdf))
                .contains(
                        "NOT PROVEN",
                        "Re-assessment",
                        "Not finished",
                        "6 STOPs",
                        "6 overrides",
                        "Gaps in F1",
                        "Assumptions");
        assertThat(text(pdf)).contains("End0", "End5");
    }
}
