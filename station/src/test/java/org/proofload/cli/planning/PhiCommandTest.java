package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.cli.planning.Tools.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Json;
import org.proofload.plan.Preset;
import org.proofload.plan.YamlNode;
import org.proofload.planning.phi.PhiTool;

class PhiCommandTest {
    private static final String COMMAND = "calibrate phi";

    @TempDir
    Path folder;

    private static JsonNode preset(String name, double target) {
        return Tools.answer(COMMAND, "--preset", name, "--target", target);
    }

    private static JsonNode input(String keys) {
        return Json.tree(
                PhiTool.run(YamlNode.parse("phi.yaml", "{" + keys + "}")).document());
    }

    private static double beta(JsonNode answer, double phi) {
        return number(Tools.where(answer.get("trials"), "phi", String.valueOf(phi)), "/beta/value");
    }

    @Test
    void macGregorsFactorsAreThePublishedOnes() {
        JsonNode flexure = preset("macgregor/flexure", 3.5);
        JsonNode column = preset("macgregor/tied-column", 4);
        JsonNode shear = preset("macgregor/shear", 4);
        References.assertCases(
                "codes-and-priors.csv",
                "M[1-4]",
                number(flexure, "/phi"),
                number(column, "/phi"),
                number(shear, "/phi"),
                number(flexure, "/loadFactors/dead"),
                number(shear, "/loadFactors/dead"),
                number(flexure, "/loadFactors/live"),
                number(shear, "/loadFactors/live"));
        References.assertCases(
                "rating.csv",
                "R15",
                number(flexure, "/converted/phi"),
                number(column, "/converted/phi"),
                number(shear, "/converted/phi"));
        // ln(1.071 ÷ 0.7) ÷ (0.75 × 0.11); and at a share of 0.5, ln(1.071 × 1.3271 ÷ 0.7 ÷ 0.85) ÷ hypot(0.11,
        // 0.1608).
        assertThat(beta(flexure, 0.7)).isCloseTo(5.155, within(0.001));
        assertThat(number(Tools.where(flexure.get("trials"), "phi", "0.7"), "/byDeadShare/2/value"))
                .isCloseTo(4.469, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({
        "R16, beam-flexure, 3.5, 0.95, 0.85",
        "R17, beam-shear, 3.5, 0.9, 0.8",
        "R18, slab, 2.5, 0.95, 0.85",
        "R19, tied-column, 4.0, 0.7, 0.65"
    })
    void nowakAndSzerszensIndicesAreThePublishedOnes(String id, String member, double target, double a, double b) {
        JsonNode answer = Tools.answer(COMMAND, "--preset", "nowak-szerszen/" + member);
        assertThat(number(answer, "/target")).as("the source's own").isEqualTo(target);
        References.assertCases("rating.csv", id, beta(answer, a), beta(answer, b), number(answer, "/phi"));
    }

    @Test
    void oldMembersAreDesignedWithTheOldFactors() {
        List<String> names = List.of("beam-flexure", "beam-shear", "slab", "tied-column").stream()
                .map(member -> "nowak-szerszen/old-" + member)
                .toList();
        References.assertCases(
                "rating.csv",
                "R20",
                names.stream()
                        .map(name -> preset(name, 3.5))
                        .mapToDouble(answer -> beta(answer, number(answer, "/codePhi")))
                        .toArray());
        JsonNode listed = Tools.answer("plan prior").get("presets");
        References.assertCases(
                "rating.csv",
                "R20",
                names.stream()
                        .mapToDouble(name -> number(Tools.where(listed, "name", name), "/designBeta"))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"T1", "T2", "T3", "T4"})
    void aFittedTailAgreesWithIntegrationWithinItsStatedError(String id) {
        List<References.Row> rows = References.rows("tail-fits.csv", id);
        JsonNode answer = input(rows.get(0).inputs());
        References.assertCases(
                "tail-fits.csv",
                id,
                number(answer, "/resistance/bias/value"),
                number(answer, "/resistance/cov/value"),
                number(answer, "/phi"));
        assertThat(number(answer, "/resistance/simulations")).isEqualTo(500_000);
        assertThat(answer.get("deadShares")).hasSize(11);
        assertThat(number(answer, "/phiError")).isBetween(1e-4, 0.01);
        assertThat(number(answer, "/phi")).isCloseTo(rows.get(2).recomputed(), within(2 * number(answer, "/phiError")));
    }

    /** Their product has a mean of 1.1 × 1.05, and a COV of √((1 + 0.1²)(1 + 0.06²) − 1). */
    @Test
    void ownFactorsAreSimulatedAndGiveTheSameAnswerEachTime() {
        String keys =
                "procedure: nowak-szerszen, target: 3.5, factors: [{distribution: lognormal, mean: 1.1, cov: 0.1},"
                        + " {distribution: normal, mean: 1.05, cov: 6 %}]";
        JsonNode answer = input(keys);
        assertThat(number(answer, "/resistance/bias/value")).isCloseTo(1.155, within(0.001));
        assertThat(number(answer, "/resistance/cov/value")).isCloseTo(0.11677, within(0.0005));
        assertThat(input(keys)).isEqualTo(answer);
    }

    @Test
    void everyTabulatedPresetsRootGivesItsTarget() {
        for (Preset preset : Preset.all()) {
            if (!Preset.SIMULATED.contains(preset.name())) {
                String keys = "preset: " + preset.name() + ", target: 3.2";
                double phi = number(input(keys), "/phi");
                assertThat(number(input(keys + ", trials: " + phi), "/trials/0/beta/value"))
                        .as(preset.name())
                        .isCloseTo(3.2, within(1e-6));
            }
        }
    }

    /** With D = L = 0.5: μR = 1.2 × 1.425 ÷ 0.75 = 2.28, μS = 0.5 + 0.4, and σS = hypot(0.05, 0.1). */
    @Test
    void ownStatisticsComeFromAFileAndOptionsTakeThePlaceOfItsKeys() {
        Path file = Tools.write(folder, "own.yaml", """
                bias: 1.2
                cov: 15 %
                target: {beta: 2}
                loadFactors: 1,35 G + 1,5 Q
                deadLoad: {bias: 1, cov: 0.1}
                liveLoad: {bias: 0.8, cov: 0.25}
                deadShares: 0.5
                """);
        JsonNode answer = Tools.answer(COMMAND, file, "--target", "3.8", "--trials", "0.75,0.7");
        assertThat(number(answer, "/target")).isEqualTo(3.8);
        assertThat(beta(answer, 0.75)).isCloseTo(1.38 / Math.hypot(0.342, Math.hypot(0.05, 0.1)), within(1e-9));
        assertThat(answer.get("trials")).hasSize(2);
        assertThat(Tools.refusal(COMMAND, Tools.write(folder, "bad.yaml", "bias: 1.2\ncov: 15\n"), "--target", 3))
                .contains("bad.yaml, line 2");
    }

    @Test
    void theExampleIsPrintedAndDrawn() {
        Path plot = folder.resolve("phi.svg");
        assertThat(Tools.run(COMMAND, Tools.EXAMPLES.resolve("phi.yaml"), "--plot", plot)
                        .out())
                .contains("Aguilar et al.", "lowest β", "the lowest 5 % of 500,000 simulated")
                .containsPattern("φ = 0\\.\\d{3} ± 0\\.00\\d meets the target of β = 3\\.00")
                .doesNotContain("example member");
        assertThat(Tools.read(plot)).contains("β against φ", "probability paper");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    --target 3.5                                         | either --preset or --bias
                    --preset macgregor/flexur                            | 'macgregor/flexure'
                    --preset macgregor/flexure --target NaN              | --target: target is 'NaN'
                    --preset macgregor/flexure --target 35               | from 0.5 to 7
                    --preset macgregor/flexure --cov 0.1                 | --cov: 'cov' has no effect
                    --preset macgregor/flexure --tail 5%                 | choose the procedure aguilar
                    --preset aguilar/beam-shear --simulations 1000       | from 500000 to 2000000
                    --preset nowak-szerszen/slab --load-factors 1.4      | --load-factors:
                    --preset nowak-szerszen/slab --dead-shares 30,50     | --dead-shares:
                    --bias 1.1 --cov 0.1                                 | Give --target
                    --bias 1.1 --target 3                                | Give --cov
                    --bias 1.1 --cov 0 --target 3                        | from 0.005 to 1
                    --bias 1.1 --cov 0.3 --target 4                      | no φ from 0.05 to 3 gives β = 4
                    """)
    void badInputIsRefusedWithItsCause(String options, String cause) {
        assertThat(Tools.refusal(COMMAND + " " + options)).contains(cause);
    }
}
