package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.recording.Verification.Outcome;
import org.proofload.replay.Player;
import org.proofload.report.Reassessment;
import org.proofload.station.Station;
import org.proofload.testing.Cli;
import org.proofload.web.Playback;

/** Tests that earlier releases recorded with an as-designed strength that has since been corrected. */
class OldPresetsTest {
    private static final String FOLDER = "src/test/resources/recordings/old-presets";

    @TempDir
    Path folder;

    private Path copy(String name) throws IOException {
        return Files.copy(Path.of(FOLDER, name + ".proofload"), folder.resolve("test.proofload"));
    }

    private static Plan recordedPlan(Path file) {
        try (RecordingReader reader = RecordingReader.open(file)) {
            return reader.latestPlan();
        }
    }

    /** As a user has it: read from its own file by this release. */
    private static Plan presentPlan(Path file) {
        return Plan.parse("plan.yaml", recordedPlan(file).text());
    }

    private static List<Double> betas(State state) {
        return state.steps().stream()
                .map(step -> step.sections().get(0).betaAfter())
                .toList();
    }

    private static State verified(Path file) {
        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        return found.state();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = FOLDER + "/index.csv", numLinesToSkip = 1)
    void everyCommandShowsTheRecordedResult(String name, int method, String seal, Verdict verdict, String recorded)
            throws Exception {
        Path file = copy(name);
        List<Double> betas =
                Arrays.stream(recorded.split(" ")).map(Double::valueOf).toList();
        String last = Words.beta(betas.get(betas.size() - 1));

        Cli verify = Cli.run("verify", file, "--seal", seal, "--json");
        assertThat(verify.status()).as(verify.out()).isZero();
        assertThat(verify.json().get("verdict").asText()).isEqualTo(verdict.name());
        assertThat(verify.json().get("steps"))
                .map(step -> step.at("/sections/0/betaAfter").asDouble())
                .isEqualTo(betas);
        assertThat(verify.json().at("/verification/message").asText())
                .contains(method == 1 ? "Method 1 gave verdicts" : "recorded verdicts follow from the raw readings");

        try (Player player = Player.open(file, done -> {})) {
            player.control(new Playback.Order(Long.MAX_VALUE, null, null, null)).join();
            assertThat(player.state().verdict()).isEqualTo(verdict);
            assertThat(betas(player.state())).isEqualTo(betas);
        }

        Path steps = folder.resolve("steps.csv");
        assertThat(Cli.run("export", file, "--steps", "-o", steps).status()).isZero();
        assertThat(Files.readString(steps)).contains(last, verdict.name());

        Path report = folder.resolve("report.html");
        assertThat(Cli.run("report", file, "-o", report).status()).isZero();
        String page = Files.readString(report);
        assertThat(page).contains(last);
        assertThat(page.contains("keeps that strength")).isEqualTo(!name.endsWith("ordinary"));
        assertThat(page.contains("Another version of the method")).isEqualTo(method == 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void resumingIsLoggedAndKeepsTheStopAlsoThroughAnAmendment(int method) throws Exception {
        Path file = copy("method-" + method + "-stopped");
        List<Double> recorded = betas(verified(file));
        Plan plan = presentPlan(file);
        List<String> log = new ArrayList<>();
        Observer observer = new Observer() {
            @Override
            public void logged(LogEntry entry) {
                log.add(entry.text());
            }
        };
        Station.open(plan, file, observer).close();
        assertThat(log)
                .filteredOn(line -> line.contains("given by method " + method))
                .singleElement()
                .asString()
                .contains("method " + Versions.METHOD + " judges", "The recorded STOP stands");
        assertThat(Verification.of(file, null).versions())
                .extracting(Item.Opened::method)
                .containsExactly(method, Versions.METHOD);

        Plan renamed = Plan.parse("plan.yaml", plan.text().replace("Simulated floor", "Simulated column"));
        Station.openAmended(renamed, file, Observer.NONE, "site engineer", "the name")
                .close();
        State amended = verified(file);
        assertThat(amended.verdict()).isEqualTo(Verdict.STOP);
        assertThat(betas(amended)).isEqualTo(recorded);
        assertThat(recordedPlan(file).sections().get(0).prior())
                .isNotEqualTo(renamed.sections().get(0).prior());
        assertThat(Reassessment.of(file, renamed, done -> {}).cautions())
                .anyMatch(caution -> caution.contains("the preset's own load factors"));
    }

    @Test
    void aReassessmentTakesTheCorrectedStrength() throws IOException {
        Path file = copy("method-2-stopped");
        assertThat(Reassessment.of(file, presentPlan(file), done -> {}).summary())
                .contains("not STOP");
    }

    @Test
    void aNewTestNeverInheritsTheOldStrength() throws Exception {
        Plan old = recordedPlan(copy("method-2-stopped"));
        Path fresh = folder.resolve("new.proofload");
        try (Station station = Station.open(old, fresh, Observer.NONE)) {
            assertThat(station.plan().sections().get(0).prior())
                    .isEqualTo(recordedPlan(fresh).sections().get(0).prior())
                    .isNotEqualTo(old.sections().get(0).prior());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    method-1-proven   | replace(body, ':4.68', ':4.98')    | verdict
                    method-2-proven   | replace(body, ':4.684', ':4.685')  | verdict
                    method-2-stopped  | replace(body, 'STOP', 'CONTINUE')  | verdict
                    method-2-ordinary | replace(body, 'CONTINUE', 'PROVEN') | verdict
                    method-2-proven   | json_set(body, '$.method', 3)      | opened
                    """)
    void aForgeryIsStillFound(String name, String change, String kind) throws Exception {
        Path file = copy(name);
        Forgery.execute(file, "UPDATE entry SET body = " + change + " WHERE kind = '" + kind + "'");
        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.DAMAGED);
        Forgery.rechain(file);
        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.VERDICT_DIFFERS);
    }
}
