package org.proofload.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.plan.InputException;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

/**
 * The example truck test, from its readings to a posting table. With its rear axles on and beside midspan, a kip of
 * truck gives 0.4 × 15 + 0.4 × 13 + 0.2 × 7.5 = 12.7 kip-ft there.
 */
class TruckTestTest {
    private static final Path PLAN = Cli.CONFIG.resolve("truck-rating.yaml");
    private static final Path READINGS = Cli.CONFIG.resolve("truck-rating-readings.csv");
    private static final String TEXT = Plans.example("truck-rating").text();

    @TempDir
    Path folder;

    private Path recorded(Path plan, Path readings) {
        Path recording = folder.resolve("truck.proofload");
        Cli run = Cli.run("import", plan, readings, "--record", recording);
        assertThat(recording).as(run.err()).exists();
        return recording;
    }

    private String report(Object... arguments) throws IOException {
        Path html = folder.resolve("report.html");
        Cli run = Cli.run(Stream.concat(Stream.of("report", "-o", html), Stream.of(arguments))
                .toArray());
        assertThat(html).as(run.err()).exists();
        return Files.readString(html);
    }

    @Test
    void aSoundTestPostsOnlyTheHeaviestVehicles() throws IOException {
        Path recording = recorded(PLAN, READINGS);

        JsonNode su7 = Cli.run("conclude", recording, "--json").json().at("/owner/rating/posting/vehicles/6");
        assertThat(su7.get("ratingFactor").asDouble()).isCloseTo(240 * 12.7 / (1.4 * 1.33 * 2 * 897), within(1e-6));
        assertThat(su7.get("postedTons").asInt()).isEqualTo(33);
        assertThat(Cli.run("conclude", recording).out())
                .containsPattern("SU7 +post 33 tons +38.75 +0.91 ")
                .containsPattern("Fire engine +none needed +28.75 ")
                .contains(
                        "What may cross: Simulated: Post,",
                        "midspan: sagging at 30 ft of a simple span of 60 ft.",
                        "axles of 24, 33.5 kip, at 0, 15 ft")
                .contains("Recalled, and to be checked against the AASHTO MBE")
                .contains("crossed both ways, but the record has one pass of it");
        assertThat(report(recording))
                .containsSubsequence(
                        "Conclusion",
                        "Post, in US tons: SU6 at 34 and SU7 at 33.",
                        "Until when",
                        "No year has been worked out",
                        "What qualifies",
                        "What it means for the owner",
                        "post 33 tons",
                        "Recalled");
    }

    @Test
    void aPassBeyondTheLimitLeavesThePassBeforeItAt88Percent() throws IOException {
        Path readings = Files.writeString(
                folder.resolve("soft.csv"), Files.readString(READINGS).replace("0.651,0.632", "0.95,0.93"));

        JsonNode owner =
                Cli.run("conclude", recorded(PLAN, readings), "--json").json().get("owner");

        assertThat(owner.at("/rating/loads/0/load").asDouble()).isEqualTo(200);
        assertThat(owner.at("/rating/posting/vehicles/6/ratingFactor").asDouble())
                .isCloseTo(0.88 * 200 * 12.7 / (1.4 * 1.33 * 2 * 897), within(1e-6));
        assertThat(owner.at("/answers/0/text").asText()).contains("SU7 at 20", "inspect the bridge");
    }

    @Test
    void aTestThatWasSealedWithoutARatingGetsOneFromAChangedPlan() throws IOException {
        Path bare = Files.writeString(folder.resolve("bare.yaml"), TEXT.substring(0, TEXT.indexOf("rating:\n")));
        Path recording = recorded(bare, READINGS);

        assertThat(Cli.run("conclude", recording).out()).contains("give the plan a 'rating'");
        assertThat(Cli.run("conclude", recording, "--plan", PLAN).out())
                .contains("post 33 tons", "given after the test");
        assertThat(report(recording, "--reassess", PLAN)).contains("post 33 tons", "given after the test");
    }

    @Test
    void checkGivesTheLoadThatEachVehicleNeedsAndCountsOneDirectionUnlessToldOfBoth() {
        // 1.4 × 1.33 × 2 × 897 ÷ 12.7 = 263.03, and at the support 0.4 + 0.4 × 56/60 + 0.2 × 41/60 = 0.91.
        assertThat(Cli.run("check", PLAN).out()).contains("SU7 263.1", "support: 0.91 kip per kip");
        // The other way round it is 0.4 + 0.4 × 56/60, with the front axle off the span.
        assertThat(new RatingForecast(Plans.parse(TEXT.replace(", bothWays: true", ""))).lines())
                .anyMatch(line -> line.contains("support: 0.7733 kip per kip"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "  lanes: 2"             | ""                        | rating has no 'lanes'
            [15 ft, 4 ft]            | ""                        | spacings has no value
            [15 ft, 4 ft]            | [15, 4]                   | spacings has no unit
            [15 ft, 4 ft]            | [90 m, 40 m]              | add up to 130 m
            [1, 2, 2]                | [1, 2]                    | 2 loads for 3 axles
            [24 kip, 33.5 kip]       | [57.5 kip]                | 1 spacings for 1 axles
            [24 kip, 33.5 kip]       | [24, 33.5]                | loads has no unit
            name: support            | name: Midspan             | two sections are called 'Midspan'
            at: 30 ft                | at: 70 ft                 | at holds 70 ft
            at: 30 ft                | at: 30 ft, sign: negative | no load gives an effect of this sign
            unit: kip-ft             | unit: psf                 | is a unit of pressure
            "rating:"                | "ratings:"                | Write 'rating'
            """)
    void aSlipInTheRatingIsRefusedWithThePlan(String right, String slip, String message) {
        assertThat(TEXT).contains(right);
        assertThatThrownBy(() -> Plans.parse(TEXT.replace(right, slip)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target: {class: RBK-disapproval}                                                | no annual β is published
            target: {beta: 4}~life: {built: 1963, until: 1950}                              | until is 1950
            target: {beta: 4}~life: {built: 1963, deterioration: {afterYears: 1990, perYear: 1 %}} | looks like a date
            target: {beta: 4}~life: {built: 1963, growth: {perYear: 0.4}}                   | perYear is out of range
            target: {beta: 4}~rating: {lanes: 1, sections: {name: midspan, unit: kN, influence: {spans: 9 m, at: 0 m}}} | is in kNm under 'sections'
            target: {beta: 4}~rating: {lanes: 1, sections: {name: midspan, unit: kNm, effectPerLoad: 2, influence: {spans: 9 m, at: 4 m}}} | has its effectPerLoad under 'sections'
            """)
    void soIsOneThatIsAtOddsWithTheSections(String lines, String message) {
        assertThatThrownBy(() -> Plans.parse(Plans.deBeekWith("target: {beta: 4.0}", lines.replace('~', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
