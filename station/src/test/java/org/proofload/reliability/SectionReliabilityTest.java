package org.proofload.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proofload.reliability.Distribution.constant;
import static org.proofload.reliability.Distribution.lognormal;
import static org.proofload.reliability.Distribution.uniform;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionReliabilityTest {
    private static final Goal GOAL = PublishedModels.GOAL;
    private static final Ratio RATIO = new Ratio(1.76, 0.144, 0);
    private static final Prior PRIOR = new Prior(lognormal(4000, 600), 50);
    private static final Beta AT_LEAST = new Beta(8, 0, Beta.Bound.AT_LEAST);
    private static final Beta AT_MOST = new Beta(-8, 0, Beta.Bound.AT_MOST);
    private static final SectionModel CONSTANTS = new SectionModel(
            constant(1), constant(1), constant(1), 0, constant(400), constant(100), constant(1), constant(1000), 0);

    private final SectionReliability section = new SectionReliability(PublishedModels.DE_BEEK);

    @Test
    void anIndexBeyondResolutionIsABoundWithAProbabilityAboveZero() {
        assertThat(section.lowerBound(1e5)).isEqualTo(AT_LEAST);
        assertThat(section.lowerBound(0)).isEqualTo(AT_MOST);
        assertThat(section.betaAfter(1e5, RATIO)).isEqualTo(AT_LEAST);
        assertThat(section.betaNext(1875, RATIO, 1e6)).isEqualTo(AT_MOST);
        assertThat(AT_LEAST.probability()).isCloseTo(6.22096e-16, withinPercentage(0.001));
    }

    @Test
    void anEffectAlreadyCarriedHasNoRiskAndProvesNothingNew() {
        assertThat(section.betaNext(1875, RATIO, 1875)).isEqualTo(AT_LEAST);
        assertThat(section.betaNext(PRIOR, 1875, 1000)).isEqualTo(AT_LEAST);
        assertThat(section.betaIfSurvived(1875, RATIO, 1000)).isEqualTo(section.betaAfter(1875, RATIO));
    }

    @Test
    void aSurvivalThatTheModelRulesOutEarnsOnlyTheLowerBound() {
        SectionModel m = PublishedModels.DE_BEEK;
        var exact = new SectionReliability(new SectionModel(
                constant(1),
                m.effectModel(),
                m.proofEffectModel(),
                0.7,
                m.deadLoad(),
                m.superimposedLoad(),
                m.trafficBias(),
                m.traffic(),
                0.02));
        for (Assessment result : List.of(
                exact.withIndicator(1875, new Ratio(0.99, 0, 0), 2000.0, GOAL),
                exact.withIndicator(1875, new Ratio(1, 0, 5), 2000.0, GOAL),
                exact.withPrior(new Prior(uniform(10, 20), 0), 1875, 2000.0, GOAL))) {
            assertThat(result.betaAfter()).isEqualTo(result.betaLowerBound());
            assertThat(result.betaDuring()).isEqualTo(AT_MOST);
            assertThat(result.betaNext()).isEqualTo(AT_MOST);
            assertThat(result.effectToTarget())
                    .isEqualTo(exact.lowerBoundOnly(1875, GOAL).effectToTarget());
            assertThat(result.effectAtRiskLimit().value()).isEqualTo(1875);
        }
    }

    @Test
    void aModelOfConstantsGivesBoundsAndExactEffects() {
        var fixed = new SectionReliability(CONSTANTS);
        Assessment weak = fixed.withIndicator(500, new Ratio(1.2, 0, 0), 600.0, GOAL);

        assertThat(weak.betaAfter()).isEqualTo(AT_MOST);
        assertThat(weak.betaNext()).isEqualTo(AT_LEAST);
        assertThat(weak.effectToTarget()).isNull();
        assertThat(weak.effectAtRiskLimit().value()).isBetween(699.99, 700.0);
        assertThat(fixed.betaAfter(500, new Ratio(1.6, 0, 0))).isEqualTo(AT_LEAST);
        assertThat(fixed.lowerBoundOnly(500, GOAL).effectToTarget().value()).isBetween(1000.0, 1000.01);
        assertThat(fixed.betaAfter(new Prior(constant(1400), 0), 500)).isEqualTo(AT_MOST);
        assertThat(fixed.betaAfter(new Prior(constant(1600), 20), 500)).isEqualTo(AT_LEAST);
    }

    @Test
    void theLowerBoundAloneSaysNothingOfTheRiskOfAStep() {
        Beta bound = section.lowerBound(2625);

        assertThat(section.lowerBoundOnly(2625, GOAL)).isEqualTo(new Assessment(bound, bound, null, null, null, null));
    }

    @Test
    void aLargerRatioNeverWeakensTheSection() {
        double previous = section.lowerBound(1875).value();
        for (double mean = 0.5; mean < 4; mean += 0.1) {
            double beta =
                    section.betaAfter(1875, new Ratio(mean, 0.05 * mean, 0)).value();
            assertThat(beta).isGreaterThanOrEqualTo(previous);
            previous = beta;
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e9})
    void theUnitOfTheEffectsDoesNotMatter(double unit) {
        SectionModel m = PublishedModels.DE_BEEK;
        var scaled = new SectionReliability(new SectionModel(
                m.resistanceModel(),
                m.effectModel(),
                m.proofEffectModel(),
                0.7,
                m.deadLoad().scaled(unit),
                m.superimposedLoad().scaled(unit),
                m.trafficBias(),
                m.traffic().scaled(unit),
                0.02));
        Assessment result = scaled.withIndicator(1875 * unit, RATIO, null, GOAL);
        Assessment expected = section.withIndicator(1875, RATIO, null, GOAL);

        assertThat(result.betaAfter().value()).isCloseTo(expected.betaAfter().value(), within(1e-4));
        assertThat(result.effectToTarget().value() / unit)
                .isCloseTo(expected.effectToTarget().value(), withinPercentage(0.01));
    }

    @Test
    void aResultDoesNotDependOnEarlierCallsOrOtherThreads() {
        List<Assessment> shared = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> section.withPrior(PRIOR, 400 * i, 2500.0, GOAL))
                .toList();
        for (int i = 0; i < shared.size(); i++) {
            assertThat(shared.get(i))
                    .isEqualTo(new SectionReliability(PublishedModels.DE_BEEK).withPrior(PRIOR, 400 * i, 2500.0, GOAL));
        }
    }

    @Test
    void aPlotHoldsNearlyAllOfEachDistributionEvenOfAConstant() {
        var fixed = new SectionReliability(CONSTANTS);
        for (Densities plot : List.of(
                section.densities(1875, RATIO),
                section.densities(PRIOR, 1875),
                section.densities(new Prior(uniform(3000, 5000), 0), 0),
                fixed.densities(500, new Ratio(1.2, 0, 0)),
                fixed.densities(new Prior(constant(1400), 0), 500))) {
            double cell = plot.x().get(1) - plot.x().get(0);
            for (List<Double> density : List.of(plot.resistanceBefore(), plot.resistanceAfter(), plot.loadEffect())) {
                assertThat(density).hasSameSizeAs(plot.x()).allMatch(value -> value >= 0);
                assertThat(density.stream().mapToDouble(value -> value * cell).sum())
                        .isBetween(0.98, 1.002);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void anImpossibleEffectIsRefused(double effect) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> section.withIndicator(effect, RATIO, null, GOAL))
                .withMessageStartingWith("the load effect must");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> section.withPrior(PRIOR, 100, effect, GOAL))
                .withMessageStartingWith("the next load effect must");
        assertThatIllegalArgumentException().isThrownBy(() -> section.lowerBound(effect));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1.01, 1.01, Double.NaN})
    void anImpossibleCorrelationIsRefused(double correlation) {
        Distribution one = constant(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SectionModel(one, one, one, correlation, one, one, one, one, 0))
                .withMessage("the correlation must lie between -1 and 1");
    }
}
