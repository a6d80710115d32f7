package org.proofload.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proofload.reliability.Distribution.constant;
import static org.proofload.reliability.Distribution.gumbel;
import static org.proofload.reliability.Distribution.lognormal;
import static org.proofload.reliability.Distribution.normal;
import static org.proofload.reliability.Distribution.triangular;
import static org.proofload.reliability.Distribution.uniform;
import static org.proofload.reliability.Table.number;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables 4.1, 5.1 and 5.2 of de Vries 2026, and the same cases recomputed by a separate program. */
class PublishedCasesTest {
    private static final List<Map<String, String>> STEPS = Table.rows("/reference/steps.csv");

    static IntStream steps() {
        return IntStream.range(0, STEPS.size());
    }

    @ParameterizedTest
    @MethodSource("steps")
    void everyOutputOfEveryStepMatchesTheReference(int index) {
        Map<String, String> row = STEPS.get(index);
        boolean deBeek = row.get("plan").equals("de-beek");
        Double next = row.get("betaNext").isEmpty() ? null : number(STEPS.get(index + 1), "effect");
        Ratio ratio = (deBeek ? PublishedModels.DE_BEEK_CURVE : PublishedModels.SHEAR_SLAB_CURVE)
                .at(number(row, "indicator"));
        Assessment result = new SectionReliability(deBeek ? PublishedModels.DE_BEEK : PublishedModels.SHEAR_SLAB)
                .withIndicator(number(row, "effect"), ratio, next, PublishedModels.GOAL);

        assertBeta(result.betaAfter(), row.get("betaAfter"), 0.01);
        assertBeta(result.betaLowerBound(), row.get("betaLowerBound"), 0.01);
        assertBeta(result.betaDuring(), row.get("betaDuring"), 0.01);
        assertBeta(result.betaNext(), row.get("betaNext"), 0.01);
        assertBeta(result.betaAfter(), row.get("published_after"), 0.06);
        assertBeta(result.betaLowerBound(), row.get("published_lower_bound"), 0.06);
        assertBeta(result.betaDuring(), row.get("published_during"), 0.06);
        double effectPerLoad = deBeek ? PublishedModels.DE_BEEK_EFFECT_PER_LOAD : 1;
        assertLoad(result.effectToTarget(), effectPerLoad, row.get("loadToTarget"));
        assertLoad(result.effectAtRiskLimit(), effectPerLoad, row.get("loadAtRiskLimit"));
        assertThat(result.betaAfter().value() >= 4).isEqualTo(row.get("verdict").equals("PROVEN"));
    }

    @Test
    void theLowerBoundMeetsTheTargetAtThePublishedEffects() {
        assertLoad(
                new SectionReliability(PublishedModels.DE_BEEK)
                        .lowerBoundOnly(1125, PublishedModels.GOAL)
                        .effectToTarget(),
                1,
                "2575");
        assertLoad(
                new SectionReliability(PublishedModels.SHEAR_SLAB)
                        .lowerBoundOnly(0, PublishedModels.GOAL)
                        .effectToTarget(),
                1,
                "731");
    }

    @Test
    void everyPriorMatchesTheReference() {
        Map<String, Distribution> priors = Map.of(
                "normal, mean 1150, COV 0.5",
                normal(1150, 575),
                "normal, mean 1725, COV 0.5",
                normal(1725, 862.5),
                "uniform, 0 to 3450",
                uniform(0, 3450),
                "triangular, 0 to 3450, mode 0",
                triangular(0, 0, 3450));
        var section = new SectionReliability(new SectionModel(
                constant(1),
                constant(1),
                constant(1),
                0,
                constant(0),
                constant(0),
                lognormal(1.1, 0.11),
                gumbel(1150, 28.75),
                0.01));
        List<Map<String, String>> rows = Table.rows("/reference/priors.csv");
        assertThat(rows).hasSize(priors.size() + 1);
        for (Map<String, String> row : rows) {
            Beta beta = row.get("prior").equals("lower bound")
                    ? section.lowerBound(1800)
                    : section.betaAfter(new Prior(priors.get(row.get("prior")), 0), 1800);
            assertBeta(beta, row.get("recomputed_beta"), 0.01);
            assertBeta(beta, row.get("published_beta"), 0.01);
        }
    }

    private static void assertBeta(Beta actual, String expected, double tolerance) {
        if (expected.isEmpty()) {
            assertThat(actual).isNull();
        } else {
            assertThat(actual.value()).isCloseTo(Double.parseDouble(expected), within(tolerance));
        }
    }

    private static void assertLoad(Estimate effect, double effectPerLoad, String expected) {
        if (expected.isEmpty()) {
            assertThat(effect).isNull();
        } else {
            assertThat(effect.value() / effectPerLoad).isCloseTo(Double.parseDouble(expected), withinPercentage(0.5));
        }
    }
}
