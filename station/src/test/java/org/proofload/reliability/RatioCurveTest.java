package org.proofload.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.proofload.reliability.RatioCurve.Decay;
import org.proofload.reliability.RatioCurve.Point;

class RatioCurveTest {
    private static final List<Point> POINTS =
            List.of(new Point(100, 3, 0.5), new Point(200, 2, 0.25), new Point(600, 1, 0));
    private static final RatioCurve TABLE = RatioCurve.table(POINTS, 4);

    @Test
    void aTableInterpolatesMeanAndStandardDeviation() {
        assertThat(TABLE.at(150)).isEqualTo(new Ratio(2.5, 0.375, 4));
        assertThat(TABLE.at(500)).isEqualTo(new Ratio(1.25, 0.0625, 4));
        assertThat(TABLE.at(600)).isEqualTo(new Ratio(1, 0, 4));
    }

    @Test
    void aCurveNeverExtrapolates() {
        assertThat(TABLE.at(-5)).isEqualTo(TABLE.at(100));
        assertThat(PublishedModels.SHEAR_SLAB_CURVE.at(-1).mean()).isEqualTo(2.38);
        assertThatIllegalArgumentException().isThrownBy(() -> TABLE.at(600.001));
        assertThatIllegalArgumentException().isThrownBy(() -> TABLE.at(Double.NaN));
    }

    @Test
    void aNegativeFittedStandardDeviationCountsAsZero() {
        Ratio ratio = RatioCurve.exponential(new Decay(2, Math.log(2), 1), new Decay(0.1, 1, -0.05), 2, 0)
                .at(2);

        assertThat(ratio.mean()).isCloseTo(1.5, within(1e-12));
        assertThat(ratio.sd()).isZero();
    }

    @Test
    void curvesMadeAlikeAreEqual() {
        assertThat(TABLE)
                .isEqualTo(RatioCurve.table(POINTS, 4))
                .hasSameHashCodeAs(RatioCurve.table(POINTS, 4))
                .isNotEqualTo(RatioCurve.table(POINTS, 0));
    }

    @Test
    void anImpossibleCurveIsRefusedWhenItIsMade() {
        assertThatIllegalArgumentException().isThrownBy(() -> RatioCurve.table(List.of(), 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RatioCurve.table(List.of(POINTS.get(1), POINTS.get(0)), 0))
                .withMessageContaining("must rise");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RatioCurve.table(POINTS, 1))
                .withMessageContaining("at least 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RatioCurve.exponential(new Decay(1, 1, -0.5), new Decay(0, 0, 0), 5, 0))
                .withMessage("the mean of the ratio must be above zero");
    }
}
