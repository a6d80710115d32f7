package org.proofload.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.rehearsal.RehearsedPlans.onFreePorts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.Client;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.session.Session;
import org.proofload.session.Simulation;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

/** The real simulator, in a process of its own, against a real station. */
@Timeout(300)
class RehearsalIT {
    @TempDir
    Path folder;

    @Test
    void thirtyTwoChannelsWithFourCellsAndCyclesAreProvenAndNeverPassForATest() throws Exception {
        Plan plan = RehearsedPlans.named("slab-32-channels");
        Path file = folder.resolve("slab.proofload");
        Rehearsal.Settings settings = new Rehearsal.Settings("max", List.of("--rate=2"));
        try (Rehearsal rehearsal = Rehearsal.ofPlan(plan, file, onFreePorts(), settings)) {
            State end = awaitEnd(rehearsal.session());

            assertThat(end.verdict()).as("%s", end.reasons()).isEqualTo(Verdict.PROVEN);
            assertThat(plan.load().cells()).hasSize(4);
            assertThat(end.channels())
                    .hasSize(32)
                    .noneMatch(channel -> channel.health().isImpaired());
            assertThat(end.cycles().stream().map(cycle -> Math.round(cycle.load() / 100) * 100))
                    .containsExactly(600L, 600L, 600L, 1000L, 1000L, 1000L);
            try (Client plc = new Client(rehearsal.session().mqttPort()).subscribe("proofload/verdict")) {
                assertThat(plc.awaitVerdict("PROVEN").path("simulated").asBoolean())
                        .isTrue();
            }
        }

        assertThatThrownBy(() -> Session.open(plan, file, onFreePorts())).hasMessageContaining("this is a rehearsal");
        assertThat(Cli.run("report", file, "-o", folder.resolve("report.pdf")).status())
                .isZero();
        try (PDDocument report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(report.getNumberOfPages()).isGreaterThan(5);
            for (int page = 1; page <= report.getNumberOfPages(); page++) {
                PDFTextStripper text = new PDFTextStripper();
                text.setStartPage(page);
                text.setEndPage(page);
                assertThat(text.getText(report)).as("page " + page).contains("SIMULATED: PROVEN");
            }
        }
    }

    /** No logger keeps the time here, so the simulator does, and hours pass in seconds. */
    @Test
    void aTypedTestThatTheSimulatorFeedsIsMarkedForGood() throws Exception {
        Path planFile = Files.writeString(folder.resolve("floor.yaml"), RehearsedPlans.text("typed-floor", 1));
        Plan plan = Plan.read(planFile);
        Path file = folder.resolve("floor.proofload");
        try (Session ordinary = Session.open(plan, file, onFreePorts())) {
            assertThat(ordinary.station().state().simulated()).isFalse();
            Cli simulator = Cli.run(
                    "simulate", "--plan", planFile, "--speed=max", "--quiet", "--mqtt-port=" + ordinary.mqttPort());

            assertThat(simulator.status()).isZero();
            assertThat(awaitEnd(ordinary).course().entries())
                    .allMatch(entry -> entry.by().equals("simulated crew"));
        }
        try (Session resumed = Session.open(plan, file, onFreePorts())) {
            assertThat(resumed.station().state().simulated()).isTrue();
        }

        assertThat(Cli.run("verify", file).out()).contains("SIMULATED. ", "PROVEN. ", "[simulated]", "VERIFIED");
        assertThat(Cli.run("verify", file, "--json").json().path("simulated").asBoolean())
                .isTrue();
        for (String table : List.of("", "--steps", "--log")) {
            Path csv = folder.resolve("table" + table + ".csv");
            Cli.run(Stream.of("export", file, "-o", csv, table)
                    .filter(word -> !word.equals(""))
                    .toArray());
            List<String> rows = Files.readAllLines(csv);
            assertThat(rows.get(0)).endsWith(",simulated");
            assertThat(rows.subList(1, rows.size())).isNotEmpty().allMatch(row -> row.endsWith(",true"));
        }
    }

    @Test
    void aPlansTableIsMarkedWhenItIsImported() throws IOException {
        Path plan = Files.writeString(folder.resolve("trucks.yaml"), RehearsedPlans.text("typed-trucks", 1));
        Path table = folder.resolve("trucks.csv");
        assertThat(Cli.run("simulate", "--plan", plan, "--csv", table, "--quiet")
                        .status())
                .isZero();

        Cli imported = Cli.run("import", plan, table, "--record", folder.resolve("trucks.proofload"));

        assertThat(imported.out()).as(imported.err()).contains("SIMULATED. ", "PROVEN. The structure carried 44 tf");
    }

    @Test
    void aRealTestCannotBeResumedAsARehearsalAndARehearsalCan() throws IOException {
        Plan plan = Plans.example("de-beek");
        Path real = folder.resolve("real.proofload");
        Session.open(plan, real, onFreePorts()).close();
        byte[] before = Files.readAllBytes(real);

        assertThatThrownBy(() -> Session.openRehearsal(plan, real, onFreePorts(), Simulation.UNATTENDED, null))
                .hasMessageContaining("a rehearsal must not add to it");
        assertThat(real).hasBinaryContent(before);

        Path rehearsed = folder.resolve("rehearsed.proofload");
        Session.openRehearsal(plan, rehearsed, onFreePorts(), Simulation.UNATTENDED, null)
                .close();
        try (Session again = Session.openRehearsal(plan, rehearsed, onFreePorts(), Simulation.UNATTENDED, null)) {
            assertThat(again.station().wasResumed()).isTrue();
            assertThat(again.station().state().simulated()).isTrue();
        }
    }

    @Test
    void aWrongOptionIsExplainedBeforeAnyRecordingIsMade() {
        Path file = folder.resolve("never.proofload");
        Rehearsal.Settings settings = new Rehearsal.Settings(null, List.of("--fault=frozen:SG9"));

        assertThatThrownBy(() -> Rehearsal.ofPlan(Plans.example("de-beek"), file, onFreePorts(), settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no channel SG9");
        assertThat(file).doesNotExist();
    }

    private static State awaitEnd(Session session) {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(4))
                .until(
                        session.station()::state,
                        state -> state.verdict() == Verdict.PROVEN || state.verdict() == Verdict.STOP);
    }
}
