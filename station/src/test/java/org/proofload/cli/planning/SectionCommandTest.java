package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proofload.cli.planning.Tools.EXAMPLES;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.changed;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.pasted;
import static org.proofload.cli.planning.Tools.read;
import static org.proofload.cli.planning.Tools.refusal;
import static org.proofload.cli.planning.Tools.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.plan.Plan;
import org.proofload.reliability.RatioCurve;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

class SectionCommandTest {
    private static final String EXAMPLE = "de-beek-section.yaml";

    @TempDir
    Path folder;

    private static RatioCurve curve(Plan plan) {
        return plan.sections().get(0).indicator().ratio();
    }

    @Test
    void deBeeksCurveMatchesTheThesisAndIsTheOneInItsPlan() {
        JsonNode answer = answer("calibrate section", EXAMPLES.resolve(EXAMPLE));
        Plan plan = pasted("de-beek", answer);
        RatioCurve published = curve(Plans.example("de-beek"));
        for (double strain : new double[] {419, 594, 824, 1044, 1084}) {
            assertThat(curve(plan).at(strain).mean())
                    .isCloseTo(published.at(strain).mean(), within(0.03));
            assertThat(curve(plan).at(strain).sd())
                    .isCloseTo(published.at(strain).sd(), withinPercentage(10));
        }
        assertThat(curve(plan).at(curve(plan).top()).mean()).isCloseTo(1, within(0.005));
        assertThat(Plans.example("de-beek-full-curve").sections()).isEqualTo(plan.sections());
    }

    @Test
    void theFullCurveProvesDeBeekAtThePublishedStep() {
        JsonNode steps = answer(
                        "assess",
                        Cli.CONFIG.resolve("de-beek-full-curve.yaml"),
                        Cli.CONFIG.resolve("de-beek-steps.csv"))
                .get("steps");
        assertThat(number(steps, "/1/sections/0/betaAfter")).isCloseTo(3.99, within(0.06));
        assertThat(steps.at("/2/verdict").asText()).isEqualTo("PROVEN");
    }

    @Test
    void aSectionWithoutScatterGivesTheCrackedElasticAnswer() {
        Path plot = folder.resolve("curve.svg");
        JsonNode answer = answer("calibrate section", write(folder, "beam.yaml", """
                unit: kNm
                width: 1 m
                height: 540 mm
                cover: 30 mm
                bars: [{face: tension, diameter: 20 mm, area: 25 cm2}]
                steelModulus: 200 GPa
                yieldStrength: 400 MPa
                concreteStrength: 80 MPa
                concreteModulus: 40 GPa
                strainCorrection: {c1: 1, c2: 0, c3: 1}
                permanent: 116.7
                draws: 5
                at: [1 mm/m]
                prior: true
                """), "--plot", plot);
        // n·ρ = 0.025 puts the neutral axis at 0.2 d, so the lever arm is 466.7 mm and the yield moment 466.7 kNm.
        assertThat(number(answer, "/yieldMoment/value")).isCloseTo(466.7, within(0.2));
        assertThat(number(answer, "/offset/value")).isCloseTo(500, within(0.5));
        Plan plan = pasted("de-beek", answer);
        assertThat(curve(plan).at(1000).mean()).isCloseTo(2, within(0.002));
        assertThat(curve(plan).specimens()).as("few draws count as specimens").isEqualTo(5);
        assertThat(plan.sections().get(0).prior().resistance().mean()).isCloseTo(466.7, within(0.2));
        assertThat(read(plot)).contains("permanent load");
    }

    @Test
    void listedCoresCountAsTheirLogarithmsMeanAndScatter() {
        String few = "draws: 40\nwidth:";
        // These are 290 MPa × exp(−0.0346), × 1 and × exp(0.0346).
        Path listed = changed(
                folder,
                EXAMPLE,
                "width:",
                few,
                "3, median: 290 MPa, logSd: 0.0346",
                "[280.1376 MPa, 290 MPa, 300.2096 MPa]");
        double cov = number(answer("calibrate section", listed), "/ratio/0/cov");
        assertThat(number(answer("calibrate section", changed(folder, EXAMPLE, "width:", few)), "/ratio/0/cov"))
                .isCloseTo(cov, within(1e-4));
    }

    @Test
    void aSectionThatStrainCannotVouchForIsRefused() {
        assertThat(refusal("calibrate section", changed(folder, EXAMPLE, "3506 mm2", "65060 mm2")))
                .contains("crushes before the steel yields");
        assertThat(refusal("calibrate section", changed(folder, EXAMPLE, "mean: 470 mm", "mean: 470")))
                .contains("line 6", "no unit");
        assertThat(refusal("calibrate section", changed(folder, EXAMPLE, "205 GPa", "205 MPa")))
                .contains("steelModulus is 205 MPa");
        assertThat(refusal("calibrate section", changed(folder, EXAMPLE, "samples: 3", "samples: 2")))
                .contains("three or more");
        assertThat(refusal("calibrate section", changed(folder, EXAMPLE, "width:", "draws: 20001\nwidth:")))
                .contains("3 to 20000");
        assertThat(refusal("calibrate section", changed(folder, EXAMPLE, "1175 kNm", "4500 kNm")))
                .contains("permanent moment");
    }
}
