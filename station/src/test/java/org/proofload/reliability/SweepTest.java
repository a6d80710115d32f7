package org.proofload.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random models of every kind against a separate calculation; reliability/sweep.py writes the expected values. */
class SweepTest {
    private static final Goal GOAL = new Goal(4.3, 1.5);

    static Stream<SweepCase> cases() {
        return Table.rows("/reliability/sweep.csv").stream().map(SweepCase::new);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyIndexIsWithinItsStatedErrorAndEveryEffectGivesItsIndex(SweepCase step) {
        Assessment result = step.assess(GOAL);
        Map.of(
                        "betaAfter",
                        result.betaAfter(),
                        "betaLowerBound",
                        result.betaLowerBound(),
                        "betaDuring",
                        result.betaDuring(),
                        "betaNext",
                        result.betaNext(),
                        "betaIfSurvived",
                        step.ifSurvived(step.nextEffect))
                .forEach((name, beta) -> {
                    assertThat(beta.error()).as(name).isLessThan(0.005);
                    double[] expected = step.numbers(name, 0);
                    if (expected.length > 0) {
                        // The reference has a standard error too, estimated from only eight replicates.
                        assertThat(beta.value())
                                .as(name)
                                .isCloseTo(expected[0], within(Math.min(0.01, beta.error() + 4 * expected[1])));
                    }
                });
        if (result.effectToTarget() != null) {
            assertCrosses(
                    result.effectToTarget(), effect -> step.ifSurvived(effect).value() - GOAL.targetBeta());
        }
        if (result.effectAtRiskLimit() != null) {
            assertCrosses(
                    result.effectAtRiskLimit(),
                    effect -> GOAL.minBeta() - step.next(effect).value());
        }
    }

    private static void assertCrosses(Estimate effect, DoubleUnaryOperator rising) {
        assertThat(rising.applyAsDouble(effect.value() - effect.error())).isNegative();
        assertThat(rising.applyAsDouble(Math.nextUp(effect.value() + effect.error())))
                .isPositive();
    }
}
