package org.proofload.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.reliability.Distribution.constant;
import static org.proofload.reliability.Distribution.gamma;
import static org.proofload.reliability.Distribution.gumbel;
import static org.proofload.reliability.Distribution.lognormal;
import static org.proofload.reliability.Distribution.normal;
import static org.proofload.reliability.Distribution.uniform;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models simple enough to solve by hand. Each index must also lie within its own stated error. */
class ClosedFormTest {
    private static final Distribution ONE = constant(1);
    private static final Distribution ZERO = constant(0);
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 0.7, 0.999, 1})
    void theLowerBoundOfLognormalsIsLinearInTheLogarithmOfTheEffect(double correlation) {
        var section = new SectionReliability(new SectionModel(
                ONE,
                logNormal(0.1),
                logNormal(0.2),
                correlation,
                normal(500, 50),
                ZERO,
                logNormal(0.15),
                logNormal(0.3).scaled(1000),
                0));
        double spread = Math.sqrt(0.01 + 0.04 - 2 * correlation * 0.02 + 0.0225 + 0.09);
        for (double beta = -7; beta <= 7; beta += 0.5) {
            assertExact(section.lowerBound(1000 * Math.exp(beta * spread)), beta);
        }
        Estimate effect = section.lowerBoundOnly(100, new Goal(4.7, 1)).effectToTarget();
        assertThat(effect.value()).isCloseTo(1000 * Math.exp(4.7 * spread), within(effect.error()));
    }

    @Test
    void fullyCorrelatedEqualModelErrorsCancel() {
        for (Distribution error : List.of(normal(1, 0.3), gamma(1, 0.2), uniform(0.7, 1.3))) {
            var section = new SectionReliability(
                    new SectionModel(ONE, error, error, 1, ZERO, ZERO, ONE, normal(1000, 100), 0));
            assertExact(section.lowerBound(1500), 5);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.5, 0.2, 0",
        "0.99, 0.05, 0",
        "0.9, 0.02, 0",
        "1.5, 0.2, 2",
        "1.2, 0.1, 3",
        "2.4, 0.02, 5",
        "1.5, 0.2, 1000"
    })
    void withFixedLoadsOnlyTheRatioCounts(double mean, double sd, int specimens) {
        DoubleUnaryOperator above = y -> specimens == 0
                ? NORMAL.cumulativeProbability((mean - y) / sd)
                : new TDistribution(null, specimens - 1)
                        .cumulativeProbability((mean - y) / (sd * Math.sqrt(1 + 1.0 / specimens)));
        var section = new SectionReliability(loads(constant(400), constant(630)));
        var ratio = new Ratio(mean, sd, specimens);
        double survived = above.applyAsDouble(1);

        assertExact(
                section.withIndicator(600, ratio, null, PublishedModels.GOAL).betaDuring(), quantile(survived));
        assertExact(section.betaAfter(600, ratio), quantile(above.applyAsDouble(1.03) / survived));
        assertExact(
                section.betaIfSurvived(600, ratio, 620),
                quantile(above.applyAsDouble(1.03) / above.applyAsDouble(1.02)));
        for (double step : new double[] {0.001, 1, 30}) {
            assertThat(section.betaNext(600, ratio, 600 + step).value())
                    .isCloseTo(quantile(above.applyAsDouble(1 + step / 1000) / survived), within(0.005));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {700, 1000, 1300, 1700})
    void aKnownRatioOfNormalLoadsIsALinearLimitState(double effect) {
        var section = new SectionReliability(
                new SectionModel(ONE, ONE, ONE, 0, normal(600, 120), normal(200, 50), ONE, normal(1900, 150), 0.05));
        var ratio = new Ratio(1.5, 0, 0);
        double permanentVariance = 0.25 * (120 * 120 + 50 * 50);
        double proof = 1.5 * effect;

        assertExact(
                section.betaAfter(effect, ratio),
                (400 + proof - 1900) / Math.sqrt(permanentVariance + Math.pow(0.05 * proof, 2) + 150 * 150));
        assertExact(section.betaNext(effect, ratio, proof + 200), 200 / Math.sqrt(permanentVariance + 100));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1000, 1080, 1099, 1099.99})
    void aNarrowWindowOfFailureIsNotSteppedOver(double next) {
        // R − G = G ÷ 2 + 750 is normal, and fails only between the next effect and the traffic.
        var section = new SectionReliability(loads(normal(600, 120), constant(1100)));
        double survived = NORMAL.cumulativeProbability((1050 - next) / 60);
        double expected = quantile(NORMAL.cumulativeProbability(-50.0 / 60) / survived);

        assertExact(section.betaIfSurvived(500, new Ratio(1.5, 0, 0), next), expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1000, 1080, 1099, 1099.99})
    void aNarrowWindowInTheModelErrorIsNotSteppedOver(double effect) {
        // With one error on both effects, 1050 ÷ θ is lognormal and fails only between the effect and the traffic.
        var section = new SectionReliability(
                new SectionModel(ONE, logNormal(0.1), logNormal(0.1), 1, ZERO, ZERO, ONE, constant(1100), 0));
        double survived = NORMAL.cumulativeProbability(Math.log(1050 / effect) / 0.1);
        double expected = quantile(NORMAL.cumulativeProbability(Math.log(1050 / 1100.0) / 0.1) / survived);

        assertExact(section.betaAfter(new Prior(constant(1050), 0), effect), expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {400, 1000, 2500, 7000})
    void anUntestedLognormalPriorGivesTheTextbookIndex(double median) {
        var section = new SectionReliability(new SectionModel(
                logNormal(0.1),
                logNormal(0.2),
                logNormal(0.1),
                0.5,
                ZERO,
                ZERO,
                logNormal(0.1),
                logNormal(0.2).scaled(1000),
                0));
        var prior = new Prior(logNormal(0.15).scaled(median), 0);
        double firstStep = Math.log(median / 1500) / Math.sqrt(0.01 + 0.0225 + 0.01);
        Assessment before = section.withPrior(prior, 0, 1500.0, new Goal(6, 2));

        assertExact(before.betaAfter(), Math.log(median / 1000) / 0.35);
        assertThat(before.betaDuring()).isNull();
        assertExact(before.betaNext(), firstStep);
        assertExact(section.withPrior(prior, 1500, null, PublishedModels.GOAL).betaDuring(), firstStep);
        Estimate limit = before.effectAtRiskLimit();
        assertThat(limit.value()).isCloseTo(median * Math.exp(-2 * Math.sqrt(0.0425)), within(limit.error()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 10, 100})
    void aResistanceDistributedLikeTheTrafficFailsNextWithChanceOneInYearsPlusTwo(double years) {
        var section = new SectionReliability(loads(ZERO, gumbel(1000, 80)));

        assertExact(section.betaAfter(new Prior(gumbel(1000, 80), years), 0), -quantile(1 / (years + 2)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 50})
    void theSameHoldsWhenTheTrafficBiasTakesThePlaceOfTheResistance(double years) {
        var section = new SectionReliability(new SectionModel(
                ONE, ONE, ONE, 0, ZERO, ZERO, logNormal(0.1), logNormal(0.1).scaled(1000), 0));

        assertExact(section.betaAfter(new Prior(constant(1000), years), 0), -quantile(1 / (years + 2)));
    }

    private static SectionModel loads(Distribution permanent, Distribution traffic) {
        return new SectionModel(ONE, ONE, ONE, 0, permanent, ZERO, ONE, traffic, 0);
    }

    /** The lognormal with median 1 and this standard deviation of its logarithm. */
    private static Distribution logNormal(double logSd) {
        double mean = Math.exp(logSd * logSd / 2);
        return lognormal(mean, mean * Math.sqrt(Math.expm1(logSd * logSd)));
    }

    private static double quantile(double probability) {
        return NORMAL.inverseCumulativeProbability(probability);
    }

    private static void assertExact(Beta actual, double expected) {
        assertThat(actual.error()).isLessThan(0.01);
        assertThat(actual.value()).isCloseTo(expected, within(actual.error()));
    }
}
