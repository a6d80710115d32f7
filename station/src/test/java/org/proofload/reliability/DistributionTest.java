package org.proofload.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proofload.reliability.Distribution.constant;
import static org.proofload.reliability.Distribution.gamma;
import static org.proofload.reliability.Distribution.gumbel;
import static org.proofload.reliability.Distribution.lognormal;
import static org.proofload.reliability.Distribution.normal;
import static org.proofload.reliability.Distribution.triangular;
import static org.proofload.reliability.Distribution.uniform;
import static org.proofload.reliability.Distribution.weibull;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
    static Stream<Distribution> families() {
        return Stream.of(
                normal(10, 2),
                lognormal(10, 6),
                gumbel(10, 2),
                gamma(10, 2),
                gamma(10, 13),
                gamma(10, 0.005),
                weibull(10, 2),
                weibull(10, 12),
                weibull(10, 0.0005),
                uniform(4, 16),
                triangular(0, 3, 12),
                triangular(0, 0, 12),
                triangular(0, 12, 12));
    }

    @ParameterizedTest
    @MethodSource("families")
    void theMeanAndStandardDeviationAreThoseOfTheVariableItself(Distribution variable) {
        double mean = 0;
        double variance = 0;
        for (int i = -160; i <= 160; i++) {
            double weight = 0.05 * StandardNormal.density(0.05 * i);
            double x = variable.fromStandardNormal(0.05 * i);
            mean += weight * x;
            variance += weight * Math.pow(x - variable.mean(), 2);
        }
        assertThat(mean).isCloseTo(variable.mean(), within(1e-4 * variable.sd()));
        assertThat(Math.sqrt(variance)).isCloseTo(variable.sd(), withinPercentage(0.02));
    }

    @ParameterizedTest
    @MethodSource("families")
    void quantileDistributionAndDensityAgree(Distribution variable) {
        for (double p : new double[] {1e-4, 0.1, 0.5, 0.8, 0.9999}) {
            double x = variable.quantile(p);
            double step = 1e-3 * Math.min(p, 1 - p) / variable.density(x);
            assertThat(variable.cdf(x)).isCloseTo(p, withinPercentage(1e-4));
            assertThat(variable.survival(x)).isCloseTo(1 - p, withinPercentage(1e-4));
            assertThat((variable.cdf(x + step) - variable.cdf(x - step)) / (2 * step))
                    .isCloseTo(variable.density(x), withinPercentage(0.01));
        }
        assertThat(variable.cdf(variable.quantile(0))).isZero();
        assertThat(variable.survival(variable.quantile(1))).isZero();
    }

    @ParameterizedTest
    @MethodSource("families")
    void scalingKeepsTheFamilyAndScalesEveryQuantile(Distribution variable) {
        assertThat(variable.scaled(3).family()).isEqualTo(variable.family());
        assertThat(variable.scaled(3).quantile(0.9)).isCloseTo(3 * variable.quantile(0.9), withinPercentage(1e-6));
    }

    @Test
    void bothTailsKeepTheirDigits() {
        for (Distribution variable :
                List.of(lognormal(10, 6), gumbel(10, 2), gamma(10, 2), gamma(10, 13), weibull(10, 2))) {
            assertThat(variable.survival(variable.fromStandardNormal(9)))
                    .isCloseTo(1.128588406e-19, withinPercentage(1e-5));
            assertThat(variable.cdf(variable.fromStandardNormal(-9)))
                    .isCloseTo(1.128588406e-19, withinPercentage(1e-5));
        }
    }

    @Test
    void theStandardNormalAgreesWithCommonsMathFarIntoTheTail() {
        var reference = new NormalDistribution(null, 0, 1);
        for (double u = -30; u < 4; u += 0.0371) {
            double p = reference.cumulativeProbability(u);
            assertThat(StandardNormal.cdf(u)).isCloseTo(p, withinPercentage(1e-9));
            assertThat(StandardNormal.quantile(p)).isCloseTo(u, within(1e-10));
            assertThat(StandardNormal.quickLogCdf(u)).isCloseTo(Math.log(p), within(1e-7));
        }
    }

    @Test
    void noSpreadIsAConstant() {
        assertThat(List.of(
                        normal(3, 0),
                        lognormal(3, 0),
                        gumbel(3, 0),
                        gamma(3, 0),
                        weibull(3, 0),
                        uniform(3, 3),
                        triangular(3, 3, 3)))
                .containsOnly(constant(3));
        assertThat(lognormal(0, 0)).isEqualTo(constant(0));
    }

    @Test
    void anImpossibleDistributionNamesItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lognormal(-1, 1))
                .withMessage("the mean of a lognormal distribution must be above zero");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> normal(1, -1))
                .withMessage("the standard deviation must not be negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> gumbel(Double.NaN, 1))
                .withMessage("the mean must be a finite number");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> weibull(1, 11))
                .withMessageEndingWith("must be at most 10");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> uniform(2, 1))
                .withMessage("the minimum must not be above the maximum");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> triangular(0, 3, 2))
                .withMessage("the mode must lie between the minimum and the maximum");
        assertThatIllegalArgumentException().isThrownBy(() -> constant(Double.POSITIVE_INFINITY));
    }
}
