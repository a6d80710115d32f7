package org.proofload.planning.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Readings;
import org.proofload.monitor.Step;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.report.Report;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class SensitivityCommandTest {
    private static final Path DE_BEEK = Cli.CONFIG.resolve("de-beek.yaml");

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("file.yaml"), text);
    }

    private static JsonNode change(JsonNode answer, String input) {
        return answer.at("/sections/0/changes").findParents("input").stream()
                .filter(each -> each.get("input").asText().equals(input))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theExampleNamesWhatGovernsAndWhatLosesTheTarget() throws IOException {
        Path plot = folder.resolve("plot.svg");

        Cli run =
                Cli.run("plan", "sensitivity", Cli.CONFIG.resolve("planning/de-beek-sensitivity.yaml"), "--plot", plot);

        assertThat(run.out())
                .contains("At 1400 kN, midspan has the annual β = 4.95 by its expected indicator (lower bound 4.11).")
                .contains("governed by: traffic (27 %), traffic bias (22 %), effect model (21 %).")
                .contains("The target is lost by any one of: mean of traffic +30 %.", "The numerical error is at most")
                .containsPattern("effect per load +1.875 +±10 % +4.39 +5.44 ");
        assertThat(Files.readString(plot)).contains("traffic, COV ±50 %", "target");
    }

    @Test
    void aRecordingIsStudiedAtTheLoadAndTheIndicatorOfItsLastStep() throws Exception {
        Path recording = folder.resolve("test.proofload");
        Recordings.write(Plans.example("de-beek"), recording, Recordings.deBeek(600, 1000, 1400));
        Step last = Verification.of(recording, null).state().steps().get(2);

        JsonNode answer = Cli.run("plan", "sensitivity", recording, "--json", "--mean", "40,5%", "--cov", "0")
                .json();
        ByteArrayOutputStream html = new ByteArrayOutputStream();
        Report.of(recording).writeHtml(html);

        assertThat(answer.get("load").asDouble()).isEqualTo(last.load());
        assertThat(answer.at("/sections/0/indicator").asDouble())
                .isEqualTo(last.sections().get(0).indicator());
        assertThat(answer.at("/sections/0/unchanged/beta/value").asDouble())
                .isCloseTo(last.sections().get(0).betaAfter(), within(1e-9));
        assertThat(change(answer, "traffic.mean").get("range").asDouble()).isEqualTo(0.405);
        assertThat(answer.findValuesAsText("input")).doesNotContain("traffic.cov");
        assertThat(html.toString(StandardCharsets.UTF_8))
                .contains(
                        "How firm the result is",
                        "No single change within these ranges loses the target.",
                        "β of midspan at both ends");

        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + recording);
                Statement statement = database.createStatement()) {
            statement.execute("DELETE FROM entry WHERE id = 40");
        }
        Cli damaged = Cli.run("plan", "sensitivity", recording);
        assertThat(damaged.status()).isEqualTo(1);
        assertThat(damaged.err()).contains("fails verification");
        assertThat(damaged.out()).isEmpty();
    }

    private static Sensitivity afterSteps(double... strains) {
        Plan plan = Plans.example("de-beek");
        Readings table = new Readings(plan);
        IntStream.range(0, strains.length)
                .forEach(i -> table.add(plan.load().steps().get(i), Map.of("SG1", strains[i])));
        SensitivityRequest readingsAlone = new SensitivityRequest(
                new InputRanges(Map.of("mean", 0.0, "cov", 0.0, "readings", 0.1)), List.of(), null, null);
        return new SensitivityTool(plan, readingsAlone, 1, done -> {}).ofTest(table.state());
    }

    @Test
    void aDoubtedGaugeIsNotStudiedAsIfItWereProof() {
        Sensitivity found = afterSteps(165, 165);

        assertThat(found.sections().get(0).basis()).isEqualTo(Step.Basis.LOWER_BOUND);
        assertThat(found.sections().get(0).unchanged().beta().value()).isCloseTo(1.952, within(0.01));
        assertThat(String.join(" ", found.cautions())).contains("not proven", "not trusted");
    }

    @Test
    void aReadingThatWouldLeaveItsCurveLosesTheTarget() {
        Sensitivity found = afterSteps(165, 340, 570, 790);

        assertThat(found.sections().get(0).changes().get(0).higher().beta()).isNull();
        assertThat(String.join("\n", SensitivityView.answer(found).lines()))
                .contains("lost by any one of: gauge readings +10 %.", "off curve");
    }

    @Test
    void aPlanIsStudiedAtTheFirstStepThatItsGaugesAreExpectedToProve() throws IOException {
        Path plan = file(Plans.deBeekWith(
                "SG1:   {kind: strain, unit: microstrain",
                "SG1:   {kind: strain, unit: microstrain, expected: {within: 15 %, at: [{load: 600, reading: -165}, {load: 1000, reading: -340}, {load: 1400, reading: -570}]}",
                "{SG1: 1.0}",
                "{SG1: -1.0}"));

        JsonNode answer = Cli.run("plan", "sensitivity", plan, "--json", "--mean", "0", "--cov", "0")
                .json();

        assertThat(answer.get("load").asDouble()).isEqualTo(1400);
        assertThat(answer.at("/sections/0/unchanged/beta/value").asDouble()).isCloseTo(4.951, within(0.01));
    }

    @Test
    void readingsThatAreForeseenFromThePriorMoveWithIt() throws IOException {
        Path plan =
                file(Plans.deBeekText() + "    prior: {resistance: {distribution: lognormal, mean: 4300, cov: 0.1}}\n");

        JsonNode answer = Cli.run("plan", "sensitivity", plan, "--json", "--mean", "5", "--cov", "0")
                .json();

        double byTarget = Cli.run("plan", "target", plan, "--json")
                .json()
                .at("/sections/0/byIndicator/load/value")
                .asDouble();
        assertThat(answer.at("/sections/0/unchanged/neededLoad/value").asDouble())
                .isCloseTo(byTarget, within(3.0));
        assertThat(change(answer, "prior.mean").at("/lower/neededLoad/value").asDouble())
                .isGreaterThan(byTarget + 10);
    }

    @Test
    void ofManySectionsThoseWithTheLowestBetaAreStudiedUnlessOthersAreNamed() throws IOException {
        String text = Plans.deBeekText().replaceFirst("(?s)    indicator:.*", "");
        String section = text.substring(text.indexOf("  - name: midspan"));
        Path plan = file(text
                + IntStream.range(1, 64)
                        .mapToObj(i ->
                                section.replace("midspan", "s" + i).replace("1.875", String.valueOf(2.6 - i / 100.0)))
                        .collect(Collectors.joining()));

        JsonNode answer = Cli.run("plan", "sensitivity", plan, "--json", "--mean", "0", "--cov", "0")
                .json();

        assertThat(answer.get("sections")).hasSize(SensitivityTool.MOST_SECTIONS);
        assertThat(answer.at("/sections/0/name").asText()).isEqualTo("midspan");
        assertThat(answer.at("/sections/1/name").asText()).isEqualTo("s63");
        assertThat(answer.get("others")).hasSize(64 - SensitivityTool.MOST_SECTIONS);
        assertThat(Cli.run("plan", "sensitivity", plan, "--section", "s1").out())
                .contains("s1 has the annual β", "Not studied here: midspan (β = 4.11)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ranges: {mean: 0.1}                  | line 2
            ranges: {mean: 100 %}                | line 2
            ranges: {trafic: {mean: 5 %}}        | traffic
            ranges: {traffic: {sd: 5 %}}         | line 2
            sections: [middle]                   | Choose from: midspan
            expected: {middle: []}               | line 2
            load: 0                              | line 2
            recording: test.proofload            | exactly one of
            """)
    void aSlipInTheFileIsNamed(String line, String message) throws IOException {
        Files.copy(DE_BEEK, folder.resolve("plan.yaml"));

        Cli run = Cli.run("plan", "sensitivity", file("plan: plan.yaml\n" + line));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void whatHasNoBetaOrNoClearRangeIsRefused() {
        assertThat(Cli.run("plan", "sensitivity", Cli.CONFIG.resolve("aci-cyclic.yaml"))
                        .err())
                .contains("no sections");
        assertThat(Cli.run("plan", "sensitivity", Cli.CONFIG.resolve("campaign/campaign.yaml"))
                        .err())
                .contains("each position");
        assertThat(Cli.run("plan", "sensitivity", DE_BEEK, "--mean", "0.1").err())
                .contains("such as 15%");
    }
}
