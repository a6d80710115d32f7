package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.read;
import static org.proofload.cli.planning.Tools.refusal;
import static org.proofload.cli.planning.Tools.run;
import static org.proofload.cli.planning.Tools.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.testing.Cli;

class SearchCommandTest {
    private static final String BEAM = read(Path.of("src/test/resources/reference/system-search.yaml"));
    private static final double KN_PER_KIP = 4.448222;

    @TempDir
    Path folder;

    private Path search(String keys) {
        write(folder, "beam.yaml", BEAM);
        return write(folder, "search.yaml", "beam: beam.yaml\nsearch: {" + keys + "}\n");
    }

    private static Cli succeed(String command, Object... arguments) {
        Cli run = run(command, arguments);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run;
    }

    @Test
    void theCampaignIsConcludedAsForecastAndItsTestIsConfirmedWhenWrittenOut() {
        Path campaign = folder.resolve("campaign.yaml");
        JsonNode search = answer(
                        "plan system",
                        search("positions: 2, grid: 0.5 m, unit: kip, risk: {minBeta: 1},"
                                + " equipment: {name: \"Joe's: #1\", axle: 700 kN, count: 2}"),
                        "--campaign",
                        campaign)
                .get("search");
        assertThat(search.get("finding").asText()).isEqualTo("REACHED");
        assertThat(number(search, "/test/concluded/value")).isBetween(3.5, 3.6);
        succeed("check", campaign);

        List<String> loadings = new ArrayList<>();
        for (JsonNode position : search.get("positions")) {
            carryOut(campaign, position, loadings.size());
            loadings.add("{axle: " + number(position, "/axles/0") + " kN, at: "
                    + position.get("at").toString().replaceAll("[\\d.]+", "$0 m") + "}");
        }
        JsonNode conclusion = succeed("conclude --json", campaign).json();
        assertThat(conclusion.get("verdict").asText()).isEqualTo("PROVEN");
        assertThat(number(conclusion, "/betaSystem")).isCloseTo(number(search, "/test/concluded/value"), within(0.015));

        JsonNode tests = answer(
                        "plan system",
                        write(folder, "own.yaml", BEAM + "tests: {name: own, loadings: " + loadings + "}"))
                .get("tests");
        assertThat(number(tests, "/1/system/value"))
                .isGreaterThan(3.5)
                .isCloseTo(number(search, "/test/system/value"), within(1e-9));
        assertThat(number(search, "/test/risk"))
                .isCloseTo(1 - number(tests, "/1/survival") / number(tests, "/0/survival"), within(1e-9));
    }

    /** Imports a simulated log of the position's steps, the last of them at just the load that was found. */
    private void carryOut(Path campaign, JsonNode position, int day) {
        List<Double> levels = new ArrayList<>();
        position.get("steps").forEach(step -> levels.add(step.asDouble()));
        levels.set(levels.size() - 1, 1.001 * number(position, "/load") / KN_PER_KIP);
        levels.add(0.0);
        StringBuilder log = new StringBuilder("time,F\n");
        Instant start = Instant.parse("2026-05-06T08:00:00Z").plusSeconds(86_400L * day);
        Random noise = new Random(1);
        for (int second = 0; second < 10 + 170 * levels.size(); second++) {
            int step = Math.max(0, second - 10) / 170;
            double from = step == 0 ? 0 : levels.get(step - 1);
            double part = Math.min(1, Math.max(0, second - 10) % 170 / 30.0);
            double load = from + part * (levels.get(step) - from) + 0.01 * noise.nextGaussian();
            log.append(start.plusSeconds(second) + "," + Math.round(1e4 * load) / 1e4 + "\n");
        }
        String name = position.get("name").asText();
        Path plan = folder.resolve(day + ".yaml");
        Path recording = folder.resolve(day + ".proofload");
        succeed("campaign plan", campaign, name, "-o", plan);
        succeed("import", plan, write(folder, day + ".csv", log.toString()), "--record", recording);
        succeed("campaign add", campaign, name, recording);
    }

    /** The effects are those of the worse direction, so a single pass proves less than the campaign counts on. */
    @Test
    void aCrossingAsksForAPassEachWayAndNamesItsAxleLoads() {
        Path campaign = folder.resolve("campaign.yaml");
        Cli run = succeed(
                "plan system",
                search("positions: 1, risk: {minBeta: 1},"
                        + " equipment: {name: lorry, axle: [400 kN, 1200 kN], spacings: 3 m, crosses: true}"),
                "--campaign",
                campaign);
        assertThat(run.out()).contains("one pass in each direction");
        assertThat(read(campaign)).contains("Keep the axle loads in the proportions of");
        assertThat(succeed("plan card", campaign).out()).contains("2 passes", "TARGET MET");
    }

    @Test
    void equipmentThatIsTooLightGivesNoCampaign() {
        Path campaign = folder.resolve("campaign.yaml");
        Cli run = run(
                "plan system",
                search("positions: 1, risk: {minBeta: 1},"
                        + " equipment: {name: lorry, axle: [100 kN, 300 kN], spacings: 3 m, crosses: true}"),
                "--campaign",
                campaign);
        assertThat(run.out())
                .contains("the target of 3.50 cannot be reached with this equipment in 1 position")
                .contains("lorry crossing in both directions, with 100, 300 kN: 400 kN")
                .doesNotContain("It tests");
        assertThat(run.status()).isOne();
        assertThat(campaign).doesNotExist();
    }

    @Test
    void equipmentThatSatisfiesOnlyTheSystemSaysWhatTheConclusionWillBe() {
        JsonNode answer = answer("plan system", search("positions: 1, grid: 1 m, equipment: {name: a, axle: 900 kN}"));
        assertThat(answer.at("/search/judgedBy").asText()).isEqualTo("SYSTEM");
        assertThat(number(answer, "/search/test/system/value")).isBetween(3.5, 3.54);
        assertThat(number(answer, "/search/test/concluded/value")).isLessThan(3.1);
        assertThat(answer.get("cautions").toString()).contains("'conclude' will say NOT PROVEN");
    }

    @Test
    void aBeamThatIsSafeEnoughNeedsNoTest() {
        Path file = search("positions: 1, equipment: {name: a, axle: 1 MN}");
        JsonNode answer = answer("plan system", write(folder, "low.yaml", read(file) + "target: {beta: 1.5}"));
        assertThat(answer.at("/search/finding").asText()).isEqualTo("NO_TEST_NEEDED");
        assertThat(answer.get("block").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            positions: 13, equipment: {name: a, axle: 1 MN}                            | from 1 to 12
            positions: 1, equipment: {name: a, axle: 500}                              | has no unit
            positions: 1, equipment: {name: a, axle: [1 MN, 2 MN]}                     | 2 axle loads and 0 spacings
            positions: 1, equipment: {name: a, axle: 1 MN, crosses: true, count: 2}    | crosses alone
            positions: 1, equipment: [{name: a, axle: 1 MN}, {name: A, axle: 2 MN}]    | two kinds of equipment
            positions: 1, grid: 1 mm, equipment: {name: a, axle: 1 MN}                 | from 0.01 m
            positions: 1, equipment: {name: a, axle: 1 MN, spacings: }                 | spacings has 0 entries
            positions: 1, least: cost, equipment: {name: a, axle: 1 MN}                | balanced
            positions: 1, unit: kPa, equipment: {name: a, axle: 1 MN}                  | not of force
            """)
    void aFaultySearchIsRefusedWithItsLine(String keys, String message) {
        assertThat(refusal("plan system", search(keys))).contains("line 2", message);
    }

    @Test
    void aCampaignIsRefusedBeforeTheSearchIfItCouldNotBeWritten() {
        String keys = "positions: 1, equipment: {name: a, axle: 1 MN}";
        Path taken = write(folder, "taken.yaml", "mine");
        assertThat(refusal("plan system", search(keys), "--campaign", folder.resolve("new.yaml")))
                .contains("minBeta");
        assertThat(refusal("plan system", search(keys + ", risk: {minBeta: 1}"), "--campaign", taken))
                .contains("would be overwritten");
        assertThat(refusal("plan system", folder.resolve("beam.yaml"), "--campaign", folder.resolve("new.yaml")))
                .contains("a file with 'search'");
        assertThat(taken).hasContent("mine");
    }
}
