package org.proofload.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.reliability.Distribution.gamma;
import static org.proofload.reliability.Distribution.gumbel;
import static org.proofload.reliability.Distribution.lognormal;
import static org.proofload.reliability.Distribution.normal;
import static org.proofload.reliability.Distribution.triangular;
import static org.proofload.reliability.Distribution.uniform;
import static org.proofload.reliability.Distribution.weibull;
import static org.proofload.reliability.PublishedModels.GOAL;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/**
 * A recording must replay to the same bits on any JVM. These values are the engine's own, so they say nothing of
 * accuracy. A change to them is a change of method, which old recordings will show when they are verified.
 */
class DeterminismTest {
    private static final SectionModel EVERY_FAMILY = new SectionModel(
            weibull(1, 0.1),
            gamma(1, 0.1),
            lognormal(1, 0.08),
            0.7,
            normal(600, 30),
            triangular(50, 100, 250),
            uniform(0.9, 1.3),
            gumbel(1300, 75),
            0.02);

    @Test
    void aPublishedStepKeepsItsBits() {
        Ratio ratio = PublishedModels.SHEAR_SLAB_CURVE.at(0.034);

        assertThat(bits(new SectionReliability(PublishedModels.SHEAR_SLAB).withIndicator(457, ratio, 549.0, GOAL)))
                .isEqualTo(
                        "4007e5efaec76147 3fe0ad35bcf36c6c 3ffcc976f075fa11 40024901b3362339 4082781fa617109e 4089363758f1c046");
    }

    @Test
    void everyFamilyKeepsItsBits() {
        assertThat(bits(new SectionReliability(EVERY_FAMILY).withIndicator(1300, new Ratio(1.6, 0.2, 0), 1500.0, GOAL)))
                .isEqualTo(
                        "4000ea3c0daaf33f bfe26ab2fdc11d69 4002f891aedf24d3 400141599e7242ab 40a1588bfdd5ce66 409bad1b17c36f9e");
    }

    @Test
    void aPriorWithYearsSurvivedKeepsItsBits() {
        Prior prior = new Prior(lognormal(3500, 600), 30);

        assertThat(bits(new SectionReliability(EVERY_FAMILY).withPrior(prior, 1300, 1500.0, GOAL)))
                .isEqualTo(
                        "400a8eef49b91305 bfe26ab2fdc11d69 400d7a4931ad3f43 400645d818a8283f 40a0c344491db5af 409e2c6c4e9ecd3e");
    }

    private static String bits(Assessment result) {
        return DoubleStream.of(
                        result.betaAfter().value(),
                        result.betaLowerBound().value(),
                        result.betaDuring().value(),
                        result.betaNext().value(),
                        result.effectToTarget().value(),
                        result.effectAtRiskLimit().value())
                .mapToObj(value -> Long.toHexString(Double.doubleToLongBits(value)))
                .collect(Collectors.joining(" "));
    }
}
