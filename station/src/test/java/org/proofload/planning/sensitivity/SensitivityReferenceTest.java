package org.proofload.planning.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.Plan;
import org.proofload.plan.YamlNode;
import org.proofload.planning.sensitivity.Sensitivity.Change;
import org.proofload.planning.sensitivity.Sensitivity.Consequence;
import org.proofload.planning.sensitivity.Sensitivity.Importance;
import org.proofload.testing.Plans;

/** Against closed forms, and against reference/sensitivity.csv, which sensitivity.py writes. */
class SensitivityReferenceTest {
    private static final String WITHOUT_INDICATOR = Plans.deBeekText().replaceFirst("(?s)    indicator:.*", "");
    private static final String ONE_SECTION = WITHOUT_INDICATOR.replaceFirst("(?s)    model:.*", "");

    private static Sensitivity.OfSection study(Plan plan, String request) {
        return SensitivityTool.ofPlan(plan, SensitivityRequest.read(YamlNode.parse("request", request)), done -> {})
                .sections()
                .get(0);
    }

    private static Sensitivity.OfSection study(String name) {
        return switch (name) {
            case "de-beek" ->
                study(
                        Plans.example(name),
                        "expected: {midspan: [{load: 600, indicator: 419}, {load: 1000, indicator: 594}, {load: 1400, indicator: 824}]}");
            case "shear-slab" ->
                study(
                        Plans.example(name),
                        "{load: 549, expected: {support: [{load: 457, indicator: 0.034}, {load: 549, indicator: 0.038}]}}");
            case "prior" ->
                study(
                        Plans.parse(WITHOUT_INDICATOR
                                + "    prior: {resistance: {distribution: lognormal, mean: 4000, cov: 0.15}}"),
                        "load: 1400");
            default -> study(Plans.parse(WITHOUT_INDICATOR), "load: 1400");
        };
    }

    private static Map<String, Change> changes(Sensitivity.OfSection section) {
        return section.changes().stream().collect(Collectors.toMap(Change::input, change -> change));
    }

    private static Map<String, Importance> importance(Sensitivity.OfSection section) {
        return section.importance().stream().collect(Collectors.toMap(Importance::variable, each -> each));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-beek", "shear-slab", "prior", "lower-bound"})
    void everyFigureIsThatOfASeparateCalculationWithinItsStatedError(String name) throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("src/test/resources/reference/sensitivity.csv")).stream()
                .map(line -> line.split(","))
                .filter(row -> row[0].equals(name))
                .toList();

        Sensitivity.OfSection found = study(name);

        assertAgrees(found.unchanged(), rows.get(0), 3);
        assertThat(changes(found).keySet())
                .containsExactlyInAnyOrderElementsOf(
                        rows.stream().skip(1).map(row -> row[1]).toList());
        for (String[] row : rows.subList(1, rows.size())) {
            assertAgrees(changes(found).get(row[1]).lower(), row, 3);
            assertAgrees(changes(found).get(row[1]).higher(), row, 5);
            if (!row[2].isEmpty()) {
                Importance variable = importance(found).get(row[1].replace(".mean", ""));
                assertThat(variable.alpha().value())
                        .as(row[1])
                        .isCloseTo(
                                Double.parseDouble(row[2]),
                                within(variable.alpha().error()));
            }
        }
    }

    /** The script's own error is 0.001 in β and 0.03 % in a load. */
    private static void assertAgrees(Consequence found, String[] row, int column) {
        double beta = Double.parseDouble(row[column]);
        double load = Double.parseDouble(row[column + 1]);
        assertThat(found.beta().value())
                .as(row[1])
                .isCloseTo(beta, within(found.beta().error() + 0.001));
        assertThat(found.neededLoad().value())
                .as(row[1])
                .isCloseTo(load, within(found.neededLoad().error() + 0.0003 * load));
        assertThat(found.beta().error()).isLessThan(0.01);
        assertThat(found.meetsTarget()).as(row[1]).isEqualTo(beta >= 4);
    }

    @Test
    void withLognormalVariablesTheSharesAreThoseOfTheLogarithmsVariances() {
        Sensitivity.OfSection found = study(Plans.parse(ONE_SECTION + """
                    model:
                      resistanceModel: 1
                      effectModel: {distribution: lognormal, mean: 1, cov: 0.1}
                      proofEffectModel: 1
                      correlation: 0
                      deadLoad: 600
                      trafficBias: 1
                      traffic: {distribution: lognormal, mean: 1000, cov: 0.2}
                      proofLoadCov: 0
                """), "load: 1400");

        double error = Math.log(1.01);
        double traffic = Math.log(1.04);
        double sd = Math.sqrt(error + traffic);
        double beta = (Math.log(1400 * 1.875 / 1000) + (error + traffic) / 2) / sd;
        assertThat(found.unchanged().beta().value()).isCloseTo(beta, within(0.003));
        assertThat(importance(found)).containsOnlyKeys("traffic", "effectModel");
        assertThat(importance(found).get("traffic").share().value())
                .isCloseTo(traffic / (error + traffic), within(0.003));
        assertThat(importance(found).get("effectModel").alpha().value())
                .isCloseTo(-Math.sqrt(error) / sd, within(0.003));
        Consequence heavier = changes(found).get("traffic.mean").higher();
        assertThat(heavier.beta().value()).isCloseTo(beta - Math.log(1.1) / sd, within(0.003));
        assertThat(heavier.neededLoad().value()).isCloseTo(1.1 * 1400 * Math.exp((4 - beta) * sd), within(1.0));
    }

    /** The load is too small to tell anything, so β = (R − D − L) ÷ √(Σ sd²). */
    @Test
    void aBuildingWithNormalVariablesHasTheImportanceFactorsOfAStraightLimitState() {
        Sensitivity.OfSection found =
                study(Plans.parse(ONE_SECTION + """
                    model:
                      deadLoad: {distribution: normal, mean: 400, sd: 30}
                      liveLoad: {distribution: normal, mean: 500, sd: 120}
                      referencePeriod: 50 years
                    prior: {resistance: {distribution: normal, mean: 1450, sd: 40}}
                """), "{load: 1, ranges: {liveLoad: {cov: 50 %}}}");

        assertThat(found.period()).isEqualTo("50-year");
        assertThat(found.unchanged().beta().value()).isCloseTo(550 / 130.0, within(0.003));
        assertThat(found.unchanged().neededLoad().value()).isZero();
        assertThat(found.importance())
                .extracting(Importance::variable)
                .containsExactly("liveLoad", "prior", "deadLoad");
        assertThat(importance(found).get("liveLoad").alpha().value()).isCloseTo(-12 / 13.0, within(0.003));
        assertThat(importance(found).get("prior").share().value()).isCloseTo(16 / 169.0, within(0.003));
        Change scatter = changes(found).get("liveLoad.cov");
        assertThat(scatter.higher().beta().value()).isCloseTo(550 / Math.hypot(50, 180), within(0.003));
        assertThat(scatter.higher().meetsTarget()).isFalse();
        assertThat(scatter.higher().neededLoad().value()).isPositive();
        assertThat(scatter.lower().neededLoad().value()).isZero();
    }
}
