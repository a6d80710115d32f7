package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proofload.cli.planning.Tools.EXAMPLES;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.pasted;
import static org.proofload.cli.planning.Tools.read;
import static org.proofload.cli.planning.Tools.reference;
import static org.proofload.cli.planning.Tools.refusal;
import static org.proofload.cli.planning.Tools.run;
import static org.proofload.cli.planning.Tools.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.reliability.StandardNormal;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

class TargetCommandTest {
    @TempDir
    Path folder;

    private static JsonNode example(String name) {
        return answer("plan target", EXAMPLES.resolve(name + ".yaml"));
    }

    @Test
    void deBeekNeedsThePublishedLoadsAndTheStepsLoadInAPlan() {
        JsonNode answer = example("de-beek-target");
        JsonNode section = answer.at("/sections/0");
        assertThat(number(section, "/byLowerBound/effect/value")).isCloseTo(2575, withinPercentage(0.5));
        assertThat(number(section, "/byIndicator/effect/value")).isCloseTo(1890, withinPercentage(0.5));
        assertThat(number(section, "/byIndicator/indicator/betaOfTest/value")).isCloseTo(3.178, within(0.05));
        List<Double> steps = pasted("de-beek", answer).load().steps();
        assertThat(steps).hasSizeGreaterThan(4);
        assertThat(steps.get(4) * 0.98)
                .as("the fifth proves it even at the bottom of its tolerance")
                .isBetween(1005.0, 1040.0);
        assertThat(answer.at("/steps/5/reserve").asBoolean()).isTrue();

        // On 10 m, LM1 gives 300 × 4.4 + 27 × 12.5 kNm, and HL-93 110 × 4.4 + 9.3 × 12.5.
        assertThat(number(section, "/byLowerBound/factorOnLm1")).isCloseTo(2575 / 1657.5, within(0.005));
        assertThat(number(section, "/byLowerBound/factorOnHl93")).isCloseTo(2575 / 600.25, within(0.01));
        assertThat(number(section, "/codes/0/effect/value")).isCloseTo(1.4 * 1.1 * (1.33 * 484 + 116.25), within(0.01));
    }

    @Test
    void theMbeLoadCountsItsLanesAndAsksForThem() {
        String section = """
                target: {beta: 2}
                risk: {minBeta: 0}
                load: {unit: kN}
                sections:
                  - {name: midspan, unit: kNm, effectPerLoad: 2, model: {deadLoad: 600, traffic: 500, trafficBias: 1,
                      resistanceModel: 1, effectModel: 1, proofEffectModel: 1, correlation: 0, proofLoadCov: 0.02}}
                codes: {midspan: {influence: {spans: [10 m], at: 5 m}%s}}
                """;
        Cli two = run("plan target --json", write(folder, "two.yaml", section.formatted(", lanes: 2")));
        assertThat(number(two.json(), "/sections/0/codes/0/effect/value"))
                .isCloseTo(1.4 * 2 * (1.33 * 484 + 116.25), within(0.01));
        assertThat(two.out() + two.err()).doesNotContain("one lane");

        Cli unasked = run("plan target --json", write(folder, "old.yaml", section.formatted("")));
        assertThat(number(unasked.json(), "/sections/0/codes/0/effect/value"))
                .isCloseTo(1.4 * (1.33 * 484 + 116.25), within(0.01));
        assertThat(unasked.out() + unasked.err()).contains("are for one lane. Give 'lanes'");
    }

    @Test
    void theShearSlabNeedsThePublishedLoads() {
        JsonNode section = example("shear-slab-target").at("/sections/0");
        assertThat(number(section, "/byLowerBound/load/value")).isCloseTo(731, withinPercentage(0.5));
        assertThat(number(section, "/byIndicator/load/value")).isCloseTo(580, withinPercentage(0.5));
    }

    @Test
    void priorsOnTheSpareResistanceMatchTheThesis() {
        JsonNode answer = example("spare-resistance");
        List<List<String>> rows = reference("priors.csv");
        for (int i = 0; i < rows.size(); i++) {
            String pointer = i < 4
                    ? "/sections/" + i + "/loads/0/prior/betaAfter/value"
                    : "/sections/0/loads/0/betaLowerBound/value";
            assertThat(number(answer, pointer))
                    .as(rows.get(i).get(0))
                    .isCloseTo(Double.parseDouble(rows.get(i).get(1)), within(0.01))
                    .isCloseTo(Double.parseDouble(rows.get(i).get(2)), within(0.01));
        }
        // Under the uniform prior, the risk of a test is its share of the range.
        JsonNode needed = answer.at("/sections/2/byPrior");
        assertThat(number(needed, "/prior/betaAfter/value")).isCloseTo(4, within(0.01));
        assertThat(StandardNormal.survival(number(needed, "/prior/betaOfTest/value")))
                .isCloseTo(number(needed, "/effect/value") / 3450, within(0.002));
        assertThat(answer.get("cautions").toString()).contains("over the risk limit");
    }

    /** Dead and live load are equal, as in the source's sweeps. */
    private JsonNode baseline(String model, String prior) {
        return answer("plan target", write(folder, "floor.yaml", """
                target: {beta: 3.5}
                risk: {minBeta: 1.5}
                load: {unit: kPa}
                sections:
                  - name: floor
                    unit: kPa
                    effectPerLoad: 1
                    model: {loadStatistics: cast-in-place, deadLoad: 2, superimposedLoad: 2, liveLoad: 4%s}
                    prior: {preset: nowak-2012/beam-flexure, nominal: as-designed%s}
                """.formatted(model, prior)))
                .at("/sections/0/design");
    }

    private static void assertChances(JsonNode design, double before, double after, double during) {
        assertThat(number(design, "/untested/probability")).isCloseTo(before, withinPercentage(1));
        assertThat(number(design, "/tests/0/after/probability")).isCloseTo(after, withinPercentage(1));
        assertThat(number(design, "/tests/0/duringTest/probability")).isCloseTo(during, withinPercentage(1));
    }

    /** The values here and in the next test were computed by a separately written program. */
    @Test
    void deteriorationAndANewUseRaiseTheProbabilityOfFailure() {
        JsonNode sound = baseline("", "");
        assertChances(sound, 1.062e-5, 2.529e-6, 7.882e-4);
        assertThat(sound.get("restoring").isNull()).isTrue();
        assertChances(baseline("", ", deterioration: 20 %"), 5.307e-3, 2.220e-4, 0.2046);
        assertChances(baseline(", changeOfUse: 30 %", ""), 8.777e-4, 6.044e-5, 0.0710);
    }

    @Test
    void theLiveFactorRestoresTheDesignReliabilityAndComesWithItsRisk() {
        for (double[] row : new double[][] {{15, 1.763, 0.20}, {20, 1.799, 0.52}, {25, 1.823, 0.84}}) {
            JsonNode restoring =
                    baseline("", ", deterioration: " + row[0] + " %").get("restoring");
            assertThat(number(restoring, "/liveFactorAci437")).isCloseTo(row[1], within(0.001));
            assertThat(number(restoring, "/test/duringTest/probability")).isCloseTo(row[2], within(0.006));
        }
    }

    @Test
    void aBuildingsTableShowsEveryCodeAndItsPeriod() {
        Path plot = folder.resolve("floor.svg");
        String text = run("plan target", EXAMPLES.resolve("floor-beam-target.yaml"), "--plot", plot)
                .out();
        // Case II is 3.525 + 1.1 × 1.61 + 1.4 × 5.52, and CSA 1.25 × 5.135 + 1.5 × 5.52 or 90 % of that.
        assertThat(text)
                .contains("50-year β ≥ 3.50", "restores the design reliability. The risk of that test is")
                .containsPattern("case II +7.889 +13.02 ")
                .containsPattern("one element +9.564 +14.7 ")
                .containsPattern("whole system +8.094 +13.23 ");
        assertThat(read(plot)).contains("code loads");
    }

    @Test
    void aPlanAloneGivesTheLowerBoundAndSaysThatItsRiskIsUnknown() {
        JsonNode answer = answer("plan target", Cli.CONFIG.resolve("de-beek.yaml"));
        assertThat(answer.at("/sections/0/byIndicator").isNull()).isTrue();
        assertThat(number(answer, "/steps/4/load")).isBetween(2575 / 1.875, 1450.0);
        assertThat(answer.get("cautions").toString()).contains("risk of its test is not known");
    }

    @Test
    void expectedReadingsAreNeverExtrapolated() {
        write(folder, "plan.yaml", Plans.deBeekText());
        String file =
                "plan: plan.yaml\nexpected: {midspan: [{load: 600, indicator: 419}, {load: 800, indicator: 500}]}";
        JsonNode answer = answer("plan target", write(folder, "short.yaml", file));
        assertThat(answer.at("/sections/0/byIndicator").isNull()).isTrue();
        assertThat(answer.get("cautions").toString()).contains("within its expected readings");
        assertThat(refusal("plan target", write(folder, "slip.yaml", file.replace("midspan", "midspam"))))
                .contains("line 2", "'midspan'");
    }
}
