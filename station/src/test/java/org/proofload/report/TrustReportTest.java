package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.report.Rehearsal.ENGINEER;
import static org.proofload.report.Reports.firstPage;
import static org.proofload.report.Reports.html;
import static org.proofload.report.Reports.pdf;
import static org.proofload.report.Reports.text;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.plan.Plan;
import org.proofload.sim.Fault;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

/** What the report, the exports and the terminal say of how far a result can be relied on. */
class TrustReportTest {
    private static final String LVDT = "LVDT1: {kind: displacement, unit: mm";

    @TempDir
    Path folder;

    private static Command command(double second, Command.Kind kind, String subject, String reason) {
        return new Command(Rehearsal.at(second), kind, ENGINEER, reason, subject);
    }

    private Path record(Rehearsal rehearsal) throws Exception {
        return rehearsal.finished().record(folder.resolve("test.proofload"));
    }

    @Test
    void firstPageGivesFirmnessAndTheRiskTaken() throws Exception {
        assertThat(firstPage(pdf(Report.of(Reports.deBeek(folder)))))
                .contains("Firmness The proof of midspan")
                .containsPattern("Risk taken From 599\\.\\d kN on, the chance .* was 4\\.\\d %");
    }

    @Test
    void everyWaiverIsOnTheFirstPageAndNoWaivedCriterionIsMet() throws Exception {
        StringBuilder criteria = new StringBuilder("criteria:\n");
        for (int i = 1; i <= 6; i++) {
            criteria.append("  - {kind: deflection, channel: LVDT1, limit: 3" + i + " mm, name: sag " + i + "}\n");
        }
        Rehearsal rehearsal = Rehearsal.deBeek(Plans.parse(Plans.deBeekWith("sections:", criteria + "sections:")))
                .command(20, Command.Kind.INSPECTION, "No cracks.")
                .add(command(30, Command.Kind.INDEPENDENT_CHECK, "SG1", "A demec gauge agrees."));
        for (int i = 1; i <= 6; i++) {
            rehearsal.add(command(40 + i, Command.Kind.WAIVE, "sag " + i, "Reason " + i + "."));
        }
        Path recording = record(rehearsal);
        Report report = Report.of(recording);

        String first = firstPage(pdf(report));
        for (int i = 1; i <= 6; i++) {
            assertThat(first).contains("sag " + i + ". By site engineer: Reason " + i + ".");
        }
        assertThat(first)
                .contains(
                        "Conclusion PROVEN",
                        "6 criteria waived",
                        "Inspected the structure. By site engineer: No cracks.",
                        "Checked SG1")
                .doesNotContain("None exceeded");
        assertThat(html(report)).contains(">Waived<").doesNotContainPattern(">Met[<,]");

        Path log = folder.resolve("log.csv");
        assertThat(Cli.run("export", recording, "--log", "-o", log).status()).isZero();
        assertThat(Files.readString(log))
                .contains(
                        "OVERRIDE,Waived the criterion sag 6.,site engineer,Reason 6.",
                        "OVERRIDE,Inspected",
                        "OVERRIDE,Checked SG1");
        assertThat(Cli.run("export", recording, "-o", folder.resolve("readings.csv"))
                        .status())
                .isZero();
    }

    @Test
    void gaugeOutsideItsBandIsTabledAndItsCriterionIsNotMet() throws Exception {
        Plan plan = Plans.parse(Plans.deBeekWith(
                LVDT,
                LVDT + ", expected: {within: 10 %, at: [{load: 1400, reading: 40}]}",
                "sections:",
                "criteria:\n  - {kind: deflection, channel: LVDT1, limit: 50 mm}\nsections:"));
        Report report = Report.of(record(Rehearsal.deBeek(plan)));

        assertThat(firstPage(pdf(report))).contains("engineer's model: LVDT1", "On a gauge in doubt: deflection LVDT1");
        assertThat(text(pdf(report)))
                .contains("Measured against expected", "LVDT1 against its expected reading")
                .containsPattern("LVDT1 1400 [\\d.]+ mm (40|39\\.\\d+) mm -\\d+ % ± 10 % Outside");
        assertThat(html(report)).doesNotContainPattern(">Met[<,]");
    }

    @Test
    void indicatorOfAVouchedGaugeIsMarkedAsAGuess() throws Exception {
        Rehearsal rehearsal = Rehearsal.deBeek(
                        Rehearsal.plan("de-beek"),
                        Fault.of(Fault.Kind.LOOSE, "SG1").atSecond(200))
                .add(command(330, Command.Kind.VOUCH, "SG1", "It looks well bonded."));

        assertThat(html(Report.of(record(rehearsal)))).contains("(guess)", "no measurement");
    }

    @Test
    void methodOneProofWithAnUnjudgedResidualOpensAsRecordedAndSaysWhyItIsNotConfirmed() throws Exception {
        Path recording = Files.copy(
                Path.of("src/test/resources/recordings/method-1/wrong-residual-not-judged.proofload"),
                folder.resolve("old.proofload"));
        Report report = Report.of(recording);

        assertThat(firstPage(pdf(report)))
                .contains("PROVEN as recorded", "Method 3", "A residual has yet to be judged", "Not judged: residual")
                .doesNotContain("Firmness", "None exceeded");
        assertThat(html(report)).doesNotContainPattern(">Met[<,]");
    }

    @Test
    void assessPrintsTheRiskTakenAndTheFirmnessOnce() throws Exception {
        Path table = Files.writeString(folder.resolve("steps.csv"), "load,SG1\n600,165\n1000,340\n1100,395\n");

        assertThat(Cli.run("assess", Cli.CONFIG.resolve("de-beek.yaml"), table).out())
                .contains("Risk taken: From 600 kN on", "PROVEN")
                .containsOnlyOnce("The proof of midspan holds unless SG1 reads over");
    }
}
